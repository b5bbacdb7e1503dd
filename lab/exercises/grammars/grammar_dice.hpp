// Random grammars that look like those of an exam, and random words of them.
//
// A grammar is put together from shapes that real languages have, such as lists, operators, brackets and
// optional parts, and from rules that are drawn freely. An exercise draws until one has what it needs.
#pragma once

#include "lab/exercises/exercise.hpp"
#include "lab/grammar/analysed_grammar.hpp"

namespace rcma::lab {

struct GrammarWish {
    int nonterminals = 3;  // There are just so many, from 1 to 8.
    int most_terminals = 4;
    int most_rules = 6;
    bool allows_left_recursion = true;  // Otherwise no shape has it, though free rules may still bring it.
    int tries = 1000;                   // So many grammars are offered at most.
};

// Gives a reduced grammar that `suits`, in which no rule is there twice and no nonterminal derives itself.
// If there is none among the tries, it gives the grammar that has the text `otherwise`.
SharedGrammar exam_grammar(Dice& dice, const GrammarWish& wish,
                           const std::function<bool(const SharedGrammar&)>& suits,
                           std::string_view otherwise);

// Gives a word whose length is within the bounds and that needs many different rules, if it finds one. The
// grammar must be reduced.
std::optional<std::vector<Symbol>> exam_word(Dice& dice, const Grammar& grammar, std::size_t shortest,
                                             std::size_t longest);

}  // namespace rcma::lab
