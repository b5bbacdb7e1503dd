// The shortest input that leads a parser to each state.
#pragma once

#include <cstdint>

#include "lab/bottom_up/lr_automaton.hpp"
#include "lab/grammar/shortest_words.hpp"

namespace rcma::lab {

// A few rules can make the shortest word exponentially long. Beyond this it is not written out.
constexpr std::size_t max_example_length = 200;

class ShortestInputs {
public:
    // It compares inputs by their terminals first, and then by the symbols that they leave on the stack.
    using Cost = std::int64_t;

    // The grammar must outlive this.
    ShortestInputs(const Grammar& grammar, const LrAutomaton& automaton);

    Cost cost_of(Symbol symbol) const;
    Cost cost_to(LrStateIndex state) const { return costs_[state]; }
    // Gives the states from the start to that one.
    std::vector<LrStateIndex> path_to(LrStateIndex state) const;
    // Gives the shortest word that the symbols derive, unless that is too long.
    std::optional<std::vector<Symbol>> word_of(std::span<const Symbol> symbols) const;

private:
    void find_paths(const LrAutomaton& automaton);

    ShortestWords words_;
    std::vector<Cost> costs_;
    std::vector<LrStateIndex> before_;
};

}  // namespace rcma::lab
