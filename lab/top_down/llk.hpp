// The test for LL(k).
//
// A reduced grammar is LL(k) if for any two rules A → α and A → α', and each derivation S →*_L u A β,
//     First_k(α β) ∩ First_k(α' β) = ∅.
// It is strong LL(k) if that holds with Follow_k(A), which is the union of all these First_k(β), in the place
// of each one. Only for k = 1 are the two the same.
#pragma once

#include "lab/grammar/analysed_grammar.hpp"
#include "lab/grammar/lookahead_words.hpp"

namespace rcma::lab {

struct LlkTest {
    struct Clash {
        RuleIndex one = 0;
        RuleIndex other = 0;
        Lookahead lookahead;
    };

    // One comparison of a nonterminal's rules.
    struct Check {
        Symbol nonterminal = 0;
        // The context is First_k(β) where the dot of this item stands. Without one it is Follow_k(A).
        std::optional<Item> place;
        Lookaheads context;
        std::vector<Lookaheads> selections;  // For each rule A → α, this is First_k(α) ⊙_k context.
        std::optional<Clash> clash;
    };

    int k = 1;
    // Those with Follow_k come first. The nonterminals that fail there are then checked context by context,
    // up to the first clash.
    std::vector<Check> checks;
    bool is_strong = true;
    bool holds = true;
};

Result<LlkTest, Refusal> llk_test(const Grammar& grammar, int k);

}  // namespace rcma::lab
