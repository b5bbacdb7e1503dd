// empty, First₁ and Follow₁ of a grammar's symbols.
#pragma once

#include <span>

#include "lab/grammar/grammar.hpp"
#include "lab/steps/bit_set.hpp"

namespace rcma::lab {

// Each vector has an entry for every symbol, the terminals included.
struct LookaheadSets {
    std::vector<bool> empty;     // The symbol derives ε.
    std::vector<BitSet> first;   // This is the lecture's F_ε, which is First₁ without ε.
    std::vector<BitSet> follow;  // It may hold end_of_input.

    bool is_empty(std::span<const Symbol> symbols) const;
    BitSet first_of(std::span<const Symbol> symbols) const;
};

}  // namespace rcma::lab
