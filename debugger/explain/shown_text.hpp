// Values as the window and the pictures write them: in the user's notation, with pointers by name, and with
// "?" for what is not set. Reports for programs use inspect/values.hpp, whose texts must never change.
#pragma once

#include "debugger/observed/run_view.hpp"

namespace rcma {

// Where the stack is shown with its addresses, a pointer into it keeps its number before its name.
enum class Level { machine, source };

// Gives 31, 0x1F or 0b11111. In the last two, a negative number is the two's complement of that many bits.
std::string integer_text(Cell value, int base, int bits);
// A value without a type counts as an int for as long as it fits one.
std::string integer_text(Cell value, int base);

// Gives "→ #3", "→ #3 (freed)" or "7 → a[2]". The pointer is a result of pointer_in() or owner_of_cell().
std::string pointer_text(const RunView& run, const Shadow& pointer, Cell address, Level level,
                         debug::Index pointee = debug::none);

// Writes one register or cell, shortly enough for a box. `type` may be none.
std::string shown_scalar(const RunView& run, Place place, debug::Index type, Level level);
// The characters would read as an empty string, although there is something behind that.
bool is_board_row(const RunView& run, Place characters);
// Writes a value of any type, with strings and the first parts of arrays and structs.
std::string shown_object(const RunView& run, Place place, debug::Index type, std::span<const Cell> rows = {});
std::string shown_variable_value(const RunView& run, const Frame& frame, const debug::Variable& variable);

// Gives ways to name a call, the longest first: "fac(x = 3)", "fac(3)" and "fac(…)".
std::vector<std::string> call_titles(const RunView& run, const Frame& frame);

}  // namespace rcma
