// Spells out what the machine cannot do in one instruction, so that registers can be chosen for all of it:
//
//     x = a + 1          t = 1; x = a + t
//     ifFalse a < b      t = a < b; ifFalse t
//     x = call f(a)      R-1 = a; t = f; R0 = call t(R-1); x = R0
//     return a           R0 = a; return R0
#pragma once

#include "compiler/optimiser/tac/tac.hpp"

namespace rcma::optimiser {

// Afterwards only a copy has an operand that is no name.
void expand(Procedure& code);

}  // namespace rcma::optimiser
