// Small random grammars, and their short words by a way that shares nothing with the lab's parsers.
#pragma once

#include <set>

#include "lab/grammar/grammar.hpp"

namespace rcma::lab::test {

// The nonterminals are among S, A, B and C, and the terminals among a, b and c. Some grammars have ε-rules,
// cycles, left recursion or useless symbols, and many are LL(1) or LR(1). No rule is given twice.
WrittenGrammar random_grammar(unsigned seed);

// A word has one space between its terminals' names, and the empty word is "".
// Gives the words of at most `length` terminals that the start symbol derives.
std::set<std::string> derived_words(const WrittenGrammar& grammar, std::size_t length);
// Gives all words of at most that length over the grammar's terminals, the shorter ones first.
std::vector<std::string> all_words(const WrittenGrammar& grammar, std::size_t length);

}  // namespace rcma::lab::test
