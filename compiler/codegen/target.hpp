// What the front end and the linker are told about the R-CMa: its sizes, and what its library has.
#pragma once

#include "compiler/semantics/linker.hpp"
#include "vm/instruction.hpp"

namespace rcma::compiler {

// As in the lecture, memory is counted in cells, and every scalar takes one.
inline constexpr Layout cell_layout{
    .size_of_scalar = [](const Type& /*scalar*/) { return Size{1}; },
    .max_object_size = max_memory - 1,
    .unit = "cells",
};

// The lecture's |t|.
inline Cell size_of(const Type& type) {
    return cell_layout.size_of(type);
}

// The `host` instruction carries out most of the library. The functions that call back into the
// program, such as qsort, must run on the machine itself, so they are compiled from C.
extern const Runtime host_runtime;

}  // namespace rcma::compiler
