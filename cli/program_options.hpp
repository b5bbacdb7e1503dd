// The flags that say what a program is made of. rcma-run, rcma-cc and rcma-gui share them.
#pragma once

#include "cli/common/arguments.hpp"
#include "compiler/compiler.hpp"

namespace rcma::cli {

struct ProgramOptions {
    std::vector<std::string> paths;
    std::optional<Language> language;
    std::optional<TextFormat> encoding;
    ProgramSettings settings;
    std::vector<std::string> include_folders;

    void declare(Arguments& arguments);
    // It is empty if no file was named.
    std::string main_path() const { return paths.empty() ? "" : paths.front(); }
};

struct LoadedProgram {
    SourceText main;
    CompileOptions options;

    std::size_t source_bytes() const;
};

// Reads the sources. Throws Stop if that fails, or if they do not go together.
LoadedProgram load_program(const ProgramOptions& options);

}  // namespace rcma::cli
