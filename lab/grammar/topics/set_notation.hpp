// What the topics on sets have in common.
#pragma once

#include "lab/grammar/analysed_grammar.hpp"
#include "lab/steps/construction.hpp"
#include "lab/steps/excerpt.hpp"

namespace rcma::lab {

// Gives the symbols as a sentence lists them: "A, B and C".
std::string symbols_listed(const Grammar& grammar, const std::vector<Symbol>& symbols);
// Gives "{ε, a}".
std::string first_text(const AnalysedGrammar& analysed, Symbol nonterminal);

// Refuses sets that have too many members in all to be written out.
std::optional<Refusal> check_set_sizes(const std::vector<BitSet>& sets);

// Gives the rows of a table that has one for each of the file's nonterminals.
std::vector<Symbol> nonterminals_in(const Excerpt& rows, const Grammar& grammar);
Excerpt rows_around_nonterminal(const Grammar& grammar, std::optional<Symbol> focus,
                                const Viewpoint& viewpoint);

// Gives the place in the whole grammar of a rule of the productive or the reduced one.
RuleIndex place_in_whole(const AnalysedGrammar& analysed, const Rule& rule);

}  // namespace rcma::lab
