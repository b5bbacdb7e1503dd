// The test for determinism in words, and as a construction that takes one transition in each step.
#pragma once

#include "lab/pushdown/determinism.hpp"
#include "lab/pushdown/topics/pushdown_notation.hpp"

namespace rcma::lab {

// Gives "(0, 1) and (3, 4)".
std::string conflicts_text(const Determinism& determinism);
// Says for each transition whether it is in a conflict.
std::vector<bool> conflicting_transitions(const Determinism& determinism);

Built determinism_steps(const SharedPushdown& notation, Determinism determinism);

}  // namespace rcma::lab
