// The worksheet of minimisation: a row for each round of the refinement, with the whole partition as its
// entry.
#pragma once

#include "lab/marking/regular/misreading.hpp"
#include "lab/regular/dfa.hpp"

namespace rcma::lab {

// A partition of more states does not fit into one line.
constexpr std::size_t max_partitioned_states = 26;

// Gives the worksheet, and the finished table of the rounds as an aid for what comes next.
std::pair<Worksheet, Figure> rounds_worksheet(Dfa dfa);

}  // namespace rcma::lab
