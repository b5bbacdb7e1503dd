#include "lab/marking/scanner/scanner_questions.hpp"

#include "lab/marking/scanner/joint_tables.hpp"

namespace rcma::lab {

Assignments scanner_assignments(const SharedScanner& scanner, const LazyOutcome<JointAutomaton>& joint) {
    const auto asking = [=](ScannerGoal goal) {
        return [=](const Options&, std::string_view) -> Asked {
            if (!*joint) return joint->problem();
            return ask_for_scanner(scanner, **joint, goal);
        };
    };
    // Both automata give the same tokens.
    const auto ask_run = [=](const Options& options, std::string_view text) -> Asked {
        if (!*joint) return joint->problem();
        return ask_for_tokens(scanner, **joint, text, options.recovers);
    };
    return {{"", false, asking(ScannerGoal::any),
             [](const Submission& answer) { return !has_joint_tables(answer.text); }},
            {"automaton", false, asking(ScannerGoal::joint),
             [](const Submission& answer) { return has_joint_tables(answer.text); }},
            {"minimal", false, asking(ScannerGoal::minimal)},
            {"automaton", true, ask_run, [](const Submission&) { return true; }},
            {"minimal", true, ask_run}};
}

}  // namespace rcma::lab
