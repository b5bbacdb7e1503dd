// The characteristic automaton c(G). Its states are the items, and it reads the viable prefixes.
#pragma once

#include "lab/grammar/grammar.hpp"
#include "lab/steps/limits.hpp"

namespace rcma::lab {

constexpr std::size_t max_characteristic_transitions = 100'000;

struct CharacteristicAutomaton {
    struct Transition {
        std::size_t from = 0;
        std::size_t to = 0;
        std::optional<Symbol> symbol;  // An ε-transition has none.
    };

    // A step gives an item that is not complete its transitions. Then there are so many of each.
    struct Step {
        std::size_t state = 0;
        std::size_t states = 0;
        std::size_t transitions = 0;
    };

    std::vector<Item> states;  // The first is the start, and the complete ones are final.
    std::vector<Transition> transitions;
    std::vector<Step> steps;
};

Result<CharacteristicAutomaton, Refusal> characteristic_automaton(const Grammar& grammar);

}  // namespace rcma::lab
