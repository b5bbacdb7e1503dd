// Left factoring: a choice between rules that begin alike is put off until they differ.
#pragma once

#include "lab/transform/rewriting.hpp"

namespace rcma::lab {

struct Factoring {
    GrammarRewriting rewriting;
    // Their rules begin with different symbols, but the next terminal still does not decide between them.
    std::vector<std::string> undecided;
};

// The language must not be empty. Afterwards no two rules of a nonterminal begin with the same symbol.
Result<Factoring, Refusal> factor_left(const WrittenGrammar& grammar);

}  // namespace rcma::lab
