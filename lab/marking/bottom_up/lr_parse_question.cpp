// The question for the run of an LR parser on a word.
#include <fmt/core.h>

#include <algorithm>

#include "lab/bottom_up/topics/lr_run.hpp"
#include "lab/grammar/notation.hpp"
#include "lab/marking/bottom_up/lr_parse_marking.hpp"
#include "lab/marking/bottom_up/lr_questions.hpp"
#include "lab/marking/bottom_up/lr_worksheets.hpp"
#include "lab/marking/entry_marks.hpp"
#include "lab/marking/grammar/derivation_marking.hpp"
#include "lab/marking/pushdown/run_answers.hpp"

namespace rcma::lab {
namespace {

class LrParseQuestion final : public Question {
public:
    LrParseQuestion(SharedLrTable table, Word word, LrParse parse)
        : table_(std::move(table)), parts_(*table_), word_(std::move(word)), parse_(std::move(parse)) {}

    std::string task() const override {
        return fmt::format(
            "Run the {} parser on {}, and give the stack, the rest of the input and the action at each "
            "step.{}",
            method_name(*table_), solved().rest_text(0),
            table_->unsettled_count() > 0
                ? " In a conflict, shift, or else reduce by the longer rule, or else by the earlier."
                : "");
    }

    std::string sample() const override { return "q0      | x y $ | s7\nq0 x q7 | y $   | r X -> x\n"; }

    std::vector<Figure> givens() const override {
        return {whole_lr_table(*table_),
                grammar_figure(table_->grammar(), std::nullopt, {.is_whole = true}, Figure::Place::side)};
    }

    std::string solution() const override {
        std::string text = "Stack | Rest | Action\n";
        for (std::size_t step = 0; step < solved().action_count(); ++step)
            text += fmt::format("{} | {} | {}\n", solved().stack_text(step, true), solved().rest_text(step),
                                typed_action(step));
        return text;
    }

    Result<Marking, Refusal> mark(const Submission& answer, Diagnostics& diagnostics) const override {
        std::vector<AnswerPiece> step_lines;
        std::vector<AnswerLine> derivation_lines;
        std::vector<std::string_view> headings = derivation_headings();
        headings.insert(headings.end(), {"Parse", "Actions", "Reductions"});
        for (const AnswerLine& line : answer_lines(answer.text, headings)) {
            if (is_derivation_heading(line.heading) || has_derivation_arrow(line.piece)) {
                derivation_lines.push_back(line);
            } else {
                step_lines.push_back(line.piece);
            }
        }
        const std::vector<StatedLrStep> steps = read_lr_steps(parts_, step_lines, diagnostics);
        std::optional<StatedDerivations> derived =
            read_derivations(parts_.symbols(), derivation_lines, diagnostics);
        if (!derived || diagnostics.has_errors()) return Marking{};
        if (Marking marking = steps.empty() ? Marking() : mark_lr_steps(solved(), steps); marking.mistake)
            return marking;

        for (const StatedOutcome& outcome : stated_outcomes(answer.text))
            derived->verdicts.push_back({outcome.is_accepted, outcome.span});
        Result<Marking, Refusal> marking =
            mark_derivations({table_->analysed(), parts_.symbols(), word_, DerivationOrder::rightmost,
                              parse_.is_accepted(), &parse_.tree},
                             *derived);
        // The tree tells the reductions, and so does the verdict if there are none.
        const bool is_told = !steps.empty() || !derived->trees.empty() || !derived->derivations.empty() ||
                             (!derived->verdicts.empty() && parse_.steps.back().reductions == 0);
        if (!marking || marking->mistake || is_told) return marking;
        return Marking{
            Mistake{"the answer has no parse", "give the parser's actions, or at least its reductions"},
            parse_.steps.size()};
    }

    Result<std::vector<Worksheet>, Refusal> worksheets() const override {
        if (parse_.steps.size() > max_blanks) return past_limit("the worksheet", max_blanks, "blanks");
        Worksheet sheet{
            "Parse", "Enter the next action: s or s7 to shift, X,1 or r X -> x Y to reduce, acc, or error.",
            givens()};
        sheet.is_stepwise = true;
        sheet.table.heading = {{{"Step"}}, {{"Stack"}}, {{"Rest"}}, {{"Action"}}};
        for (std::size_t step = 0; step < solved().action_count(); ++step) {
            sheet.table.rows.push_back({{{std::to_string(step)}},
                                        {{solved().stack_text(step, true)}},
                                        {{solved().rest_text(step)}},
                                        {}});
            sheet.blanks.push_back(
                {step, 3, fmt::format("Step {}", step), typed_action(step),
                 [this, step](std::string_view entry) { return mark_action(step, entry); }});
        }
        return std::vector{std::move(sheet)};
    }

private:
    SolvedLrParse solved() const { return {parts_, word_, parse_}; }

    std::string typed_action(std::size_t step) const {
        const LrAction action = solved().action_at(step);
        if (action.kind == LrAction::Kind::shift)
            return "s" + state_name(*table_, solved().state_at(step + 1)).substr(1);
        return action == LrAction{LrAction::Kind::reduce, start_rule}
                   ? "acc"
                   : action_text(table_->grammar(), action);
    }

    EntryMark mark_action(std::size_t step, std::string_view entry) const {
        Diagnostics diagnostics;
        const std::vector<StatedLrStep> steps = read_lr_steps(parts_, {piece_of(entry)}, diagnostics);
        if (diagnostics.has_errors()) return entry_with_error(diagnostics);
        const std::optional<StatedLrAction> stated = steps.size() == 1 ? steps.front().action : std::nullopt;
        if (!stated) return {EntryMark::Kind::unreadable, "Enter one action."};
        if (stated->action != solved().action_at(step))
            return entry_wrong_since(
                solved().why_not(step, stated->action, state_name(*table_, solved().state_at(step))));
        for (const std::optional<AnswerPiece>& name : {stated->argument, steps.front().target}) {
            if (!name || step + 1 == parse_.steps.size() ||
                parts_.symbols().symbol_spelled(name->text) == word_[parse_.steps[step].position])
                continue;
            if (!LrStateNames::are_same(name->text, state_name(*table_, solved().state_at(step + 1))))
                return entry_wrong_since(
                    fmt::format("the action is right, but neither reads {0} nor leads to {0}", name->text));
        }
        return {EntryMark::Kind::right, lr_run_remark(*table_, word_, parse_, step).sentence};
    }

    SharedLrTable table_;
    LrPartReader parts_;
    Word word_;
    LrParse parse_;
};

}  // namespace

Asked ask_for_lr_parse(const SharedLrTable& table, std::string_view text, const Options& options) {
    Word word = read_word(table->grammar(), text);
    Result<LrParse, Refusal> parse = parse_bottom_up(*table, word, options.recovers);
    if (!parse) return parse.problem();
    const auto recovers = [](const LrParse::Step& step) { return step.move == LrParse::Move::report; };
    if (std::any_of(parse->steps.begin(), parse->steps.end(), recovers)) {
        return Refusal{Refusal::Cause::unsuited, "a parse that recovers from an error cannot be marked",
                       "take a word without errors, or a grammar without error rules and no --recover"};
    }
    return ask<LrParseQuestion>(table, std::move(word), std::move(*parse));
}

}  // namespace rcma::lab
