// The flags that switch the optimiser on.
#pragma once

#include "cli/common/arguments.hpp"
#include "compiler/compiler.hpp"

namespace rcma::cli {

void declare_optimiser_options(Arguments& arguments, ProgramSettings& settings);

}  // namespace rcma::cli
