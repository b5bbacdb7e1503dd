// The questions for First₁ and for Follow₁.
#include <fmt/core.h>

#include <algorithm>
#include <set>

#include "lab/grammar/notation.hpp"
#include "lab/grammar/topics/set_notation.hpp"
#include "lab/grammar/topics/set_topics.hpp"
#include "lab/marking/entry_marks.hpp"
#include "lab/marking/grammar/grammar_assignments.hpp"
#include "lab/marking/grammar/printed_lines.hpp"
#include "lab/marking/grammar/set_mistakes.hpp"
#include "lab/steps/wording.hpp"
#include "lab/top_down/topics/top_down_wording.hpp"
#include "text/unicode.hpp"

namespace rcma::lab {
namespace {

std::string right_set_text(const AnalysedGrammar& analysed, LookaheadSetKind kind, Symbol nonterminal) {
    const LookaheadSets& sets = analysed.sets;
    return text_of(kind == LookaheadSetKind::follow
                       ? terminals_phrases(analysed.whole, sets.follow[nonterminal])
                       : first_phrases(analysed.whole, sets.first[nonterminal], sets.empty[nonterminal]));
}

std::string why_set_is_right(const AnalysedGrammar& analysed, LookaheadSetKind kind, Symbol nonterminal) {
    constexpr std::size_t most_columns = 80;
    const std::string& name = analysed.whole.name(nonterminal);
    if (kind == LookaheadSetKind::follow) {
        const std::string uses = abbreviate(rules_using_text(analysed.grammar, nonterminal), most_columns);
        if (nonterminal == analysed.whole.start())
            return fmt::format("the input ends behind {}, and {}", name,
                               uses.empty() ? "no right side has it" : "the rest comes from " + uses);
        return uses.empty() ? "no derivation of a word uses " + name
                            : fmt::format("just that can come behind {} in {}", name, uses);
    }
    std::vector<std::string> sides;
    for (const RuleIndex rule : analysed.productive.rules_of(nonterminal))
        sides.push_back(symbols_text(analysed.whole, analysed.productive.rule(rule).right));
    if (sides.empty()) return name + " derives no word at all";
    return fmt::format("that is how the words of {} → {} begin", name,
                       abbreviate(joined(sides, " | "), most_columns));
}

EntryMark mark_set_entry(const AnalysedGrammar& analysed, const GrammarAnswerReader& reader,
                         LookaheadSetKind kind, Symbol nonterminal, std::string_view entry) {
    Diagnostics diagnostics;
    const std::optional<StatedTerminals> members = reader.terminals(piece_of(entry), diagnostics);
    if (!members) return entry_with_error(diagnostics);
    const Result<LookaheadSetMarking, Refusal> found =
        mark_lookahead_sets(analysed, {{kind, nonterminal, *members}});
    if (!found) return entry_wrong_since(found.error());
    return found->marking.mistake ? entry_wrong_since(found->hint)
                                  : entry_right_since(why_set_is_right(analysed, kind, nonterminal));
}

Worksheet set_worksheet(const AnalysedGrammar& analysed, const GrammarAnswerReader& reader,
                        LookaheadSetKind kind) {
    const Grammar& grammar = analysed.whole;
    Worksheet sheet{.title = lookahead_set_title(kind),
                    .instruction = kind == LookaheadSetKind::follow
                                       ? "Type the terminals that can come right behind each nonterminal, "
                                         "with $ for the end of the input, as in x y $."
                                       : "Type the terminals that each nonterminal's words can begin with, "
                                         "and eps if it derives ε, as in x y eps.",
                    .aids = {numbered_grammar_aid(grammar)}};
    sheet.table.heading = {Phrases{}, Phrases{{sheet.title}}};
    for (const Symbol nonterminal : grammar.nonterminals()) {
        sheet.blanks.push_back({sheet.table.rows.size(), 1, lookahead_set_name(grammar, kind, nonterminal),
                                right_set_text(analysed, kind, nonterminal),
                                [&analysed, &reader, kind, nonterminal](std::string_view entry) {
                                    return mark_set_entry(analysed, reader, kind, nonterminal, entry);
                                }});
        sheet.table.rows.push_back({Phrases{symbol_phrase(grammar, nonterminal)}, Phrases{}});
    }
    return sheet;
}

class LookaheadSetQuestion : public Question {
public:
    LookaheadSetQuestion(SharedGrammar analysed, LookaheadSetKind kind)
        : analysed_(std::move(analysed)), reader_(analysed_->whole), kind_(kind) {}

    std::string task() const override {
        return is_follow() ? "Compute Follow₁ of each nonterminal. Write $ for the end of the input."
                           : "Compute First₁ of each nonterminal.";
    }
    std::string sample() const override {
        return is_follow() ? "Follow(X) = {x, $}\nFollow(Y) = {y}\n"
                           : "First(X) = {eps, x}\nFirst(Y) = {x, y}\n";
    }

    std::string solution() const override {
        std::string text;
        for (const Symbol nonterminal : analysed_->whole.nonterminals()) {
            text += fmt::format("{}({}) = {}\n", is_follow() ? "Follow" : "First",
                                analysed_->whole.name(nonterminal),
                                right_set_text(*analysed_, kind_, nonterminal));
        }
        return text;
    }

