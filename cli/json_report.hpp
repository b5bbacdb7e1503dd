// The one object that `rcma-run --json` prints. docs/graders.md describes it.
#pragma once

#include "debugger/inspect/program_index.hpp"
#include "text/diagnostic.hpp"
#include "vm/machine.hpp"

namespace rcma::cli {

struct Report {
    std::string_view status = "error";
    int exit_code = 0;
    std::vector<Diagnostic> diagnostics;
    const Sources* sources = nullptr;
    std::string file;  // For a diagnostic that has no place.

    // Null if the program never ran.
    const Machine* machine = nullptr;
    const ProgramIndex* index = nullptr;
    const StringConsole* console = nullptr;
};

std::string json_text(const Report& report);

}  // namespace rcma::cli
