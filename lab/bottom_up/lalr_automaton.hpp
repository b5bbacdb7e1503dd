// The LALR(1) automaton, by DeRemer and Pennello's way of giving lookaheads to the LR(0) automaton.
//
// It is what comes of merging the LR(1) states that have the same core, but those are never made.
#pragma once

#include "lab/bottom_up/lr_automaton.hpp"

namespace rcma::lab {

// This counts the unions of two sets.
constexpr std::size_t max_lalr_effort = 20'000'000;

// Gives the LR(0) automaton with lookaheads at all its items.
Result<LrAutomaton, Refusal> lalr_automaton(const AnalysedGrammar& analysed, LrAutomaton lr0);

}  // namespace rcma::lab
