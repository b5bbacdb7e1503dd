// What can be done with a scanner.
#pragma once

#include "lab/regular/topics/finite_topics.hpp"
#include "lab/scanner/topics/constructions.hpp"

namespace rcma::lab {

// Gives `automaton` and `minimal`. Both scan texts, each with its own automaton.
Topics scanner_topics(const SharedScanner& scanner, const LazyOutcome<JointAutomaton>& joint);

}  // namespace rcma::lab
