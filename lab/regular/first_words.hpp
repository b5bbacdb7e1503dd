// The first words of a language: shorter ones first, and those of one length as in a dictionary.
#pragma once

#include "lab/regular/finite_automaton.hpp"

namespace rcma::lab {

struct FirstWords {
    std::vector<std::u32string> words;
    bool are_all = false;  // The language has no others.
    bool are_samples =
        false;  // One letter has stood for a whole class, or [a-z]+ would fill the list with letters.
};

// Gives fewer than `count` if the search takes too long.
FirstWords first_words(const FiniteAutomaton& automaton, std::size_t count);

}  // namespace rcma::lab
