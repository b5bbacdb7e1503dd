// Tells two machines apart, and holds each engine against the step engine. The fuzz targets use it too.
#pragma once

#include <set>

#include "tests/unit/random_programs.hpp"
#include "vm/engines.hpp"

namespace rcma::testing {

// The first thing in which they differ, or nothing.
std::string difference(const Machine& a, const Machine& b);

// How a program is run for a comparison. Traces are made far sooner than usual.
struct Trial {
    Cell memory = 0;
    std::vector<StepCount> stops;  // The runs are compared at each of these steps.
    int hot_visits = 1;
    int max_length = traces::Options().max_length;
    bool stops_at_errors = true;
};

Trial random_trial(const Choose& choose, Cell memory, int stop_count, int stride);

// What the comparisons have seen, so that a test can tell that they were no idle ones.
struct Tally {
    StepCount steps = 0;
    StepCount traced_steps = 0;
    std::set<std::string> findings;

    void add(StepCount all, StepCount traced) {
        steps += all;
        traced_steps += traced;
    }
};

// These give the first difference, or nothing. The second also compares the findings, and all that the
// debugger learns by watching a run.
std::string engines_difference(const Program& program, const Trial& trial, Tally* tally = nullptr);
std::string checked_difference(const Program& program, const Trial& trial, Engine engine,
                               Tally* tally = nullptr);

}  // namespace rcma::testing
