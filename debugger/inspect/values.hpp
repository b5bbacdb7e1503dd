// Values as text, by their types, and the names of the cells inside an object.
#pragma once

#include <functional>

#include "debugger/inspect/frames.hpp"
#include "debugger/inspect/program_index.hpp"

namespace rcma {

// It points to cells of S, which pointers to functions and files do not. `type` may be none.
bool is_data_pointer(const debug::Info& info, debug::Index type);
// It is an array, a struct or a union.
bool is_aggregate(const debug::Type& type);

// What the cell means as a value of the scalar type.
Cell typed_value(Cell raw, const debug::Type& type);

// The size of one row of a variable-length array whose rows have those lengths. It is at least 1.
Cell row_size(Cell element_size, std::span<const Cell> rows);

// The scalar that lies `offset` cells into an object, and the way to it, such as "[2].next".
// The way ends early at a part of the type `wanted`. `rows` are the row_lengths() of a variable-length array.
struct ObjectPart {
    std::string path;
    debug::Index type = debug::none;
    debug::Index array = debug::none;  // If the part is an element of an array, this is the array's type.
};
ObjectPart part_at(const debug::Info& info, debug::Index type, Cell offset, debug::Index wanted = debug::none,
                   std::span<const Cell> rows = {});

// The type that the result of the call at `site` was converted to point to, or none.
debug::Index allocated_type(const debug::Info& info, Address site);
// The type of the records that the call at `site` reads or writes, or none.
debug::Index record_type(const debug::Info& info, Address site);

// Gives a text that is short enough for a cell's box: 7, 2.5, 'a', RED, NULL. A pointer is its address.
// Without a type, the cell's own kind says how to read it.
std::string cell_text(const debug::Info& info, debug::Index type, TypedCell cell);

// Gives a longer text, which has strings and the first parts of arrays and structs: "abc", {1, 2, …},
// {x = 1}. A pointer is written @7.
std::string value_text(const Machine& machine, debug::Index type, Place place,
                       std::span<const Cell> rows = {});

// This is the same, but leaves some choices to the caller.
struct ValueStyle {
    std::function<std::string(debug::Index type, Place place)> write_scalar;
    std::function<bool(Place characters)> is_string;  // Without this, every array of characters may be one.
};
std::string value_text(const Machine& machine, debug::Index type, Place place, std::span<const Cell> rows,
                       const ValueStyle& style);

// The string that starts in those cells.
std::string characters_text(const Machine& machine, Place place);

// Gives the variable's value_text(), or "(no home)" if the code keeps no value for it here. It is "?" if
// the variable does not exist yet or cannot be found.
std::string variable_text(const Machine& machine, const Frame& frame, const debug::Variable& variable);

// Names a call with its arguments, as in "fac(x = 3)".
std::string frame_title(const Machine& machine, const ProgramIndex& index, const Frame& frame);

}  // namespace rcma
