// How the figures and sentences write a pushdown automaton. One that comes from a grammar knows more about
// its states and transitions, and says so in a subclass.
#pragma once

#include <functional>

#include "lab/pushdown/pushdown_automaton.hpp"
#include "lab/steps/construction.hpp"

namespace rcma::lab {

struct PushdownWord {
    std::vector<int> letters;  // One that the automaton lacks is negative.
    std::vector<std::string> texts;
};

class PushdownNotation {
public:
    explicit PushdownNotation(PushdownAutomaton automaton);
    virtual ~PushdownNotation() = default;

    const PushdownAutomaton& automaton() const { return automaton_; }

    virtual Meaning state_meaning(int state) const;
    virtual Meaning transition_meaning(int transition) const;
    // Gives what the transition does, as an order: "read a and replace 0 by 11".
    virtual std::string effect(int transition) const;
    // Spaces may part the letters, and must where a longer letter would be read otherwise.
    virtual PushdownWord read_word(std::string_view text) const;

    // If each state is one character, a stack is written without spaces, as on the slides.
    std::string_view separator() const { return has_short_names_ ? "" : " "; }
    // These are short enough for a sentence.
    std::string states_text(const StackWord& states) const;
    std::string letter_text(std::optional<int> letter) const;
    // Gives "3 states, 4 transitions".
    std::string size_text() const;

    // The function gives each transition's mark. The rows around `focus` are shown, or those of the chosen
    // one.
    Figure transition_table(std::size_t focus, const std::function<Mark(int)>& mark,
                            const Viewpoint& viewpoint, Figure::Place place) const;
    // Lists Q, q0 and F.
    Figure states_figure(const Viewpoint& viewpoint) const;

private:
    Phrase state_phrase(int state, Mark mark = Mark::none) const;
    Phrases states_phrases(const StackWord& states, int transition, Mark mark) const;

    PushdownAutomaton automaton_;
    bool has_short_names_ = false;
};

using SharedPushdown = std::shared_ptr<const PushdownNotation>;

// Gives the text with a space or a control character made visible.
std::string visible_letter(const std::string& letter);

// Gives "transition 3", or "transitions 0 and 1".
std::string transitions_text(const std::vector<int>& transitions);

}  // namespace rcma::lab
