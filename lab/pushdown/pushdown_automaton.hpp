// A pushdown automaton in the lecture's form, M = (Q, T, δ, q0, F). There is no difference between states and
// stack symbols: the topmost symbol is the state, and every transition rewrites the top of the stack.
//
//     L(M) = {w ∈ T* | ∃ f ∈ F: (q0, w) ⊢* (f, ε)}
#pragma once

#include <optional>
#include <string>
#include <vector>

#include "text/source.hpp"

namespace rcma::lab {

// These are states by their numbers. The last one is the topmost.
using StackWord = std::vector<int>;

struct PushdownAutomaton {
    struct State {
        std::string name;
        bool is_final = false;
        Span span;
    };

    // (γ, x, γ′) ∈ Q⁺ × (T ∪ {ε}) × Q*
    struct Transition {
        StackWord top;
        std::optional<int> letter;
        StackWord replacement;
        Span span;
    };

    std::vector<State> states;
    std::vector<std::string> letters;
    std::vector<Transition> transitions;
    int start = 0;
};

// This bounds the automata that are made from others or from grammars.
constexpr std::size_t max_pushdown_transitions = 100'000;

// Gives for each state the transitions that need it on top, since only those can apply there.
std::vector<std::vector<int>> transitions_by_top(const PushdownAutomaton& automaton);

// Says for each state whether it may get onto the stack, by transitions that only need such states.
std::vector<bool> pushable_states(const PushdownAutomaton& automaton);

}  // namespace rcma::lab
