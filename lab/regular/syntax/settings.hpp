// The lines that say how a file's expressions are read.
#pragma once

#include "lab/regular/syntax/dialect.hpp"
#include "text/diagnostic.hpp"

namespace rcma::lab {

// Reads `%notation bar`, `%notation plus`, or `%alphabet` with letters and classes, as in `a b`, `[a-z]` or
// `{0, 1}`. Gives false, and reports nothing, if the line starts with neither word.
bool read_dialect_setting(std::string_view text, Span line, ExpressionDialect& dialect,
                          Diagnostics& diagnostics);

}  // namespace rcma::lab
