// Gives the warning `bytes` where a program looks at the bytes of a wider value, which a cell does not have:
//
//   union { int i; char c[4]; } u;   u.i = 258;   printf("%d", u.c[1]);
//
// Most unions hold one member at a time, and those must stay quiet. So a member is suspect only if the
// program reads it and never writes it, or reads it straight after writing another.
#pragma once

#include "compiler/codegen/widths.hpp"
#include "compiler/semantics/analysis.hpp"

namespace rcma::compiler {

// `behind_void` has the widths of all that a `void *` may point to.
void warn_of_values_taken_apart(Analysis& analysis, Widths behind_void);

}  // namespace rcma::compiler
