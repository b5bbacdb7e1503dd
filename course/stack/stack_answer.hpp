// Reads a drawing of the stack, and tells whether what it says about a cell is so.
#pragma once

#include "course/stack/stack_run.hpp"
#include "lab/marking/answer_text.hpp"

namespace rcma::course {

struct StatedCell {
    Cell address = 0;
    Span span;
    lab::AnswerPiece holds;
    lab::AnswerPiece value;  // These two may be empty.
    lab::AnswerPiece frame;
};

struct StatedPointer {
    bool is_sp = false;  // Otherwise it is FP.
    Cell value = 0;
    Span span;
};

struct StatedStack {
    std::vector<StatedCell> cells;
    std::vector<StatedPointer> pointers;
};

// A line is like "S[5]: saved R2 (n) = 3", "5 | n | 3 | fac | ← SP" or "SP = 5, FP = 4".
StatedStack read_stated_stack(std::string_view text, Diagnostics& diagnostics);

// Reads "5" or "S[5]".
std::optional<Cell> cell_address_in(std::string_view text);
bool names_cell(std::string_view text, const DrawnCell& cell);
bool gives_value_of(std::string_view text, const DrawnCell& cell);

}  // namespace rcma::course
