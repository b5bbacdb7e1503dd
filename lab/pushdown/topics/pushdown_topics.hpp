// What can be done with a pushdown automaton that a file gives.
#pragma once

#include "lab/pushdown/pushdown_automaton.hpp"
#include "lab/steps/topic.hpp"

namespace rcma::lab {

// Gives `automaton`, which also runs words, and `determinism`.
Topics pushdown_topics(PushdownAutomaton automaton);

}  // namespace rcma::lab
