// `rcma-run --interpret`: runs a program in the tree interpreter, and reports how it ended.
#pragma once

#include "cli/json_report.hpp"
#include "cli/run_options.hpp"

namespace rcma::cli {

// The program must have passed interpreter::check(). Gives the exit status.
int interpret(const compiler::Analysis& analysis, const RunOptions& options, Report report);

}  // namespace rcma::cli
