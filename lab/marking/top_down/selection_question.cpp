#include "lab/marking/top_down/selection_question.hpp"

#include <fmt/core.h>

#include <algorithm>

#include "lab/derivation/earley.hpp"
#include "lab/derivation/short_words.hpp"
#include "lab/grammar/notation.hpp"
#include "lab/marking/entry_marks.hpp"
#include "lab/marking/grammar/followed_derivation.hpp"
#include "lab/marking/grammar/lookahead_examples.hpp"
#include "lab/marking/grammar/printed_lines.hpp"
#include "lab/marking/top_down/class_claims.hpp"
#include "lab/steps/wording.hpp"
#include "lab/top_down/topics/top_down_wording.hpp"

namespace rcma::lab {
namespace {

// A decision of EBNF may have bars of its own, so a row is known by its text without any.
std::string selection_key(std::string_view text) {
    std::string key = squeezed_text(text);
    std::erase(key, '|');
    return key;
}

// Gives the place of the set that ends the line.
std::size_t last_set_in(std::string_view line) {
    if (line.ends_with("∅")) return line.size() - std::string_view("∅").size();
    std::size_t open = line.ends_with('}') ? line.rfind('{') : std::string_view::npos;
    while (open != std::string_view::npos && open > 0 && line[open - 1] == '\'' && line[open + 1] == '\'')
        open = line.rfind('{', open - 1);
    return open;
}

bool chooses_with(const Grammar& grammar, const ParseTree& tree, const Terminals& word, RuleIndex rule,
                  const Lookahead& lookahead, int k) {
    DerivedForm form(grammar, DerivationOrder::leftmost);
    for (const RuleIndex applied : derivation_of(tree, DerivationOrder::leftmost)) {
        form.next();
        const std::span<const Symbol> rest = std::span(word).subspan(form.place());
        const std::span<const Symbol> next = rest.first(std::min<std::size_t>(rest.size(), k));
        if (applied == rule && std::equal(next.begin(), next.end(), lookahead.begin(), lookahead.end()))
            return true;
        form.apply(applied);
    }
    return false;
}

// Gives a word in whose leftmost derivation the rule is applied with that lookahead. For k > 1 it only looks
// among the grammar's first words.
std::optional<Terminals> word_selecting(const AnalysedGrammar& analysed, RuleIndex rule,
                                        const Lookahead& lookahead, int k) {
    if (k == 1)
        return LookaheadExamples(analysed, lookahead.empty() ? end_of_input : lookahead.front())
            .word_choosing(rule);
    constexpr std::size_t most_words = 500;
    constexpr std::size_t most_steps = 500'000;
    const Result<ShortWords, Refusal> words = first_words(analysed.grammar, most_words);
    if (!words) return std::nullopt;
    std::size_t steps = 0;
    for (const std::vector<Terminals>& some : words->by_length) {
        for (const Terminals& word : some) {
            const Result<EarleyParse, Refusal> parse = parse_by_earley(analysed, word);
            if (!parse || (steps += parse->steps + analysed.grammar.rules().size()) > most_steps)
                return std::nullopt;
            const Result<ParseTree, Refusal> tree =
                tree_of(analysed.grammar, parse->forest, parse->root.value_or(0), WhichTree::first);
            if (tree && chooses_with(analysed.grammar, *tree, word, rule, lookahead, k)) return word;
        }
    }
    return std::nullopt;
}

}  // namespace

// A way that is asked for may go without its decision, and a rule by its number.
SelectionQuestion::SelectionQuestion(SelectionTest test)
    : test_(std::move(test)), grammar_(test_.analysed->grammar), reader_(grammar_) {
    for (std::size_t number = 0; number < test_.rows.size(); ++number) {
        const Row& row = test_.rows[number];
        rows_by_spelling_[selection_key(row.decision + " " + row.way)].push_back(number);
        if (!row.is_asked || row.way != rule_text(grammar_, row.rule)) continue;
        const std::string name = rule_name(grammar_, row.rule);
        for (const std::string& spelling : {row.way, name, "(" + name + ")"})
            rows_by_spelling_[selection_key(spelling)].push_back(number);
    }
}

std::string SelectionQuestion::row_name(const Row& row) const {
    if (row.way == rule_text(grammar_, row.rule))
        return row.is_asked ? row.way : fmt::format("{} at {}", row.way, row.decision);
    return fmt::format("the way \"{}\" of {}", row.way, row.decision);
}

std::string SelectionQuestion::lookaheads_text(const Row& row) const {
    Phrases members;
    for (const Lookahead& lookahead : row.lookaheads)
        members.push_back({llk_lookahead_text(grammar_, lookahead, test_.k)});
    return text_of(set_phrases(members));
}

std::string SelectionQuestion::definition_text(const Row& row) const {
    const Rule& rule = grammar_.rule(row.rule);
    if (row.way != rule_text(grammar_, row.rule))
        return test_.analysed->sets.is_empty(rule.right)
                   ? "what this way can begin with, and what can follow since it can be empty"
                   : "what this way can begin with";
    return fmt::format("First{0}({1}) ⊙{0} {2}", lookahead_subscript(test_.k),
                       symbols_text(grammar_, rule.right),
                       row.is_asked ? row.decision : "what follows there");
}

std::string SelectionQuestion::solution() const {
    std::string text;
    for (const Row& row : test_.rows) {
        if (!row.is_asked) continue;
        const bool is_rule = row.way == rule_text(grammar_, row.rule);
        text +=
            fmt::format("{}{} | {}\n", is_rule ? "" : row.decision + " | ", row.way, lookaheads_text(row));
    }
    return fmt::format("{}{}: {}\n", text, test_.class_name, test_.holds ? "yes" : "no");
}

std::optional<SelectionQuestion::StatedLookaheads> SelectionQuestion::read_set(
    AnswerPiece piece, Diagnostics& diagnostics) const {
    StatedLookaheads stated{.span = piece.span};
    if (test_.k == 1) {
        const std::optional<StatedTerminals> terminals = reader_.terminals(piece, diagnostics);
        if (!terminals) return std::nullopt;
        for (const StatedSymbol& member : terminals->members)
            stated.members.emplace(member.symbol == end_of_input ? Lookahead() : Lookahead{member.symbol},
                                   member.span);
        if (terminals->epsilon) stated.members.emplace(Lookahead(), *terminals->epsilon);
        return stated;
    }
    if (piece.text.starts_with('{') && piece.text.ends_with('}'))
        piece = piece.part(1, piece.text.size() - 1);
    for (const AnswerPiece& member : split_at_arrows(piece, {","})) {
        if (member.text.empty() || member.text == "∅") continue;
        const std::optional<StatedForm> form = reader_.form(member, diagnostics);
        if (!form) return std::nullopt;
        Lookahead lookahead = symbols_in(*form);
        while (!lookahead.empty() && lookahead.back() == end_of_input) lookahead.pop_back();
        stated.members.emplace(std::move(lookahead), member.span);
    }
    return stated;
}

// A row without a decision belongs to that of the row above it.
bool SelectionQuestion::read_row(AnswerPiece line, std::string& decision, StatedRows& stated,
                                 Diagnostics& diagnostics) const {
    if (line.text.ends_with('|')) line = line.part(0, line.text.size() - 1);
    const std::size_t open = last_set_in(line.text);
    AnswerPiece name = line.part(0, open);
    if (name.text.ends_with(':') || name.text.ends_with('=')) name = name.part(0, name.text.size() - 1);
    auto found = rows_by_spelling_.find(selection_key(decision + " " + std::string(name.text)));
    if (found == rows_by_spelling_.end()) found = rows_by_spelling_.find(selection_key(name.text));
    if (open == std::string_view::npos || found == rows_by_spelling_.end()) {
        diagnostics
            .error("syntax", line.span,
                   "expected one of the ways of a decision, and its lookaheads in braces")
            .note("a line looks like " + test_.sample.substr(0, test_.sample.find('\n')));
        return false;
    }
    std::optional<StatedLookaheads> set = read_set(line.part(open), diagnostics);
    if (!set) return false;

    // Several rows may be written alike. The set goes to one that it fits, and rather to one that has none
    // yet.
    const auto rank_of = [&](std::size_t number) {
        const Lookaheads& right = test_.rows[number].lookaheads;
        const bool fits =
            std::equal(right.begin(), right.end(), set->members.begin(), set->members.end(),
                       [](const Lookahead& one, const auto& other) { return one == other.first; });
        return std::pair(!fits, !stated[number].empty());
    };
    const std::size_t number =
        *std::min_element(found->second.begin(), found->second.end(),
                          [&](std::size_t one, std::size_t other) { return rank_of(one) < rank_of(other); });
    stated[number].push_back(std::move(*set));
    decision = test_.rows[number].decision;
    return true;
}

std::optional<Mistake> SelectionQuestion::mistake_in(const Row& row, const StatedLookaheads& stated) const {
    const auto mistake = [&](const Lookahead& lookahead, bool is_missing, Span span) {
        const std::string text = llk_lookahead_text(grammar_, lookahead, test_.k);
        Mistake found{is_missing
                          ? fmt::format("{} is missing among the lookaheads of {}", text, row_name(row))
                          : fmt::format("{} is no lookahead of {}", text, row_name(row)),
                      "those are " + definition_text(row), span};
        found.details["row"] = row.decision;
        found.details["way"] = row.way;
        found.details[is_missing ? "missing" : "extra"] = text;
        return found;
    };
    for (const auto& [lookahead, span] : stated.members) {
        if (!row.lookaheads.contains(lookahead)) return mistake(lookahead, false, span);
    }
    for (const Lookahead& lookahead : row.lookaheads) {
        if (stated.members.contains(lookahead)) continue;
        Mistake found = mistake(lookahead, true, stated.span);
        if (const std::optional<Terminals> word =
                row.is_asked ? word_selecting(*test_.analysed, row.rule, lookahead, test_.k) : std::nullopt) {
            found.reason += fmt::format("; the parse of {} needs it", symbols_text(grammar_, *word));
            found.witness = witness_text(grammar_, *word);
        }
        return found;
    }
    return std::nullopt;
}

Result<Marking, Refusal> SelectionQuestion::mark(const Submission& answer, Diagnostics& diagnostics) const {
    std::vector<AnswerLine> lines = without_printed_lines(
        answer_lines(answer.text, {test_.figure_title, "Grammar"}), test_.construction, {"grammar"});
    if (lines.empty()) report_no_answer(*this, diagnostics);
    const std::vector<GrammarClassClaim> claims = take_class_claims(answer.text, lines, test_.class_name);
    const std::string heading = bare_word(joined(test_.titles, ""));
    StatedRows stated(test_.rows.size());
    std::string decision;
    for (const AnswerLine& line : lines) {
        if (bare_word(line.piece.text) != heading && !read_row(line.piece, decision, stated, diagnostics))
            return Marking();
    }
    for (std::size_t number = 0; number < stated.size(); ++number) {
        const Row& row = test_.rows[number];
        if (row.is_asked && stated[number].empty())
            return Marking{Mistake{fmt::format("the lookaheads of {} are missing", row_name(row)),
                                   "those are " + definition_text(row)},
                           1};
        for (const StatedLookaheads& set : stated[number]) {
            if (std::optional<Mistake> mistake = mistake_in(row, set)) return Marking{std::move(mistake), 1};
        }
    }
    return Marking{wrong_class_claim(claims, test_.class_name, test_.holds, test_.why)};
}

EntryMark SelectionQuestion::mark_entry(const Row& row, std::string_view entry) const {
    Diagnostics diagnostics;
    const std::optional<StatedLookaheads> stated = read_set(piece_of(entry), diagnostics);
    if (!stated) return entry_with_error(diagnostics);
    for (const auto& [lookahead, span] : stated->members) {
        if (!row.lookaheads.contains(lookahead))
            return entry_wrong_since(fmt::format(
                "{} is not in {}", llk_lookahead_text(grammar_, lookahead, test_.k), definition_text(row)));
    }
    if (stated->members.size() < row.lookaheads.size())
        return entry_wrong_since("something is missing of " + definition_text(row));
    return entry_right_since("that is " + definition_text(row));
}

Result<std::vector<Worksheet>, Refusal> SelectionQuestion::worksheets() const {
    if (test_.rows.size() >= max_blanks) return past_limit("the worksheet", max_blanks, "blanks");
    Worksheet sheet{test_.class_name,
                    fmt::format("Type the lookaheads that select each way, with commas between them, as in "
                                "{}. At the end, type yes or no.",
                                test_.k == 1 ? "x, y, $" : "x y, x $, $"),
                    test_.aids};
    for (const std::string& title : test_.titles) sheet.table.heading.push_back({{title}});
    for (const Row& row : test_.rows) {
        if (!row.is_asked) continue;
        sheet.blanks.push_back({sheet.table.rows.size(), 2, row.way, lookaheads_text(row),
                                [&row, this](std::string_view entry) { return mark_entry(row, entry); }});
        sheet.table.rows.push_back({Phrases{{row.decision}}, Phrases{{row.way}}, Phrases{}});
    }
    sheet.blanks.push_back(
        {sheet.table.rows.size(), 2, test_.class_name, test_.holds ? "yes" : "no",
         [this](std::string_view entry) { return mark_yes_or_no(entry, test_.holds, test_.why); }});
    sheet.table.rows.push_back(
        {Phrases{{"The grammar"}}, Phrases{{fmt::format("is {}?", test_.class_name)}}, Phrases{}});
    return {{std::move(sheet)}};
}

}  // namespace rcma::lab
