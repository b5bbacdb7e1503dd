// What every program does at its edges: reading the source, printing, and ending with a status.
#pragma once

#include <functional>

#include "cli/arguments.hpp"
#include "cli/exit_status.hpp"
#include "compiler/compiler.hpp"

namespace rcma::cli {

// Runs a program's work. Whatever stops it is printed, unless `report` has dealt with it and gives true.
int run_command(std::string_view program, const std::function<int()>& work,
                const std::function<bool(const Stop&)>& report = {});

// These throw Stop if they fail.
SourceText read_source(const std::string& path, std::optional<Language> language);
void print(std::string_view text);
void save(const std::string& path, std::string_view text);

void print_error(std::string_view text);
void print_diagnostics(const std::vector<Diagnostic>& diagnostics, const Sources& sources);

}  // namespace rcma::cli
