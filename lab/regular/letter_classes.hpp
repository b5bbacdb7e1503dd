// The characters that no label of an automaton tells apart form a class. The algorithms treat each class as
// one letter, so the labels `a` and `[^a]` make an alphabet of two.
#pragma once

#include <optional>

#include "lab/regular/finite_automaton.hpp"
#include "lab/steps/limits.hpp"

namespace rcma::lab {

// This bounds the work of one algorithm on automata. An operation is a look at one edge or one table entry.
constexpr std::size_t max_automaton_operations = 20'000'000;

class LetterClasses {
public:
    static Result<LetterClasses, Refusal> of(const FiniteAutomaton& automaton);

    // The classes are ordered by their least characters.
    int count() const { return static_cast<int>(classes_.size()); }
    const CharacterSet& operator[](int letter) const { return classes_[letter]; }
    // A character that no label has is in no class.
    std::optional<int> class_of(char32_t character) const;
    // Gives the classes that make up a label of the automaton, in rising order.
    std::vector<int> classes_in(const CharacterSet& label) const;
    // The characters fall into so many runs, each of which lies within one class or in none.
    std::size_t run_count() const { return run_starts_.size(); }

private:
    std::size_t run_of(char32_t character) const;
    void number_classes();

    std::vector<char32_t> run_starts_;
    std::vector<int> class_of_run_;
    std::vector<CharacterSet> classes_;
};

}  // namespace rcma::lab
