// Finds the first mistake in stated First₁ and Follow₁ sets. A wrong set spoils those that build on it, so
// the first is the one that the fixpoint's iteration would meet first.
#pragma once

#include "lab/grammar/analysed_grammar.hpp"
#include "lab/marking/grammar/stated_sets.hpp"

namespace rcma::lab {

struct LookaheadSetMarking {
    Marking marking;
    std::string hint;  // It says where to look, for a blank, and names no missing member.
};

// A set that is not stated counts as right.
Result<LookaheadSetMarking, Refusal> mark_lookahead_sets(const AnalysedGrammar& analysed,
                                                         const StatedLookaheadSets& stated);

// Gives the rules that have the symbol on their right side, as a sentence lists them.
std::string rules_using_text(const Grammar& grammar, Symbol symbol);

}  // namespace rcma::lab
