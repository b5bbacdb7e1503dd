// The one object that `rcma-run --json` prints. docs/graders.md describes it.
#pragma once

#include "debugger/observed/number_kinds.hpp"
#include "text/diagnostic.hpp"

namespace rcma::cli {

// How it all ended. `error` means that the program never ran.
enum class Outcome { error, halted, fault, step_limit, output_limit };

// Gives the word for the JSON's "status".
std::string_view status_word(Outcome outcome);

struct Report {
    Outcome outcome = Outcome::error;
    int exit_code = 0;
    std::vector<Diagnostic> diagnostics;
    const Sources* sources = nullptr;
    std::string file;  // A diagnostic that has no place is said to be in this file.

    // These are null if the program never ran.
    const Machine* machine = nullptr;
    const StringConsole* console = nullptr;
    const NumberKinds* kinds = nullptr;  // Without these, every cell is shown as an integer.
};

std::string json_text(const Report& report);

}  // namespace rcma::cli