    Result<Marking, Refusal> mark(const Submission& answer, Diagnostics& diagnostics) const override {
        const Topic topic = is_follow() ? follow_topic(analysed_) : first_topic(analysed_);
        const std::vector<AnswerLine> lines =
            without_printed_lines(answer_lines(answer.text, {"Sets"}), topic.construct({}));
        const std::optional<StatedLookaheadSets> stated =
            read_lookahead_sets(reader_, lines, kind_, diagnostics);
        if (stated && stated->empty()) report_no_answer(*this, diagnostics);
        if (!stated || stated->empty()) return Marking();
        Result<LookaheadSetMarking, Refusal> found = mark_lookahead_sets(*analysed_, *stated);
        if (!found) return found.problem();
        for (const LookaheadSetKind kind : {LookaheadSetKind::first, LookaheadSetKind::follow})
            add_missing_sets(*stated, kind, found->marking);
        return std::move(found->marking);
    }

    Result<std::vector<Worksheet>, Refusal> worksheets() const override {
        return lookahead_set_worksheets(analysed_, reader_, kind_);
    }

private:
    bool is_follow() const { return kind_ == LookaheadSetKind::follow; }

    // The other kind of set may be left out, but not in part. A useless nonterminal needs no sets.
    void add_missing_sets(const StatedLookaheadSets& stated, LookaheadSetKind kind, Marking& marking) const {
        std::set<std::pair<LookaheadSetKind, Symbol>> given;
        for (const StatedLookaheadSet& set : stated) given.emplace(set.kind, set.nonterminal);
        const auto is_of_kind = [&](const StatedLookaheadSet& set) { return set.kind == kind; };
        if (kind != kind_ && std::none_of(stated.begin(), stated.end(), is_of_kind)) return;
        for (const Symbol nonterminal : analysed_->whole.nonterminals()) {
            const bool is_given_in_parts = kind == LookaheadSetKind::first &&
                                           given.contains({LookaheadSetKind::empty, nonterminal}) &&
                                           given.contains({LookaheadSetKind::first_terminals, nonterminal});
            const Grammar& needed =
                kind == LookaheadSetKind::first && !is_follow() ? analysed_->productive : analysed_->grammar;
            if (given.contains({kind, nonterminal}) || is_given_in_parts ||
                needed.rules_of(nonterminal).empty())
                continue;
            ++marking.distance;
            if (marking.mistake) continue;
            marking.mistake = {lookahead_set_name(analysed_->whole, kind, nonterminal) + " is missing",
                               "every nonterminal has such a set"};
            marking.mistake->details["row"] = analysed_->whole.name(nonterminal);
            marking.mistake->details["column"] = kind == LookaheadSetKind::follow ? "follow" : "first";
        }
    }

    SharedGrammar analysed_;
    GrammarAnswerReader reader_;
    LookaheadSetKind kind_;
};

// With Follow₁ in it, an answer is not just one for First₁.
bool resembles_sets(const Submission& answer, LookaheadSetKind kind) {
    std::set<LookaheadSetKind> kinds;
    for (const AnswerLine& line : lines_at_a_glance(answer)) {
        for (const LookaheadSetKind named : set_kinds_named(line.piece)) kinds.insert(named);
    }
    return !kinds.empty() && kinds.contains(LookaheadSetKind::follow) == (kind == LookaheadSetKind::follow);
}

}  // namespace

Assignment lookahead_set_assignment(const SharedGrammar& grammar, LookaheadSetKind kind) {
    return {.topic = kind == LookaheadSetKind::follow ? "follow" : "first",
            .ask = [=](const Options&, std::string_view) -> Asked {
                const LookaheadSets& sets = grammar->sets;
                if (const std::optional<Refusal> refusal =
                        check_set_sizes(kind == LookaheadSetKind::follow ? sets.follow : sets.first))
                    return *refusal;
                return ask<LookaheadSetQuestion>(grammar, kind);
            },
            .resembles = [=](const Submission& answer) { return resembles_sets(answer, kind); }};
}

Result<std::vector<Worksheet>, Refusal> lookahead_set_worksheets(const SharedGrammar& grammar,
                                                                 const GrammarAnswerReader& reader,
                                                                 LookaheadSetKind last) {
    if (grammar->whole.nonterminals().size() > max_blanks)
        return past_limit("the worksheet", max_blanks, "blanks");
    std::vector<Worksheet> sheets{set_worksheet(*grammar, reader, LookaheadSetKind::first)};
    if (last == LookaheadSetKind::first) return sheets;
    const Built first = first_topic(grammar).construct({});
    if (!first) return first.problem();
    sheets.push_back(set_worksheet(*grammar, reader, LookaheadSetKind::follow));
    sheets.back().aids.push_back(finished_figure(**first, "sets"));
    return sheets;
}

Figure numbered_grammar_aid(const Grammar& grammar) {
    return grammar_figure(grammar, std::nullopt, {}, Figure::Place::side);
}

}  // namespace rcma::lab
