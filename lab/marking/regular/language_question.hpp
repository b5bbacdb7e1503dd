// The question for any expression or automaton that has the words of a file. Every question for a certain
// automaton asks this first.
#pragma once

#include "lab/marking/regular/stated_automaton.hpp"
#include "lab/regular/topics/finite_topics.hpp"

namespace rcma::lab {

// Gives a word for a message: 'ab', or ε.
std::string quoted_word(std::u32string_view word);

// The witness is a shortest word that just one of the two accepts.
MistakeSearch language_mistake(const StatedAutomaton& stated, const FiniteAutomaton& right);

// Gives the automaton as a figure that stands beside a question.
Figure given_automaton_figure(const FiniteAutomaton& automaton, std::string title, bool is_whole);

// Shows how an automaton is written as a list of transitions.
std::string automaton_sample();

// `solution` is the text of a right answer.
Asked ask_for_language(const SharedAutomaton& automaton, InheritedNotation notation,
                       WantedAutomaton::Form form, std::string solution, bool is_automaton_given);

}  // namespace rcma::lab
