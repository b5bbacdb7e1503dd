// The one object that `rcma-run --json` prints. docs/graders.md describes it.
#pragma once

#include "debugger/observed/number_kinds.hpp"
#include "text/diagnostic.hpp"

namespace rcma::cli {

// How it all ended. `error` means that the program never ran.
enum class Outcome { error, halted, fault, step_limit, output_limit };

// Gives the word for the JSON's "status".
std::string_view status_word(Outcome outcome);

// Gives the diagnostic for a run that has stopped at its limit of so many steps, or bytes of output.
Diagnostic limit_diagnostic(Outcome outcome, std::uint64_t limit, Span span);

constexpr std::size_t max_reported_frames = 100;
constexpr std::size_t max_reported_variables = 200;

// Where the tree interpreter has stopped. It has neither registers nor a stack of cells.
struct InterpretedState {
    struct Call {
        std::string function;
        int line = 0;
        std::vector<std::pair<std::string, std::string>> variables;
    };

    StepCount steps = 0;
    std::vector<Call> frames;  // The innermost is the first.
};

struct Report {
    Outcome outcome = Outcome::error;
    int exit_code = 0;
    std::vector<Diagnostic> diagnostics;
    const Sources* sources = nullptr;
    std::string file;  // A diagnostic that has no place is said to be in this file.

    // These are null if the program never ran. A run has either a machine or the interpreter's state.
    const StringConsole* console = nullptr;
    const Machine* machine = nullptr;
    const InterpretedState* interpreted = nullptr;
    const NumberKinds* kinds = nullptr;  // Without these, every cell is shown as an integer.
};

std::string json_text(const Report& report);

}  // namespace rcma::cli
