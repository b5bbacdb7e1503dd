// The three jobs of rcma-lab. Each adds to the outcome, and throws Stop if the flags do not suit the file.
#pragma once

#include "cli/lab/lab_options.hpp"
#include "cli/lab/outcome.hpp"
#include "lab/comparison.hpp"

namespace rcma::cli {

// These two take a study without errors, whose file is among the outcome's sources.

// Shows the summary, a construction, or runs of words.
void show(const lab::Study& study, const LabOptions& options, LabOutcome& outcome);
// Marks the answer that --compare names.
void mark(const lab::Study& study, const lab::ComparisonRequest& request, const LabOptions& options,
          LabOutcome& outcome);

// Lists the kinds of exercise, hands some out, or marks the answer to one.
void set_exercises(const LabOptions& options, LabOutcome& outcome);

}  // namespace rcma::cli
