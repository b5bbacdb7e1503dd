// Partition refinement in rounds, as it is done on paper. After round k two states share a block if no word
// of at most k letters tells them apart.
#pragma once

#include "lab/regular/dfa.hpp"

namespace rcma::lab {

// It gives each state its block. Where the table has gaps, the dead state takes part behind the last state.
// The blocks are numbered in the order of their first states.
using StatePartition = std::vector<int>;

// Gives the partition of round 0, and of each round that splits a block. That takes up to n rounds over the
// whole table, so minimise() is for all but small automata.
std::vector<StatePartition> refinement_rounds(const Dfa& dfa);

// Gives where the letter leads, with the dead state's number for a gap.
int state_or_dead_after(const Dfa& dfa, int state, int letter);

}  // namespace rcma::lab
