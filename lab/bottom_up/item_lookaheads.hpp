// First_k(β) ⊙_k L for an item [A → α • β, L]. This is all in which LR(0), LR(1) and LR(k) differ.
#pragma once

#include <map>

#include "lab/bottom_up/effort.hpp"
#include "lab/bottom_up/lr_automaton.hpp"

namespace rcma::lab {

// Gives the symbols behind the dot.
std::span<const Symbol> rest_of(const Grammar& grammar, Item item);

// First₁ of what stands behind the dot, for every item.
class ItemRests {
public:
    struct Rest {
        BitSet first;
        bool is_empty = true;  // It derives ε.
    };

    // It is of no use if the effort is past its limit afterwards.
    ItemRests(const AnalysedGrammar& analysed, Effort& effort);

    const Rest& operator[](Item item) const { return rests_[item.rule][item.dot]; }

private:
    std::vector<std::vector<Rest>> rests_;
};

// It gives each lookahead a number when it first meets it, so that sets of them are cheap for any k.
class ItemLookaheads {
public:
    // `first_k` is needed if k > 1.
    ItemLookaheads(const AnalysedGrammar& analysed, int k, std::optional<FirstK> first_k, Effort& effort);

    // Gives First_k(β) ⊙_k L.
    BitSet ahead_of(Item item, const BitSet& lookaheads);
    // Gives the lookaheads with which a parser shifts for [A → α • a β, L].
    void add_shift_lookaheads(const LrItem& item, BitSet& lookaheads);

    const std::vector<Lookahead>& all() const { return all_; }
    // A set has grown too large, and what has been given since is wrong.
    const std::optional<Refusal>& refusal() const { return refusal_; }

private:
    BitSet words_ahead_of(Item item, const BitSet& lookaheads);
    int number_of(const Lookahead& lookahead);

    const Grammar& grammar_;
    Effort& effort_;
    std::optional<ItemRests> rests_;  // They serve if k = 1.
    std::optional<FirstK> first_k_;
    std::vector<Lookahead> all_;
    std::map<Lookahead, int> numbers_;
    std::map<std::pair<Item, BitSet>, BitSet> known_;
    std::optional<Refusal> refusal_;
};

}  // namespace rcma::lab
