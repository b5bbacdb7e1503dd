// The question for a scanner's DFA, or for anything that scans as the file does.
#include <fmt/core.h>

#include <algorithm>

#include "lab/marking/regular/language_question.hpp"
#include "lab/marking/scanner/joint_tables.hpp"
#include "lab/marking/scanner/scanner_dfa_marking.hpp"
#include "lab/marking/scanner/scanner_questions.hpp"
#include "lab/scanner/longest_match.hpp"
#include "lab/scanner/syntax/reader.hpp"
#include "lab/scanner/topics/scanner_figures.hpp"
#include "lab/steps/wording.hpp"

namespace rcma::lab {
namespace {

// Gives "<Int> '1' and <Dot> '.'".
std::string tokens_told(WorkingScanner working, const Scan& scanned, std::u32string_view text) {
    std::vector<std::string> tokens;
    for (const Scan::Match& match : scanned.matches) {
        if (match.rule == no_rule) {
            tokens.push_back("an error at " + quoted_word(text.substr(match.begin)));
            continue;
        }
        const ScannerAction& action = working.scanner.rules[match.rule].action;
        if (action.kind == ScannerAction::Kind::skip) continue;
        tokens.push_back(fmt::format("<{}{}> {}", action_name(action),
                                     match.number > 0 ? fmt::format(",{}", match.number) : "",
                                     quoted_word(text.substr(match.begin, match.end - match.begin))));
    }
    return tokens.empty() ? "no token" : listed(tokens);
}

class ScannerQuestion : public RegularQuestion {
public:
    ScannerQuestion(SharedScanner scanner, SharedJointAutomaton joint,
                    std::shared_ptr<const ScannerAutomaton> automaton, ScannerGoal goal)
        : scanner_(std::move(scanner)),
          joint_(std::move(joint)),
          automaton_(std::move(automaton)),
          goal_(goal) {}

    std::string task() const override {
        switch (goal_) {
        case ScannerGoal::any:
            return "Give a scanner that makes the same tokens of every text, or a DFA for this one.";
        case ScannerGoal::joint:
            return "Build the DFA of this scanner by the powerset construction, from the Berry-Sethi "
                   "automaton of all its "
                   "rules. Give each final state its action.";
        case ScannerGoal::minimal:
            return "Give the smallest DFA for this scanner in which no state is final for two rules. Give "
                   "each final state its action.";
        }
        RCMA_UNREACHABLE("every goal has a task");
    }

    std::string sample() const override {
        if (goal_ == ScannerGoal::any) return "[xy]+ -> Word\n\" \" -> skip\n";
        return "State | Action | x | [0-9]\n->p   |        | q | -\nq     | Word   | q | q\n";
    }

    std::string solution() const override { return scanner_dfa_text(right()); }

    Result<std::vector<Worksheet>, Refusal> worksheets() const override {
        std::vector<Figure> aids;
        if (goal_ == ScannerGoal::minimal)
            aids.push_back(
                shown_scanner(*scanner_, joint_->automaton, 0).figure("given", "Joint automaton", {}));
        return std::vector{
            answer_field(goal_ == ScannerGoal::any ? "The same tokens" : "Automaton", std::move(aids))};
    }

private:
    WorkingScanner right() const { return {*scanner_, *automaton_}; }

