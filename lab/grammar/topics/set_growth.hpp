// The sets of a grammar's nonterminals as they grow, for a table that can be shown at any step.
#pragma once

#include "lab/grammar/inequalities.hpp"
#include "lab/steps/figure.hpp"

namespace rcma::lab {

class SetGrowth {
public:
    // It stands for ε among the terminals, and sorts before them.
    static constexpr Symbol empty_word = -1;

    // The set of `variable` gains these members, because of the item.
    struct Step {
        Symbol variable = 0;
        std::vector<Symbol> members;
        Item cause;
        std::optional<Symbol> source;  // They come from this one's set.
    };

    explicit SetGrowth(const Grammar& grammar) : members_(grammar.symbol_count()) {}

    void add(Step step);
    // Adds the steps of the iteration, but for those of S'.
    std::optional<Refusal> add_solution(const Grammar& grammar, const Inequalities& system);

    // Steps count from 1, and one more after them shows the result.
    std::size_t last_step() const { return steps_.size() + 1; }
    // Gives null for step 0 and for the last.
    const Step* step_at(std::size_t step) const;

    // Gives the set, with the step's new members marked, and those that they were taken from.
    Phrases set_at(const Grammar& grammar, Symbol variable, std::size_t step) const;

private:
    std::vector<Step> steps_;
    std::vector<std::map<Symbol, std::size_t>> members_;  // Each member has the step that adds it.
};

}  // namespace rcma::lab
