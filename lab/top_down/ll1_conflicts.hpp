// Why a cell of the LL(1) table has several rules, and a shortest input on which a parser has to choose
// there.
#pragma once

#include "lab/top_down/ll1_table.hpp"

namespace rcma::lab {

// Each example takes a search through the whole grammar, so only so many conflicts get one.
constexpr std::size_t max_ll1_examples = 60;

struct Ll1Conflict {
    enum class Cause {
        first_first,    // Both rules can start with the terminal.
        first_follow,   // One can start with it. The other derives ε, and the terminal may follow.
        follow_follow,  // Both derive ε, and the terminal may follow.
    };

    Ll1Cell cell;
    Cause cause = Cause::first_first;
    RuleIndex taken = 0;  // A parser takes this one.
    RuleIndex other = 0;
    // Once it has read this, the nonterminal is on top, and both rules lead to a word that goes on with the
    // terminal. It is unknown if it is very long.
    std::optional<std::vector<Symbol>> input;
};

std::vector<Ll1Conflict> explained_conflicts(const AnalysedGrammar& analysed, const Ll1Table& table);

}  // namespace rcma::lab
