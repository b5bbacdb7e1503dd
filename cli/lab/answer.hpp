// What rcma-lab finds out about a file that has no errors.
#pragma once

#include "cli/lab/lab_options.hpp"

namespace rcma::cli {

struct Answer {
    int status = 0;
    std::string output;
    lab::Fact facts;  // They are gathered only for --json.
    std::vector<Diagnostic> diagnostics;
};

// Throws Stop if the flags do not suit the file.
Answer answer_for(const lab::Study& study, const LabOptions& options);

// Gives the one object that --json prints. docs/lab.md describes it.
std::string json_text(const Answer& answer, const Sources* sources, const std::string& file);

}  // namespace rcma::cli
