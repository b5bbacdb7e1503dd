// A grammar with what every parser needs to know about it.
#pragma once

#include <memory>

#include "lab/grammar/lookahead_sets.hpp"

namespace rcma::lab {

struct AnalysedGrammar {
    WrittenGrammar written;
    Grammar whole;
    Grammar productive;  // It lacks the rules that derive no word.
    // The lecture's constructions assume a reduced grammar, so this one lacks the rules that no derivation of
    // a word uses. If there is no word at all, only S' → S is left.
    Grammar grammar;
    LookaheadSets sets;
};

using SharedGrammar = std::shared_ptr<const AnalysedGrammar>;

SharedGrammar analyse(WrittenGrammar written);

}  // namespace rcma::lab
