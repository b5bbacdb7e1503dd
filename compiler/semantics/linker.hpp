// Linking: finds a definition for each function and variable that a program uses but none of its sources
// defines. What the library has depends on the target, so this is a pass of its own, after the analysis.
#pragma once

#include "compiler/semantics/analysis.hpp"

namespace rcma::compiler {

// The functions that a target carries out itself. The built-in sources define the others, in C.
using Runtime = bool (*)(std::string_view name);

struct LinkedLibrary {
    std::vector<const Symbol*> runtime_functions;
    // If the program uses atexit, it must end by a call of this function, with the result of `main`.
    const Symbol* exit_function = nullptr;
};

// Adds what it takes from the built-in sources to the module. Reports what is left over.
LinkedLibrary link(Analysis& analysis, Runtime runtime);

}  // namespace rcma::compiler
