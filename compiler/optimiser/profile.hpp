// Which cases a training run of the literal code has taken.
#pragma once

#include <map>
#include <string>

#include "vm/program.hpp"

namespace rcma::optimiser {

// Training ends here at the latest, and what it has seen so far is its result.
constexpr StepCount max_training_steps = 50'000'000;

struct CaseCount {
    StepCount runs = 0;
    int tests = 0;       // So many tests and table jumps it takes the literal code to find the case.
    Address target = 0;  // The case's code begins here.
};

struct SwitchCount {
    StepCount runs = 0;
    std::map<Cell, CaseCount> cases;  // Of very many values, this has only those that came first.
};

// Each switch goes by the address of its first test.
using Profile = std::map<Address, SwitchCount>;

// Runs the program with that input. Its output goes nowhere.
Profile train(const Program& literal, const std::string& input);

}  // namespace rcma::optimiser
