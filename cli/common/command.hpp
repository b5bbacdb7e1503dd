// What every program does at its edges: reading the source, printing, and ending with a status.
#pragma once

#include <functional>

#include "cli/common/arguments.hpp"
#include "cli/common/exit_status.hpp"
#include "text/diagnostic.hpp"
#include "text/source_text.hpp"

namespace rcma::cli {

// Runs a program's work. Whatever stops it is printed, unless `report` has dealt with it and gives true.
int run_command(std::string_view program, const std::function<int()>& work,
                const std::function<bool(const Stop&)>& report = {});

// These three throw Stop if they fail.
SourceText read_source(const std::string& path, std::optional<Language> language,
                       const std::optional<TextFormat>& encoding = std::nullopt);
void print(std::string_view text);
void save(const std::string& path, std::string_view text);

// Translating a large source touches much new memory, and the page faults cost more than the work.
// This gives the heap a stretch of huge pages, where the system has them. It retunes the allocator of the
// whole process, which then never gives memory back, so it suits only a program that translates once.
void prepare_heap_for_translating(std::size_t source_bytes);

void print_error(std::string_view text);
void print_diagnostics(const std::vector<Diagnostic>& diagnostics, const Sources& sources);

}  // namespace rcma::cli
