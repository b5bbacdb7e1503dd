#include "lab/marking/scanner/scanner_questions.hpp"
#include "lab/readers.hpp"
#include "lab/scanner/rule_checks.hpp"
#include "lab/scanner/syntax/reader.hpp"
#include "lab/scanner/topics/scanner_topics.hpp"

namespace rcma::lab {

Syllabus scanner_syllabus(std::string_view text, Diagnostics& diagnostics) {
    std::optional<Scanner> read = read_scanner(text, diagnostics);
    if (!read) return {};
    const auto scanner = std::make_shared<const Scanner>(std::move(*read));
    const LazyOutcome<JointAutomaton> joint([scanner] { return outcome_of(joint_automaton(*scanner)); });
    // Only the automaton shows which rules can match, so it is made at once.
    if (*joint) {
        check_rules(*scanner, ***joint, diagnostics);
    } else {
        diagnostics.warning("limit", scanner->rules.front().span, joint->error())
            .note("without the automaton no text can be scanned, and no rule is checked");
    }
    return {scanner_topics(scanner, joint), "automaton", [] { return "automaton"; },
            scanner_assignments(scanner, joint)};
}

}  // namespace rcma::lab
