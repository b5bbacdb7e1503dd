// The constructions of a scanner, and its run. Each has its class in a file of its own.
#pragma once

#include "lab/scanner/joint_automaton.hpp"
#include "lab/steps/construction.hpp"

namespace rcma::lab {

using SharedScanner = std::shared_ptr<const Scanner>;

Built show_joint_automaton(SharedScanner scanner, std::shared_ptr<const JointAutomaton> joint);
Built show_minimal_scanner(SharedScanner scanner, std::shared_ptr<const JointAutomaton> joint,
                           std::shared_ptr<const MinimalScanner> minimal);
Built show_scan(SharedScanner scanner, std::shared_ptr<const ScannerAutomaton> automaton,
                std::string_view text, bool recovers);

}  // namespace rcma::lab
