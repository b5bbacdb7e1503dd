// The question for the LL(1) parser's run on a word: its trace, or just its rules, its derivation or its
// tree.
#include <fmt/core.h>

#include <algorithm>

#include "lab/grammar/notation.hpp"
#include "lab/marking/entry_marks.hpp"
#include "lab/marking/grammar/derivation_marking.hpp"
#include "lab/marking/grammar/grammar_assignments.hpp"
#include "lab/marking/grammar/printed_lines.hpp"
#include "lab/marking/top_down/ll1_trace_marking.hpp"
#include "lab/marking/top_down/top_down_assignments.hpp"
#include "lab/output/writers.hpp"
#include "lab/steps/wording.hpp"

namespace rcma::lab {
namespace {

class Ll1RunQuestion : public Question {
public:
    explicit Ll1RunQuestion(Ll1Trace trace) : trace_(std::move(trace)), reader_(trace_.grammar()) {}

    std::string task() const override {
        std::vector<std::string> tokens;
        for (std::size_t at = 0; at < trace_.word.length(); ++at)
            tokens.push_back(trace_.word.tokens[at].text);
        return fmt::format(
            "Parse the word '{}' with the LL(1) table. Give the stack, the rest of the word and the action "
            "of each step.",
            joined(tokens, " "));
    }
    std::string sample() const override {
        return "$ X   | y $ | X -> y Z\n$ Z y | y $ | match y\n$ Z   | $   | Z -> eps\n$     | $   | "
               "accept\n";
    }
    std::vector<Figure> givens() const override {
        return {table_aid(), numbered_grammar_aid(trace_.grammar())};
    }

    // Each row repeats most of the one before it, so a long trace has only its actions. So has one whose word
    // could be taken for several cells.
    std::string solution() const override {
        const std::vector<Word::Token>& tokens = trace_.word.tokens;
        const auto has_bar = [](const Word::Token& token) {
            return token.text.find('|') != std::string::npos;
        };
        const bool has_rows = last_step() < max_blanks && std::none_of(tokens.begin(), tokens.end(), has_bar);
        const Table table = steps_table(*trace_.run, has_rows ? last_step() : 0);
        std::string text;
        for (std::size_t step = 0; step <= last_step(); ++step) {
            if (has_rows)
                text += fmt::format("{} | {} | ", text_of(table.rows[step][1]), text_of(table.rows[step][2]));
            text += action_text(step) + "\n";
        }
        return text;
    }

    Result<Marking, Refusal> mark(const Submission& answer, Diagnostics& diagnostics) const override {
        std::vector<AnswerLine> lines = answer_lines(answer.text, derivation_headings());
        const std::optional<StatedAcceptance> title = acceptance_in_title(answer.text);
        if (lines.empty() && !title) report_no_answer(*this, diagnostics);
        const auto headed = std::find_if(lines.begin(), lines.end(),
                                         [](const AnswerLine& line) { return !line.heading.empty(); });
        const std::vector<AnswerLine> rows(lines.begin(), headed);
        const bool has_trace = is_ll1_trace(reader_, rows);
        if (has_trace) lines.erase(lines.begin(), headed);
        if (has_trace && !is_as_printed(rows)) {
            const std::optional<std::vector<StatedLl1Step>> steps =
                read_ll1_trace(reader_, rows, diagnostics);
            if (!steps) return Marking();
            if (std::optional<Mistake> mistake = first_mistake_in_trace(trace_, reader_, *steps, diagnostics))
                return Marking{std::move(mistake), 1};
        }
        std::optional<StatedDerivations> stated = read_derivations(reader_, lines, diagnostics);
        if (!stated) return Marking();
        if (title) stated->verdicts.push_back(*title);
        const bool is_accepted = trace_.run->accepted().value_or(false);
        Result<Marking, Refusal> marking =
            mark_derivations({*trace_.ll1->analysed, reader_, trace_.word, DerivationOrder::leftmost,
                              is_accepted, &trace_.parse.tree},
                             *stated);
        const bool has_parse =
            has_trace || !stated->derivations.empty() || !stated->trees.empty() || last_step() == 0;
        if (!marking || marking->mistake || has_parse) return marking;
        return Marking{Mistake{"the parser's steps are missing", "the answer has only how the parse ends"},
                       1};
    }

