// Removes left recursion, direct, indirect or hidden, so that a top-down parser cannot loop.
#pragma once

#include "lab/transform/rewriting.hpp"

namespace rcma::lab {

// The language must not be empty.
Rewritten remove_left_recursion(const WrittenGrammar& grammar);

}  // namespace rcma::lab
