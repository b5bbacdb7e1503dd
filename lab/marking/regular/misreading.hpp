// What cannot be read in an answer about automata ends its reading, so it is thrown. The question or the
// blank that it was meant for catches it.
#pragma once

#include "lab/marking/answer_text.hpp"

namespace rcma::lab {

struct Misreading {
    std::string_view code;
    Span span;
    std::string message;
    std::string hint;
};

// Gives a mistake if there is one, and none if the answer is right so far.
using MistakeSearch = Result<std::optional<Mistake>, Refusal>;

// A question that reports a Misreading as an error.
class RegularQuestion : public Question {
public:
    Result<Marking, Refusal> mark(const Submission& answer, Diagnostics& diagnostics) const final;

protected:
    // What it gives does not count if it has reported an error.
    virtual MistakeSearch first_mistake(const Submission& answer, Diagnostics& diagnostics) const = 0;

    // Gives the worksheet that is a field for the whole answer.
    Worksheet answer_field(std::string title, std::vector<Figure> aids) const;
};

// Adds an empty cell to the last row of the table. A Misreading makes its entry unreadable.
void add_blank_cell(Worksheet& sheet, std::string name, std::string solution,
                    std::function<EntryMark(AnswerPiece entry)> mark);

// Reads the entry of a blank that asks yes or no.
bool truth_of_entry(AnswerPiece entry);

}  // namespace rcma::lab