    MistakeSearch first_mistake(const Submission& answer, Diagnostics& diagnostics) const override {
        const std::vector<AnswerLine> all =
            without_table_of_steps(scanner_answer_lines(answer.text), diagnostics);
        std::vector<AnswerLine> lines = all;
        if (goal_ == ScannerGoal::joint) std::erase_if(lines, is_in_joint_table);
        // A rule such as `>= -> Ge` looks like the row of a start state.
        Diagnostics unheard;
        const bool is_scanner = goal_ == ScannerGoal::any && read_scanner(answer.text, unheard);
        std::optional<LaidOutAutomaton> layout =
            is_scanner ? std::nullopt : read_automaton_layout(answer.text, lines, diagnostics);
        if (!layout && goal_ == ScannerGoal::any) return other_scanner_mistake(answer.text, diagnostics);
        if (!layout) {
            throw Misreading{
                "kind", lines.empty() ? piece_of(answer.text).span : lines.front().piece.span,
                "expected the scanner's DFA here",
                "write a table with the columns State and Action, and one for each class of letters"};
        }
        std::optional<StatedAutomaton> stated =
            stated_automaton_of(std::move(*layout), answer.text,
                                {WantedAutomaton::Form::automaton, {StateRemark::Kind::action}}, diagnostics);
        if (!stated) return {std::nullopt};
        ScannerDfaMarker marker(right(), std::move(*stated));
        MistakeSearch mistake = marker.first_mistake(reasons());
        if (!mistake || *mistake || lines.size() == all.size()) return mistake;
        const Built construction = show_joint_automaton(scanner_, joint_);
        if (!construction) return construction.problem();
        return joint_table_mistake(all, **construction, marker.right_names());
    }

    std::optional<DfaShapeReasons> reasons() const {
        if (goal_ == ScannerGoal::any) return std::nullopt;
        if (goal_ == ScannerGoal::joint) {
            return DfaShapeReasons{
                "both words end in the same set of leaves", [](int, int) {
                    return "they end in different sets of leaves, and each set is a state of its own";
                }};
        }
        return DfaShapeReasons{
            "no suffix leads them to different rules, so the automaton is not minimal", [](int, int) {
                return "they can lead to different rules, which stay apart even if their actions are alike";
            }};
    }

    MistakeSearch other_scanner_mistake(std::string_view answer, Diagnostics& diagnostics) const {
        const std::optional<Scanner> other = read_scanner(answer, diagnostics);
        if (!other) return {std::nullopt};
        const Result<JointAutomaton, Refusal> joint = joint_automaton(*other);
        if (!joint) return joint.problem();
        const WorkingScanner stated{*other, joint->automaton};
        const Result<std::optional<std::u32string>, Refusal> search = shortest_telling_text(stated, right());
        if (!search) return search.problem();
        const std::optional<std::u32string>& text = *search;
        if (!text) return {std::nullopt};
        const Result<Scan, Refusal> of_answer = scan(*other, joint->automaton, *text, false);
        const Result<Scan, Refusal> of_file = scan(*scanner_, *automaton_, *text, false);
        if (!of_answer || !of_file) return of_answer ? of_file.problem() : of_answer.problem();
        Mistake mistake{fmt::format("for {} the answer gives {}", quoted_word(*text),
                                    tokens_told(stated, *of_answer, *text)),
                        "the given scanner gives " + tokens_told(right(), *of_file, *text),
                        {},
                        utf8_of(*text)};
        if (const int rule = of_answer->matches.back().rule; rule != no_rule)
            mistake.span = other->rules[rule].span;
        mistake.details["kind"] = "tokens";
        return {std::move(mistake)};
    }

    SharedScanner scanner_;
    SharedJointAutomaton joint_;
    std::shared_ptr<const ScannerAutomaton> automaton_;
    ScannerGoal goal_;
};

}  // namespace

Asked ask_for_scanner(SharedScanner scanner, SharedJointAutomaton joint, ScannerGoal goal) {
    std::shared_ptr<const ScannerAutomaton> automaton(joint, &joint->automaton);
    if (goal != ScannerGoal::joint) {
        Result<MinimalScanner, Refusal> minimal = minimal_scanner(joint->automaton);
        if (!minimal) return minimal.problem();
        automaton = std::make_shared<const ScannerAutomaton>(std::move(minimal->automaton));
    }
    return ask<ScannerQuestion>(std::move(scanner), std::move(joint), std::move(automaton), goal);
}

}  // namespace rcma::lab
