// What a pointer points to, in the words of the program: #3, #3.next, a[2]. A block of the heap has no name
// in the source, so it goes by its number.
#pragma once

#include "debugger/observed/run_view.hpp"

namespace rcma {

// Gives a pointer to the living variable or block that holds the cell. If there is none, the result's content
// is not `pointer`.
Shadow owner_of_cell(const RunView& run, Cell address);

// Tells which object the value in that place points into. Usually its shadow knows that, even if the object
// is gone. A pointer that was made from a number is looked up by its address. `type` may be none.
Shadow pointer_in(const RunView& run, Place place, debug::Index type);

// The type that a block holds once or many times: that to which the result of malloc was converted, or else
// `pointee`. It is none if neither has a size.
debug::Index type_of_block(const debug::Info& info, const Shadow& pointer, debug::Index pointee);
// The block is too large for one value of that type, so it is an array of them.
bool repeats_type(const debug::Info& info, debug::Index type, Cell size);

// Names the part of the pointer's object that starts at `address`. Several parts may start there, such as a
// struct and its first member, so `pointee` says which is meant. Without one it is the largest.
std::string name_of_target(const RunView& run, const Shadow& pointer, Cell address,
                           debug::Index pointee = debug::none);

// Gives "#3".
std::string block_name(const Shadow& pointer);

}  // namespace rcma
