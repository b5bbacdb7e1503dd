// The ways in which an answer may write the stacks, the rests and the transitions of a run.
//
// The slides write a stack without spaces, and a printed one may be cut by "…", so a text does not always
// tell which configuration it is. It is therefore held against those that are possible at its place.
#pragma once

#include "lab/marking/answer_text.hpp"
#include "lab/pushdown/stacks.hpp"
#include "lab/pushdown/topics/pushdown_notation.hpp"

namespace rcma::lab {

// It has no spaces, and ASCII for the dots, arrows, primes and subscripts.
struct PlainSpelling {
    explicit PlainSpelling(std::string_view written);

    std::string text;
};

class ConfigurationSpellings {
public:
    ConfigurationSpellings(SharedPushdown notation, PushdownWord word);

    const PushdownNotation& notation() const { return *notation_; }
    const PushdownWord& word() const { return word_; }

    // It is some row of states. A text that is too long to tell counts as one.
    bool is_stack(const PlainSpelling& written) const;
    bool spells_stack(const PlainSpelling& written, const Stacks& stacks, int stack) const;
    bool spells_rest(const PlainSpelling& written, std::size_t position) const;

    // It has the form of a transition: a number, "(11, b, 2)", "shift" or "reduce A -> a".
    static bool is_transition(AnswerPiece written);
    bool spells_transition(AnswerPiece written, int transition) const;

    // These give at most so many states or letters, and "…" for the others.
    std::string stack_text(const Stacks& stacks, int stack, std::size_t most) const;
    std::string rest_text(std::size_t position, std::size_t most) const;

private:
    SharedPushdown notation_;
    PushdownWord word_;
    std::vector<std::vector<std::string>> states_;  // The longer spellings of each come first.
    std::string letters_;                           // This is the whole word.
    std::vector<std::size_t> offsets_;              // There each position starts.
    bool has_short_letters_ = true;
};

}  // namespace rcma::lab
