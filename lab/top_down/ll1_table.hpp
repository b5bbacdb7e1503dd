// The lookahead table M of an LL(1) parser, and its conflicts.
#pragma once

#include "lab/grammar/analysed_grammar.hpp"
#include "lab/steps/limits.hpp"

namespace rcma::lab {

constexpr std::size_t max_ll1_cells = 1'000'000;
constexpr std::size_t max_ll1_entries = 300'000;

// This is the place M[B, w].
struct Ll1Cell {
    Symbol nonterminal = 0;
    Symbol terminal = 0;

    bool operator==(const Ll1Cell&) const = default;
    bool operator<(const Ll1Cell& other) const {
        return std::pair(nonterminal, terminal) < std::pair(other.nonterminal, other.terminal);
    }
};

struct Ll1Table {
    // The lookaheads on which a rule B → γ is chosen.
    struct Selection {
        BitSet first;  // This is F_ε(γ).
        bool is_empty = false;
        BitSet all;  // This is First₁(γ) ⊙₁ Follow₁(B).
    };

    std::vector<Selection> selections;  // There is one for each rule, and each is a step.
    std::map<Ll1Cell, std::vector<RuleIndex>> entries;
    std::vector<Ll1Cell> conflicts;  // These cells have several rules.

    const std::vector<RuleIndex>& rules_at(Ll1Cell cell) const;
    // The rule stands in that column only because it derives ε, and the terminal follows.
    bool is_by_follow(RuleIndex rule, Symbol terminal) const {
        return !selections[rule].first.contains(terminal);
    }
    // Of several rules a parser takes the first that can start with the terminal, and only otherwise one that
    // derives ε. That binds an `else` to the nearest `if`.
    std::optional<RuleIndex> choice_at(Ll1Cell cell) const;
};

Result<Ll1Table, Refusal> ll1_table(const AnalysedGrammar& analysed);

}  // namespace rcma::lab
