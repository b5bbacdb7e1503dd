#include "lab/marking/bottom_up/lr_parse_answer.hpp"

#include <algorithm>
#include <utility>

#include "lab/marking/pushdown/run_answers.hpp"

namespace rcma::lab {
namespace {

// Drops the "3." or "3)" that counts the lines of a list.
AnswerPiece without_line_number(AnswerPiece line) {
    const std::size_t end = line.text.find_first_not_of("0123456789");
    const bool is_counted = end > 0 && end != std::string_view::npos &&
                            std::string_view(".):").find(line.text[end]) != std::string_view::npos;
    return is_counted ? line.part(end + 1) : line;
}

// The lab prints an action as a sentence, whose beginning says what is done and whose rest says why.
AnswerPiece without_printed_reason(AnswerPiece cell) {
    if (!cell.text.ends_with('.')) return cell;
    std::size_t end = cell.text.size();
    for (const std::string_view sign :
         {", since ", ", whatever comes next", ": pop ", ". Reducing by ", ". In this conflict "})
        end = std::min(end, cell.text.find(sign));
    return cell.part(0, end);
}

class LrStepsReader {
public:
    LrStepsReader(const LrPartReader& parts, Diagnostics& diagnostics)
        : parts_(parts), diagnostics_(diagnostics) {}

    std::vector<StatedLrStep> read(const std::vector<AnswerPiece>& lines) && {
        for (const AnswerPiece& line : lines) {
            if (diagnostics_.has_errors()) break;
            if (run_cells(line).size() > 1) {
                read_row(line);
            } else {
                read_actions(without_line_number(line), {.span = line.span});
            }
        }
        return std::move(steps_);
    }

private:
    void read_row(AnswerPiece line) {
        const bool is_framed = line.text.starts_with('|') && line.text.ends_with('|');
        if (std::optional<std::vector<RunColumn>> columns =
                run_columns(run_cells(line, is_framed), diagnostics_)) {
            columns_ = std::move(*columns);
            is_framed_ = is_framed;
            return;
        }
        const std::vector<AnswerPiece> cells = run_cells(line, is_framed_);
        if (columns_.empty()) {
            columns_ = {RunColumn::stack, RunColumn::rest, RunColumn::move};
            if (cells.size() == 4) columns_.insert(columns_.begin(), RunColumn::step);
        }
        if (cells.size() > columns_.size()) {
            diagnostics_.error("syntax", cells.back().span, "this row has too many cells")
                .note("write each step as stack | rest | action");
            return;
        }
        StatedLrStep step{.span = line.span};
        AnswerPiece action;
        for (std::size_t number = 0; number < cells.size(); ++number) {
            if (columns_[number] == RunColumn::stack || columns_[number] == RunColumn::symbols)
                step.stacks.push_back(cells[number]);
            if (columns_[number] == RunColumn::rest) step.rest = cells[number];
            if (columns_[number] == RunColumn::move) action = cells[number];
        }
        if (action.text.empty()) return steps_.push_back(std::move(step));
        read_actions(action, std::move(step));
    }

    // The step is that of the first action.
    void read_actions(AnswerPiece piece, StatedLrStep step) {
        std::optional<bool> is_accepted = outcome_spelled(piece);
        if (piece.text.starts_with("Finish by ")) is_accepted = true;
        if (piece.text.find("Unexpected ") != std::string_view::npos ||
            piece.text.starts_with("The parser stops"))
            is_accepted = false;
        if (is_accepted) {
            step.action = {
                *is_accepted ? LrAction{LrAction::Kind::reduce, start_rule} : LrAction(), {}, piece.span};
            return steps_.push_back(std::move(step));
        }
        piece = without_printed_reason(piece);
        const std::optional<AnswerPiece> target = take_target(piece);
        const std::vector<StatedLrAction> actions =
            parts_.actions(piece, diagnostics_, true).value_or(std::vector<StatedLrAction>());
        for (const StatedLrAction& action : actions) {
            step.action = action;
            if (&action == &actions.back()) step.target = target;
            steps_.push_back(std::exchange(step, {.span = piece.span}));
        }
    }

    // Takes the "goto 3" or "and go to q3" from the end of the piece.
    static std::optional<AnswerPiece> take_target(AnswerPiece& piece) {
        for (const std::string_view sign : {" and go to ", ", go to ", ", goto ", " goto "}) {
            const std::size_t at = piece.text.rfind(sign);
            if (at == std::string_view::npos || !LrStateNames::is_name(piece.part(at + sign.size()).text))
                continue;
            return std::exchange(piece, piece.part(0, at)).part(at + sign.size());
        }
        return std::nullopt;
    }

    const LrPartReader& parts_;
    Diagnostics& diagnostics_;
    std::vector<StatedLrStep> steps_;
    std::vector<RunColumn> columns_;
    bool is_framed_ = false;
};

}  // namespace

std::vector<StatedLrStep> read_lr_steps(const LrPartReader& parts, const std::vector<AnswerPiece>& lines,
                                        Diagnostics& diagnostics) {
    return LrStepsReader(parts, diagnostics).read(lines);
}

}  // namespace rcma::lab
