// Holds a student's hand translation against the templates.
#pragma once

#include <optional>

#include "text/diagnostic.hpp"
#include "vm/program.hpp"

namespace rcma {

// The first difference, label names aside, with its place in the answer and the template that applies.
std::optional<Diagnostic> first_difference(const Program& expected, const Program& answer);

}  // namespace rcma
