// The automata of all LR parsers: states that are sets of items, which may have lookaheads.
#pragma once

#include "lab/grammar/analysed_grammar.hpp"
#include "lab/grammar/lookahead_words.hpp"

namespace rcma::lab {

// This is a place in LrAutomaton::states.
using LrStateIndex = int;
constexpr LrStateIndex lr_start_state = 0;

// [A → α • β, L] stands for the items [A → α • β, x] with x ∈ L. In the LR(0) automaton L is empty.
struct LrItem {
    Item item;
    BitSet lookaheads;  // These are places in LrAutomaton::lookaheads.
};

struct LrState {
    // The closure adds [B → • γ, L] for all rules of B, and L is the same for them all.
    struct Expansion {
        Symbol nonterminal = 0;
        BitSet lookaheads;
    };

    struct Transition {
        Symbol symbol = 0;
        LrStateIndex target = 0;
    };

    std::vector<LrItem> kernel;           // They are in the order of `is_before_in_kernel`.
    std::vector<Expansion> expansions;    // They are in the order in which the closure finds them.
    std::vector<Transition> transitions;  // They are in the order of their symbols.
    BitSet shift_lookaheads;              // With these ahead, some item has a terminal to read.

    // The lecture calls the states with the items of q2 of the LR(0) automaton q2, q2′ and so on.
    int core = 0;
    int primes = 0;
    LrStateIndex found_from = lr_start_state;

    // Gives δ(q, X), which is the lecture's goto[q, X].
    std::optional<LrStateIndex> after(Symbol symbol) const;
};

struct LrAutomaton {
    std::vector<LrState> states;
    // The first is ε. Unless k > 1, the others are the terminals, each at the place of its own number.
    std::vector<Lookahead> lookaheads;
};

// Items that have got further come first.
bool is_before_in_kernel(Item one, Item other);
// Gives the kernel's items, and then those that the closure adds.
std::vector<LrItem> closure_of(const Grammar& grammar, const LrState& state);
// Gives the items with the dot at their end, in the order of their rules.
std::vector<LrItem> complete_items_of(const Grammar& grammar, const LrState& state);
// Gives the symbol that all transitions into the state read. The start state has none.
Symbol symbol_before(const Grammar& grammar, const LrState& state);

// Gives for each state those that have a transition to it.
std::vector<std::vector<LrStateIndex>> predecessors_in(const LrAutomaton& automaton);

// What the construction of the automaton does, in its order.
struct LrAutomatonStep {
    LrStateIndex state = 0;
    std::optional<Symbol> symbol;  // The step finds δ(state, symbol). Without one it closes the state.
};

std::vector<LrAutomatonStep> steps_of(const Grammar& grammar, const LrAutomaton& automaton);

// The lecture follows a state's nonterminals before its terminals, and that gives its states their numbers.
bool is_followed_before(const Grammar& grammar, Symbol one, Symbol other);

}  // namespace rcma::lab
