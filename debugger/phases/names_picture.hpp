// The table of stacks as it stands at one place of the source.
#pragma once

#include "debugger/phases/names.hpp"
#include "debugger/phases/piece.hpp"

namespace rcma::phases {

// Each identifier has a row, and its stack grows to the right, through a column for each level. An identifier
// whose stack is empty has a row only near where it occurs. The name at the place itself is marked.
// If the columns do not fit into the width, the entries move together, and each names its level.
PhasePicture names_picture(const Names& names, compiler::Location place, float width);

}  // namespace rcma::phases
