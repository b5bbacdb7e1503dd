// Makes the three-address code of a function from its literal code.
//
// The templates' instructions have three addresses already, so all of C's rules stay in one place. What is
// left to do is to cut the code into blocks, to give each value a name in place of a register, and to fold
// each calling sequence into one operation.
#pragma once

#include "compiler/optimiser/tac/tac.hpp"

namespace rcma::optimiser {

// The procedure must be new, and its function must not be a host function.
void lift(Procedure& code);

}  // namespace rcma::optimiser
