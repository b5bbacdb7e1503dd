// How a run that went wrong is reported.
#pragma once

#include "debugger/inspect/program_index.hpp"
#include "text/diagnostic.hpp"
#include "vm/machine.hpp"

namespace rcma {

// The machine must have faulted.
Diagnostic fault_diagnostic(const Machine& machine);

// The warning that a library function has given.
Diagnostic notice_diagnostic(const Program& program, const Notice& notice);

// One line per open call with its arguments, innermost first. Repeated calls are folded.
std::string backtrace_text(const Machine& machine, const ProgramIndex& index);

}  // namespace rcma
