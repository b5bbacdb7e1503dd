// Holds a student's hand translation against the templates.
#pragma once

#include <optional>

#include "text/diagnostic.hpp"
#include "vm/program.hpp"

namespace rcma {

// The first difference, label names aside, with its place in the answer and the template that applies.
// As the slides allow, the answer may leave out the subtraction for a table that starts at 0, and a jump that
// cannot run because it follows a `return`.
std::optional<Diagnostic> first_difference(const Program& expected, const Program& answer);

// The i of a fragment's code^i. A whole program has none, since each of its functions has another.
std::optional<Register> first_free_register(const Program& expected);

}  // namespace rcma
