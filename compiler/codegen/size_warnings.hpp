// Gives the warning `bytes` where it shows that `sizeof` counts cells: a size is printed, taken for a number
// of bits, or held against a number of bytes. Sizing a block and counting elements come out as on a PC, so
// they stay quiet.
#pragma once

#include "compiler/codegen/widths.hpp"
#include "compiler/semantics/analysis.hpp"
#include "compiler/semantics/walk.hpp"

namespace rcma::compiler {

// Without such a node in the program there is nothing to warn of.
bool deals_with_sizes(TreeNode node);

void warn_of_sizes(Analysis& analysis, WidthFinder& widths, bool has_record_files);

}  // namespace rcma::compiler
