// empty, First₁ and Follow₁ of a grammar's symbols.
#pragma once

#include <span>

#include "lab/grammar/grammar.hpp"
#include "lab/grammar/inequalities.hpp"
#include "lab/steps/bit_set.hpp"

namespace rcma::lab {

// Each vector has an entry for every symbol, the terminals included.
struct LookaheadSets {
    std::vector<bool> empty;     // The symbol derives ε.
    std::vector<BitSet> first;   // This is the lecture's F_ε, which is First₁ without ε.
    std::vector<BitSet> follow;  // It may hold end_of_input. A terminal's is left empty.

    bool is_empty(std::span<const Symbol> symbols) const;
    BitSet first_of(std::span<const Symbol> symbols) const;
};

// F_ε(A) ⊇ F_ε(Xⱼ) if A → X₁ … Xₘ is a rule and empty(X₁) ∧ … ∧ empty(Xⱼ₋₁), where F_ε(a) = {a}.
// Each cause has its dot before Xⱼ. All rules must be productive.
Inequalities first_inequalities(const Grammar& grammar, const std::vector<bool>& empty);

// Follow₁(S') ⊇ {$}, and for each rule A → α B β
//     Follow₁(B) ⊇ F_ε(β)
//     Follow₁(B) ⊇ Follow₁(A)   if empty(β)
// Each cause has its dot before B. The grammar must be reduced. Of the sets, `follow` is not used.
Inequalities follow_inequalities(const Grammar& grammar, const LookaheadSets& sets);

// A symbol that the start does not reach still has its First₁, but nothing follows it.
LookaheadSets lookahead_sets(const Grammar& productive, const Grammar& reduced);

}  // namespace rcma::lab
