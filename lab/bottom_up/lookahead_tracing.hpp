// Follows an item back through an LR automaton, to where its lookaheads come from.
//
// [A → α X • β] has its lookaheads from [A → α • X β] in the states before. [B → • γ] has them from the items
// [A → α • B β] of its own state: those of First₁(β) arise there, and if β derives ε the trail goes on.
#pragma once

#include "lab/bottom_up/lr_automaton.hpp"

namespace rcma::lab {

struct PlacedItem {
    LrStateIndex state = 0;
    Item item;

    bool operator<(const PlacedItem& other) const {
        return state != other.state ? state < other.state : item < other.item;
    }
};

// Gives the state's items [A → α • B β] for that B.
std::vector<Item> items_awaiting(const LrAutomaton& automaton, LrStateIndex state, Symbol nonterminal);

struct LookaheadOrigin {
    PlacedItem place;  // This is [A → α • B β], or the start item for ε.
    BitSet lookaheads;
};

constexpr std::size_t max_tracing_looks = 20'000;

// Gives the nearest origin of each of the item's lookaheads, the nearest first. In a huge automaton it may
// give up before it has them all.
std::vector<LookaheadOrigin> origins_of(const AnalysedGrammar& analysed, const LrAutomaton& automaton,
                                        const std::vector<std::vector<LrStateIndex>>& predecessors,
                                        LrStateIndex state, const LrItem& item,
                                        std::size_t most_looks = max_tracing_looks);

}  // namespace rcma::lab
