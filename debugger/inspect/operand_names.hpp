// What the source calls the value in a register, so that a message can use the words of the user's own line.
// Each of these gives an empty text where the debug information does not tell.
#pragma once

#include "vm/program.hpp"

namespace rcma {

// The variable or the place in memory that the instruction at `address` reads, such as "v[i]".
std::string name_of_what_is_read(const Program& program, Address address);
// The pointer from which the instruction at `address` has got the address in that register.
std::string name_of_pointer(const Program& program, Address address, Register number);
// An argument of the `call` at that address. The function itself counts as argument 0.
std::string name_of_argument(const Program& program, Address call, int number);

}  // namespace rcma
