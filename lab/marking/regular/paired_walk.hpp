// Walks through a student's DFA and the right one side by side. The pairs of states that words lead to show
// whether the two are the same but for their names, and else which words they treat differently.
#pragma once

#include "lab/marking/regular/misreading.hpp"
#include "lab/regular/dfa.hpp"

namespace rcma::lab {

// Gives one letter of each class that the labels of the two make.
Result<std::u32string, Refusal> letters_of_both(const FiniteAutomaton& one, const FiniteAutomaton& other);

// What a construction says against states that it does not have in that way.
struct DfaShapeReasons {
    std::string for_one_state;  // It says why two words lead to the same state.
    // It says why two of the right states are not one.
    std::function<std::string(int one, int other)> for_two_states;
    std::size_t most_dead_states = 1;
};

// Both automata must outlive it.
class PairedWalk {
public:
    // Either state is no_state where an edge is missing.
    struct Pair {
        int stated = no_state;
        int right = no_state;
        std::size_t before = 0;  // From that pair the letter has first led here.
        char32_t letter = 0;
    };

    static Result<PairedWalk, Refusal> of(const FiniteAutomaton& stated, int start, const Dfa& right);

    // Shorter words come first. The walk has ended early if there is a nondeterminism.
    const std::vector<Pair>& pairs() const { return pairs_; }
    std::u32string word_to(std::size_t pair) const;
    // Gives the place of the edge that has led to the pair, or else of the state that should have one.
    Span span_of_arrival(std::size_t pair) const;
    const std::optional<Mistake>& nondeterminism() const { return nondeterminism_; }
    // Finds states that are merged, or one too many. The two must have the same language.
    std::optional<Mistake> shape_mistake(const DfaShapeReasons& reasons) const;

private:
    PairedWalk(const FiniteAutomaton& stated, const Dfa& right) : stated_(&stated), right_(&right) {}

    Span span_of_edge(const Pair& pair) const;
    void note_nondeterminism(const std::u32string& word, std::pair<int, int> states, Span span,
                             std::string_view rule);
    Mistake two_words_mistake(std::size_t one, std::size_t other, std::string reason) const;

    const FiniteAutomaton* stated_;
    const Dfa* right_;
    std::vector<Pair> pairs_;
    std::optional<Mistake> nondeterminism_;
};

std::optional<Mistake> second_start_mistake(const FiniteAutomaton& stated);
// A dead state may stand in the answer although no word needs it.
std::optional<Mistake> unreachable_state_mistake(const FiniteAutomaton& stated);

}  // namespace rcma::lab
