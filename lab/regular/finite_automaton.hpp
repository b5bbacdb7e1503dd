// A finite automaton A = (Q, Σ, δ, I, F), which may have several start states and ε-edges.
#pragma once

#include <string>
#include <vector>

#include "lab/regular/character_set.hpp"
#include "text/source.hpp"

namespace rcma::lab {

constexpr int no_state = -1;
constexpr std::size_t max_automaton_edges = 200'000;

// An edge reads any one of its letters. With none it is an ε-edge.
struct EdgeLabel {
    CharacterSet letters;

    bool is_epsilon() const { return letters.empty(); }
    std::string text() const;
};

// The numbers of some states, in rising order.
using StateSet = std::vector<int>;

struct FiniteAutomaton {
    struct State {
        std::string name;  // It is unique, and has no spaces.
        bool is_start = false;
        bool is_final = false;
        Span span;
    };

    struct Edge {
        int from = 0;
        EdgeLabel label;
        int to = 0;
        Span span;
    };

    std::vector<State> states;
    std::vector<Edge> edges;

    int state_count() const { return static_cast<int>(states.size()); }
    int edge_count() const { return static_cast<int>(edges.size()); }
    int add_state(State state);

    StateSet start_states() const;
    StateSet final_states() const;
    bool has_final_state(const StateSet& set) const;
    std::vector<std::string> names_of(const StateSet& set) const;
    std::size_t epsilon_edge_count() const;
    // Gives the numbers of the edges that leave each state, or enter it.
    std::vector<std::vector<int>> edges_by_source() const;
    std::vector<std::vector<int>> edges_by_target() const;

    // It has one start state and no ε-edge, and no letter leads from one state to two.
    bool is_deterministic() const;
    // These say for each state whether a start state leads to it, and whether it leads to a final state.
    std::vector<bool> reachable_states() const;
    std::vector<bool> live_states() const;
};

// Gives the text of an `.automaton` file.
std::string automaton_text(const FiniteAutomaton& automaton);

// Gives q0, q1, …, or the same with another letter if a state of `other` has one of those names.
std::vector<std::string> fresh_state_names(std::size_t count, const FiniteAutomaton& other);

}  // namespace rcma::lab
