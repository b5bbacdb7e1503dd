// The flags of rcma-run.
#pragma once

#include <optional>

#include "cli/program_options.hpp"
#include "debugger/diagrams/export.hpp"
#include "vm/engines.hpp"

namespace rcma::cli {

struct RunOptions {
    ProgramOptions program;
    std::vector<std::string> given_files;
    std::optional<std::string> folder_for_files;  // The folder that --save-files names.
    StepCount max_steps = no_limit;
    MachineOptions machine;
    Engine engine = Engine::native;      // Tracing and profiling always need the step engine.
    std::optional<std::string> picture;  // The file that --draw names.
    std::optional<StepRange> slides;
    bool interprets = false;
    bool traces = false;
    bool profiles = false;
    bool checks = false;
    bool prints_json = false;
};

// Gives the text to print in place of running, for --help and --version.
std::optional<std::string> parse_run_options(int count, char** words, RunOptions& options);

}  // namespace rcma::cli
