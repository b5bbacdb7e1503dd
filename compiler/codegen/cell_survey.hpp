// Finds the places where it shows that the R-CMa has cells and a PC has bytes. It looks over the whole
// typed tree before any code is made, and tells the templates where they need extra code to give the same
// result as a PC. A program that has no such place keeps the plain templates.
#pragma once

#include "compiler/codegen/byte_functions.hpp"
#include "compiler/codegen/mixed_widths.hpp"
#include "compiler/codegen/target.hpp"

namespace rcma::compiler {

struct CellSurvey {
    Mixing in_unions;
    Mixing anywhere;
    WideCalls wide_calls;
    bool memset_fills_whole_cells = false;
};

// The tree may have errors. This comes before linking, since it may need a function of the library.
CellSurvey survey_cells(Analysis& analysis);

}  // namespace rcma::compiler