    Result<std::vector<Worksheet>, Refusal> worksheets() const override {
        if (last_step() >= max_blanks) return past_limit("the worksheet", max_blanks, "blanks");
        Worksheet sheet{.title = "LL(1) parse",
                        .instruction =
                            "The top of the stack is on the right. Type the rule to expand by, as in X -> y "
                            "Z, or its number; or type match, accept or error.",
                        .aids = givens(),
                        .table = steps_table(*trace_.run, last_step()),
                        .is_stepwise = true};
        sheet.table.heading.back() = {{"Action"}};
        for (std::size_t step = 0; step <= last_step(); ++step) {
            sheet.table.rows[step].back().clear();
            sheet.blanks.push_back(
                {step, sheet.table.heading.size() - 1, fmt::format("Step {}", step), action_text(step),
                 [step, this](std::string_view entry) { return mark_action(step, entry); }});
        }
        return {{std::move(sheet)}};
    }

private:
    std::size_t last_step() const { return trace_.run->last_step(); }
    Figure table_aid() const { return finished_figure(**ll1_construction(trace_.ll1), "table"); }

    // A printed word has no quotes, so one with a bar in it could not be taken apart into cells.
    bool is_as_printed(const std::vector<AnswerLine>& rows) const {
        if (rows.size() != last_step() + 2 || last_step() >= max_blanks) return false;
        const std::vector<std::string> printed =
            text_lines({.content = steps_table(*trace_.run, last_step())});
        return std::equal(rows.begin(), rows.end(), printed.begin(),
                          [](const AnswerLine& row, const std::string& line) {
                              return row.piece.text == piece_of(line).text;
                          });
    }

    std::string action_text(std::size_t step) const {
        const StatedLl1Action action = trace_.action_at(step);
        switch (action.kind) {
        case StatedLl1Action::Kind::expand: return rule_text(trace_.grammar(), action.rule);
        case StatedLl1Action::Kind::match:
            return "match " + symbol_text(trace_.grammar(), trace_.top_at(step));
        case StatedLl1Action::Kind::accept: return "accept";
        case StatedLl1Action::Kind::reject: return reader_.symbol_spelled("error") ? "reject" : "error";
        }
        RCMA_UNREACHABLE("every action has a text");
    }

    EntryMark mark_action(std::size_t step, std::string_view entry) const {
        Diagnostics diagnostics;
        const std::optional<StatedLl1Action> action =
            read_ll1_action(reader_, piece_of(entry), trace_.nonterminal_at(step), diagnostics);
        if (!action) return entry_with_error(diagnostics);
        const std::optional<std::string> why = trace_.why_not(step, *action);
        return why ? entry_wrong_since(*why) : entry_right_since(trace_.why_done(step));
    }

    Ll1Trace trace_;
    GrammarAnswerReader reader_;
};

Asked ask_for_ll1_run(const SharedGrammar& grammar, const Options& options, std::string_view text) {
    if (options.recovers)
        return Refusal{Refusal::Cause::unsuited, "an LL(1) parse with recovery cannot be marked",
                       "without --recover, the parse ends at its first error"};
    const Result<SharedLl1, Refusal> ll1 = analyse_ll1(grammar);
    if (!ll1) return ll1.problem();
    Word word = read_word(grammar->grammar, text);
    Result<Ll1Parse, Refusal> parse = ll1_parse(*grammar, (*ll1)->table, word, false);
    if (!parse) return parse.problem();
    return ask<Ll1RunQuestion>(
        Ll1Trace{*ll1, std::move(word), std::move(*parse), *ll1_run(*ll1, text, false)});
}

// Other parsers have stacks too, but they reduce.
bool resembles_ll1_run(const Grammar& grammar, const Submission& answer) {
    if (has_cell_starting(answer, {"reduce"})) return false;
    return is_ll1_trace(GrammarAnswerReader(grammar), lines_at_a_glance(answer)) ||
           has_cell_starting(answer, {"leftmostderivation"});
}

}  // namespace

Assignment ll1_run_assignment(const SharedGrammar& grammar) {
    return {
        .topic = "ll1",
        .is_about_word = true,
        .ask = [=](const Options& options,
                   std::string_view word) { return ask_for_ll1_run(grammar, options, word); },
        .resembles = [=](const Submission& answer) { return resembles_ll1_run(grammar->grammar, answer); }};
}

}  // namespace rcma::lab
