// The lecture's way from an LR(k) grammar to an LR(1) grammar of the same language.
//
// A reduction that needs more lookahead is put off: the terminal behind it becomes part of its rule.
#pragma once

#include "lab/transform/rewriting.hpp"

namespace rcma::lab {

// The language must not be empty. This cannot end for a grammar that is LR(k) for no k, and then it refuses.
Rewritten transform_to_lr1(const WrittenGrammar& grammar);

}  // namespace rcma::lab
