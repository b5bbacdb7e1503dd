// The canonical automata LR(G) and LR(G, k), made directly from the grammar by closure and goto.
#pragma once

#include "lab/bottom_up/lr_automaton.hpp"

namespace rcma::lab {

// The LR(0) automaton grows only as the grammar does, so it may have more than max_states.
constexpr std::size_t max_lr0_states = 40'000;
// This counts the items of all closures. One with lookaheads counts several times.
constexpr std::size_t max_lr_effort = 6'000'000;

// With k = 0 this is LR(G).
Result<LrAutomaton, Refusal> canonical_automaton(const AnalysedGrammar& analysed, int k);

}  // namespace rcma::lab
