// Holds a student's automaton against the NFA that a construction makes of an expression.
#pragma once

#include "lab/marking/regular/stated_automaton.hpp"

namespace rcma::lab {

struct ConstructedNfa {
    FiniteAutomaton automaton;
    // It says, by the name of a state, which rule of the construction gives it its edges.
    std::function<std::string(const std::string& state)> rule_for;
};

// The answer is right if it has the language, and the shape of one of the variants. There is at least one.
MistakeSearch nfa_mistake(const StatedAutomaton& stated, const std::vector<ConstructedNfa>& variants);

}  // namespace rcma::lab
