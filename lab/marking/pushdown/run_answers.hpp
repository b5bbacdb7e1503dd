// What answers about the runs of pushdown automata and of LR parsers share: the columns of their tables, and
// the lines that say whether the word is accepted.
#pragma once

#include "lab/marking/answer_text.hpp"

namespace rcma::lab {

struct StatedOutcome {
    bool is_accepted = false;
    Span span;
};

// Reads "accept", "rejected", "error" and "The word is accepted", whatever follows that.
std::optional<bool> outcome_spelled(AnswerPiece piece);

// Gives all such lines. The printed title and sentence are among them, which answer_lines() leaves out.
std::vector<StatedOutcome> stated_outcomes(std::string_view answer);

// As cells_of(), but a brace on the stack and one in the rest of the word do not make a set.
std::vector<AnswerPiece> run_cells(AnswerPiece line, bool is_framed = false);

// The Dragon Book has the symbols in a column beside the stack of states.
enum class RunColumn { step, stack, symbols, rest, move };

// Gives nothing if the cells are no heading. Otherwise it reports a column that is unknown, or there twice.
std::optional<std::vector<RunColumn>> run_columns(const std::vector<AnswerPiece>& cells,
                                                  Diagnostics& diagnostics);

// Gives the first line, which is the title if the answer has been printed.
std::string_view first_answer_line(std::string_view answer);

}  // namespace rcma::lab
