// Linking: finds a definition for each function and variable that a program uses but only declares.
// What the library has depends on the target, so this is a pass of its own, after the analysis.
#pragma once

#include "compiler/semantics/analysis.hpp"

namespace rcma::compiler {

// Where a target takes the library's functions from.
struct Runtime {
    bool (*has_function)(std::string_view name) = nullptr;  // The target itself carries these out.
    std::string_view source;  // This file of compiler/library/ defines the others, in C.
};

struct LinkedLibrary {
    std::vector<const Symbol*> runtime_functions;
    // This leads from the program's declaration of a function to its definition in the library's source.
    std::unordered_map<const Symbol*, const Symbol*> definitions;
};

// Adds the functions that it takes from the library's source to the module. Reports what is left over.
LinkedLibrary link(Analysis& analysis, const Runtime& runtime);

}  // namespace rcma::compiler
