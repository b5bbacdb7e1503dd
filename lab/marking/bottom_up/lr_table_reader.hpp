// Reads the entries of an answer's action and goto tables, and keeps the list of its states.
#pragma once

#include "lab/marking/bottom_up/lr_answer.hpp"
#include "lab/marking/grammar/aligned_columns.hpp"

namespace rcma::lab {

// Each function that reads reports its own errors.
class LrTableReader {
public:
    LrTableReader(const LrPartReader& parts, LrAnswer& answer, Diagnostics& diagnostics)
        : parts_(parts), answer_(answer), diagnostics_(diagnostics) {}

    // Gives the state of that name, and adds it if it is new.
    std::optional<int> state_named(AnswerPiece name);
    void read_items(int state, AnswerPiece items);

    // Gives false if the line is no table's heading.
    bool read_heading(AnswerPiece line);
    bool has_heading() const { return !columns_.empty(); }
    void read_row(AnswerPiece line);
    // Reads a heading or a row that is laid out with spaces alone. It gives false if the line is neither.
    bool read_aligned(const AnswerLine& line);
    // Reads "action[q0, int] = s3" and "goto[q0, E] = q1". It gives false if the line is neither.
    bool read_equation(AnswerPiece line);
    // Gives each shift that has named no column those of its state's edges, when all of these are known.
    void finish();

private:
    struct Column {
        enum class Kind { action, target, only_action, items, action_list, goto_list };

        Kind kind = Kind::action;
        int number = 0;  // This is an action's column, or a target's symbol.
    };

    std::optional<Column> column_named(AnswerPiece heading, bool has_only_targets) const;
    bool read_aligned_heading(const AnswerLine& line, const std::vector<AnswerPiece>& words);
    std::optional<int> begin_row(AnswerPiece name, Span span);
    void read_cell(int state, Column column, AnswerPiece cell);
    void read_actions(int state, int column, AnswerPiece cell);
    void read_only_action(int state, AnswerPiece cell);
    void read_target(int state, Symbol symbol, AnswerPiece cell);
    void read_list(int state, AnswerPiece cell, bool has_targets);
    void add_action(int state, int column, const StatedLrAction& action);

    const LrPartReader& parts_;
    LrAnswer& answer_;
    Diagnostics& diagnostics_;
    LrStateNames names_;
    std::vector<Column> columns_;  // The first cell of a row names its state, and has none.
    bool is_framed_ = false;
    std::optional<AlignedColumns> aligned_;  // It is there while the rows of such a table go on.
    std::vector<std::pair<int, StatedLrAction>> only_shifts_;
    std::size_t spread_actions_ = 0;
};

}  // namespace rcma::lab
