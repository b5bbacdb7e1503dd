// A pushdown automaton that comes from a grammar speaks of items, symbols and rules.
#pragma once

#include "lab/grammar/analysed_grammar.hpp"
#include "lab/pushdown/grammar_automata.hpp"
#include "lab/pushdown/topics/pushdown_notation.hpp"

namespace rcma::lab {

class GrammarPushdownNotation : public PushdownNotation {
public:
    GrammarPushdownNotation(SharedGrammar grammar, GrammarAutomaton made);

    Meaning state_meaning(int state) const override;
    Meaning transition_meaning(int transition) const override;
    std::string effect(int transition) const override;
    PushdownWord read_word(std::string_view text) const override;

    // These say what the states are, and why the automaton has that transition.
    std::string states_sentence() const;
    std::string transition_sentence(int transition) const;

private:
    using Kind = GrammarAutomaton::Origin::Kind;

    bool has_items() const { return !items_.empty(); }
    std::string item_sentence(int transition) const;
    std::string shift_reduce_sentence(int transition) const;
    std::string rule_of(int transition) const;
    std::string left_side_of(int transition) const;

    SharedGrammar grammar_;
    std::vector<GrammarAutomaton::Origin> origins_;
    std::vector<Item> items_;
};

}  // namespace rcma::lab
