// What `rcma-cc --emit` can show. Each part of the compiler lists its own in a file of this folder.
#pragma once

#include <functional>

#include "compiler/compiler.hpp"

namespace rcma::cli {

// A source that has been compiled as far as an emission needs.
struct Compiled {
    const Compilation& result;
    const CompileOptions& options;
};

// If the diagnostics have an error, there is no text.
struct Emitted {
    std::string text;
    std::vector<Diagnostic> diagnostics;
};

struct Emission {
    std::string name;
    Phase last_phase = Phase::code;
    std::function<Emitted(const Compiled&)> make;
    bool is_shown_after_errors = false;
    bool needs_environment = true;  // Otherwise a fragment may use any name without --env.
};

std::vector<Emission> front_end_emissions();
std::vector<Emission> code_emissions();
std::vector<Emission> optimiser_emissions();
std::vector<Emission> stack_code_emissions();

}  // namespace rcma::cli
