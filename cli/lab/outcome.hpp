// What a call of rcma-lab comes to, before it is printed as text or as JSON.
#pragma once

#include "lab/pictures/figure_picture.hpp"
#include "text/diagnostic.hpp"

namespace rcma::cli {

struct LabOutcome {
    int status = 0;
    std::string output;
    lab::Fact facts;  // They are gathered only for --json.
    // The diagnostics are about these: the file of the lab, and behind it a student's answer.
    Sources sources;
    std::vector<Diagnostic> diagnostics;

    // Reports the refusal once. As an error it sets the status too.
    void refuse(const lab::Refusal& refusal, Severity severity = Severity::error);
};

// Gives the one object that --json prints. docs/lab.md describes it.
std::string json_text(const LabOutcome& outcome, const std::string& file);

// They come from Graphviz, if the build has it.
lab::GraphLayouts graph_layouts();

}  // namespace rcma::cli
