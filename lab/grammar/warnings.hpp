// What is allowed in a grammar, but is seldom meant.
#pragma once

#include <set>

#include "lab/grammar/analysed_grammar.hpp"
#include "text/diagnostic.hpp"

namespace rcma::lab {

// Every symbol has sets of terminals, so their room grows with the product of the two numbers.
constexpr std::size_t max_terminals = 5'000;

// Gives null if the grammar has too many terminals. Otherwise it warns of useless symbols, of rules that are
// given twice, and of terminals that look like misspelt nonterminals. `text` is what the spans point into.
// `parts` are the nonterminals that the file does not name. They are useless only if one that it names is.
SharedGrammar analyse_and_warn(WrittenGrammar written, std::string_view text, Diagnostics& diagnostics,
                               const std::set<std::string>& parts = {});

}  // namespace rcma::lab
