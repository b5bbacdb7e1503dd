#include "lab/grammar/analysed_grammar.hpp"

#include "lab/grammar/properties.hpp"

namespace rcma::lab {

// The unproductive rules must go first, since a symbol may be reachable only through one of them.
SharedGrammar analyse(WrittenGrammar written) {
    Grammar whole(written);
    Grammar productive = restricted_to(whole, productive_symbols(whole));
    Grammar reduced = restricted_to(productive, reachable_symbols(productive));
    LookaheadSets sets = lookahead_sets(productive, reduced);
    return std::make_shared<const AnalysedGrammar>(AnalysedGrammar{
        std::move(written), std::move(whole), std::move(productive), std::move(reduced), std::move(sets)});
}

}  // namespace rcma::lab
