// The questions that can be asked about a scanner.
#pragma once

#include "lab/regular/topics/finite_topics.hpp"
#include "lab/scanner/topics/constructions.hpp"

namespace rcma::lab {

using SharedJointAutomaton = std::shared_ptr<const JointAutomaton>;

// Which DFA is asked for. With `any`, the answer may also be another scanner.
enum class ScannerGoal { any, joint, minimal };

Asked ask_for_scanner(SharedScanner scanner, SharedJointAutomaton joint, ScannerGoal goal);
Asked ask_for_tokens(SharedScanner scanner, SharedJointAutomaton joint, std::string_view text, bool recovers);

Assignments scanner_assignments(const SharedScanner& scanner, const LazyOutcome<JointAutomaton>& joint);

}  // namespace rcma::lab
