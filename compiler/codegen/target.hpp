// What the front end and the linker are told about the R-CMa: its sizes, and what its library has.
#pragma once

#include "compiler/semantics/linker.hpp"
#include "vm/numbers.hpp"

namespace rcma::compiler {

// The `host` instruction carries out most of the library. The functions that call back into the
// program, such as qsort, must run on the machine itself, so they are compiled from C.
bool is_host_function(std::string_view name);
// Runs a function of math.h while compiling, so a constant gets the very value that a run would give.
std::optional<Value> call_math_function(std::string_view name, std::span<const Value> arguments,
                                        BasicType result);

// As in the lecture, memory is counted in cells, and every scalar takes one.
inline constexpr Layout cell_layout{
    .size_of_scalar = [](const Type& /*scalar*/) { return Size{1}; },
    .max_object_size = max_memory - 1,
    .unit = "cells",
    .call_pure_function = call_math_function,
};

// The lecture's |t|.
inline Cell size_of(const Type& type) {
    return cell_layout.size_of(type);
}

// How the machine's cells hold a value of that type.
inline NumberKind number_kind_of(BasicType type) {
    if (!is_floating(type)) return NumberKind::integer;
    return type == BasicType::float_type ? NumberKind::float32 : NumberKind::float64;
}

inline TypedCell cell_of(Value value) {
    return {value.bits(), number_kind_of(value.type())};
}

}  // namespace rcma::compiler
