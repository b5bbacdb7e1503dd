// A finite automaton as a figure, with the meanings that tie its states and edges to other figures.
#pragma once

#include <functional>

#include "lab/regular/letter_classes.hpp"
#include "lab/steps/excerpt.hpp"

namespace rcma::lab {

// `automaton` is a number that tells it from the others of its construction. All edges from one state to
// another are drawn as one, and so share a subject.
Subject automaton_state_subject(int automaton, int state);
Subject automaton_edge_subject(int automaton, int from, int to);
std::vector<Subject> automaton_state_subjects(int automaton, const StateSet& states);

// A view of an automaton, which must outlive it. Any of the functions may be empty.
struct ShownAutomaton {
    const FiniteAutomaton& automaton;
    int number = 0;
    std::function<Mark(int state)> state_mark;
    std::function<Mark(int edge)> edge_mark;
    std::function<std::vector<Subject>(int state)> related_to_state;
    std::function<std::vector<Subject>(int edge)> related_to_edge;
    std::function<std::vector<Phrase>(int state)> lines_of_state;
    int centre = 0;  // Of a large automaton, the neighbourhood of this state is shown, or of the chosen one.
    std::function<std::string(int edge)> edge_text;  // It stands in the place of the label.

    // A state's name for a table, with its meaning and no mark.
    Phrase state_phrase(int state) const;
    // Gives "{0, 2}", with members that can be pointed at. A large set ends in "…" unless all is wanted.
    Phrases set_phrases(const StateSet& set, const Viewpoint& viewpoint) const;

    // The figure is a StateGraph in the main place.
    Figure figure(std::string name, std::string title, const Viewpoint& viewpoint) const;
};

// Gives "{0, 2}" for a sentence.
std::string state_set_text(const FiniteAutomaton& automaton, const StateSet& set);
// Gives "a, b" for a few letters, and a class for more.
std::string letters_text(const CharacterSet& letters);

// Gives "1 state" or "1,200 states".
std::string amount(std::size_t count, std::string_view noun);
// Gives "6 states, 11 edges".
std::string size_text(const FiniteAutomaton& automaton);
Product automaton_product(const FiniteAutomaton& automaton);

// These two are for a table that has some first columns, and then one for each class of letters.
Table::Row letter_heading(const std::vector<std::string>& first, const LetterClasses& letters,
                          const Excerpt& columns);
std::string table_note(const Excerpt& rows, const Excerpt& columns);

Phrases marked(Phrases phrases, Mark mark);
// What a later step makes is hidden, and what this step makes is current. The last step marks nothing.
Mark growth_mark(std::size_t made_at, std::size_t step, std::size_t last_step);

}  // namespace rcma::lab
