// Reads the states that an answer names, and says what is wrong with a set that a letter should lead to.
#pragma once

#include <map>

#include "lab/marking/regular/headed_table.hpp"
#include "lab/regular/finite_automaton.hpp"

namespace rcma::lab {

// Finds states by their names as they can be typed: a dot for •, e for •e, and a set's members in any order.
class StateDirectory {
public:
    explicit StateDirectory(const FiniteAutomaton& automaton);

    std::optional<int> find(std::string_view name) const;
    // These two throw a Misreading. A set may be a single name.
    int state_in(AnswerPiece piece) const;
    StateSet set_in(AnswerPiece piece) const;

private:
    std::map<std::string, int, std::less<>> exact_;
    std::map<std::string, int, std::less<>> typed_;
    std::string hint_;
};

// Gives the members of "{a, b}", "a b" or "∅". They may be sets themselves.
AnswerPieces members_of_set(AnswerPiece piece);

// One state that a set should not have, or else one that it lacks.
struct SetFlaw {
    int state = 0;
    bool is_missing = false;
    std::string reason;
};

// The two sets must differ.
SetFlaw flaw_between(const StateSet& stated, const StateSet& right);

// One step on sets: from a set by a letter, or with no letter, from the start. The automaton must outlive it.
struct SetMove {
    const FiniteAutomaton& automaton;
    StateSet from;
    std::optional<char32_t> letter;

    StateSet result() const;
    // The set must differ from the result.
    SetFlaw flaw_of(const StateSet& stated) const;
    EntryMark mark(const StateSet& stated) const;
};

// The word ends with the move, and the answer has another set for it than the result.
Mistake set_mistake(const SetMove& move, const StateSet& stated, std::u32string_view word, Span span);

// Gives "{0, 2}" with all members, however many there are.
std::string whole_set_text(const FiniteAutomaton& automaton, const StateSet& set);
// Gives a sentence, with a space before it, on how to type the names that have a •, if there are any.
std::string typing_note(const FiniteAutomaton& automaton);

}  // namespace rcma::lab
