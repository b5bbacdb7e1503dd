#include "lab/marking/pushdown/computation_answer.hpp"

#include <algorithm>
#include <charconv>

#include "lab/marking/grammar/grammar_answers.hpp"

namespace rcma::lab {
namespace {

constexpr const char* configuration_hint = "write each configuration as (stack, rest), or as stack | rest";

// It is one of the sentences with which --steps goes through all branches.
bool is_printed_step(AnswerPiece cell) {
    return cell.text.ends_with('.') && (cell.text.find(", so ") != std::string_view::npos ||
                                        cell.text.find("The run branches, since ") != std::string_view::npos);
}

class ComputationReader {
public:
    ComputationReader(const ConfigurationSpellings& spellings, Diagnostics& diagnostics)
        : spellings_(spellings), diagnostics_(diagnostics) {}

    ComputationAnswer read(std::string_view text) && {
        answer_.outcomes = stated_outcomes(text);
        // The parents of such a page's first nodes are on another page.
        const bool is_tree_cut = text.find("Configurations (configurations ") != std::string_view::npos;
        if (is_tree_cut)
            diagnostics_.warning("unmarked", {}, "the tree is only an excerpt, so it is not marked");
        std::string_view heading;
        for (const AnswerLine& line : answer_lines(text, {"Configurations", "This branch", "Computation"})) {
            if (std::exchange(heading, line.heading) != line.heading) start_computation();
            if (heading != "Configurations") {
                read_line(line.piece);
            } else if (!is_tree_cut) {
                read_node(line);
            }
            if (diagnostics_.has_errors()) break;
        }
        start_computation();
        return std::move(answer_);
    }

private:
    void start_computation() {
        if (departure_) {
            diagnostics_.error("syntax", departure_->span, "no configuration follows this transition")
                .note("add the configuration that it leads to");
        }
        if (!current_.configurations.empty()) answer_.computations.push_back(std::move(current_));
        current_ = {};
        departure_.reset();
        columns_ = {RunColumn::stack, RunColumn::rest, RunColumn::move};
        is_framed_ = false;
    }

    void read_line(AnswerPiece line) {
        if (const std::optional<bool> is_accepted = outcome_spelled(line))
            return answer_.outcomes.push_back({*is_accepted, line.span});
        const std::vector<AnswerPiece> steps = split_at_arrows(line, {"⊢", "\u22A6", "|--", "|-", "=>", "⇒"});
        if (steps.size() == 1 && run_cells(line).size() > 1) return read_row(line);
        for (const AnswerPiece& step : steps) {
            if (!step.text.empty()) read_configurations(step);
        }
    }

    bool read_heading(AnswerPiece line) {
        const bool is_framed = line.text.ends_with('|');
        std::optional<std::vector<RunColumn>> columns = run_columns(run_cells(line, is_framed), diagnostics_);
        if (!columns) return false;
        start_computation();
        is_framed_ = is_framed;
        columns_ = std::move(*columns);
        if (std::count(columns_.begin(), columns_.end(), RunColumn::symbols) > 0) {
            diagnostics_.error("syntax", line.span, "unexpected column 'Symbols'")
                .note("states and stack symbols are the same, so the column Stack has them all");
        }
        return true;
    }

    void read_row(AnswerPiece line) {
        if (read_heading(line)) return;
        std::vector<AnswerPiece> cells = run_cells(line, is_framed_);
        // A tab at the start of a line has been trimmed with the spaces.
        if (current_.configurations.empty() && columns_.front() == RunColumn::move &&
            cells.size() + 1 == columns_.size())
            cells.insert(cells.begin(), line.part(0, 0));
        if (cells.size() > columns_.size()) {
            diagnostics_.error("syntax", cells.back().span, "this row has too many cells")
                .note(configuration_hint);
            return;
        }
        StatedConfiguration row{.stack = line.part(0, 0), .span = line.span};
        std::optional<AnswerPiece> transition;
        for (std::size_t number = 0; number < cells.size(); ++number) {
            if (columns_[number] == RunColumn::stack) row.stack = cells[number];
            if (columns_[number] == RunColumn::rest) row.rest = cells[number];
            if (columns_[number] == RunColumn::move && !cells[number].text.empty())
                transition = cells[number];
        }
        if (current_.configurations.empty()) names_departures_ = transition.has_value();
        add(row);
        if (transition) read_transition(*transition);
    }

    // A column that is empty in the first row has the transitions that lead to its rows. Any other has those
    // that lead on.
    void read_transition(AnswerPiece cell) {
        StatedConfiguration& row = current_.configurations.back();
        if (const std::optional<bool> outcome = outcome_spelled(cell)) {
            answer_.outcomes.push_back({*outcome, cell.span});
            // The last of the printed steps goes to the best of the branches.
            if (current_.has_branches || cell.text.starts_with("The word is rejected, since"))
                row.parent.reset();
        } else if (is_printed_step(cell)) {
            current_.has_branches = true;
            if (cell.text.starts_with("Turn to another branch.")) row.parent.reset();
        } else if (ConfigurationSpellings::is_transition(cell)) {
            (names_departures_ ? departure_ : row.transition) = cell;
        } else {
            diagnostics_.error("syntax", cell.span, "expected a transition")
                .note("write its number, or shift, expand or reduce with or without the rule");
        }
    }

    // The children of a node are set in by two spaces more, until a number takes the place of the spaces.
    void read_node(const AnswerLine& line) {
        constexpr std::string_view deep = "[depth ";
        if (current_.configurations.empty()) root_indent_ = line.indent;
        std::size_t depth = (line.indent - std::min(line.indent, root_indent_)) / 2;
        AnswerPiece node = line.piece;
        if (node.text.starts_with(deep)) {
            std::from_chars(node.text.data() + deep.size(), node.text.data() + node.text.size(), depth);
            node = node.part(node.text.find(']') + 1);
        }
        add(configuration_in(node));
        current_.has_branches = true;
        ancestors_.resize(std::min(depth, ancestors_.size()));
        if (!ancestors_.empty()) current_.configurations.back().parent = ancestors_.back();
        ancestors_.push_back(current_.configurations.size() - 1);
    }

    // A line may list stacks alone, as in "0, 11, 12, 2".
    void read_configurations(AnswerPiece piece) {
        const std::vector<AnswerPiece> parts = split_at_arrows(piece, {","});
        const auto is_stack = [&](const AnswerPiece& part) {
            return !part.text.empty() && is_some_stack(part);
        };
        // Where parentheses and the comma are states, a configuration can look like such a list.
        const bool is_enclosed = piece.text.starts_with('(') && piece.text.ends_with(')');
        if (parts.size() < 3 || is_enclosed || !std::all_of(parts.begin(), parts.end(), is_stack))
            return add(configuration_in(piece));
        for (const AnswerPiece& part : parts) add({.stack = part, .span = part.span});
    }

    StatedConfiguration configuration_in(AnswerPiece piece) {
        const bool has_parentheses = piece.text.starts_with('(') && piece.text.ends_with(')') &&
                                     piece.text.find(',') != std::string_view::npos;
        const AnswerPiece inside = has_parentheses ? piece.part(1, piece.text.size() - 1) : piece;
        const auto parted_at = [&](std::size_t at) {
            return StatedConfiguration{inside.part(0, at), inside.part(at + 1), piece.span};
        };
        const std::size_t gap = inside.text.rfind("  ");
        if (!has_parentheses && gap != std::string_view::npos) return parted_at(gap);
        // A comma that is a state or a letter has a space or a quote before it.
        for (std::size_t at = 1; at < inside.text.size(); ++at) {
            const bool is_quoted = inside.text.substr(at - 1, 3) == "','";
            if (inside.text[at] == ',' && inside.text[at - 1] != ' ' && !is_quoted) return parted_at(at);
        }
        if (has_parentheses) return parted_at(inside.text.rfind(','));
        const std::size_t space = inside.text.rfind(' ');
        if (space != std::string_view::npos && !is_some_stack(inside)) return parted_at(space);
        return {.stack = inside, .span = piece.span};
    }

    // Telling that takes time, so after many lines each text is taken for a stack.
    bool is_some_stack(AnswerPiece piece) {
        constexpr std::size_t most_comparisons = 20'000'000;
        if (comparisons_ > most_comparisons) return true;
        comparisons_ += std::min(most_comparisons / 20,
                                 piece.text.size() * spellings_.notation().automaton().states.size());
        return spellings_.is_stack(PlainSpelling(piece.text));
    }

    void add(StatedConfiguration configuration) {
        if (!is_some_stack(configuration.stack)) {
            diagnostics_
                .error("unknown-state", configuration.stack.span,
                       quote(configuration.stack.text) + " is no stack of the automaton's states")
                .note(configuration_hint);
        }
        if (!current_.configurations.empty()) configuration.parent = current_.configurations.size() - 1;
        configuration.transition = std::exchange(departure_, std::nullopt);
        current_.configurations.push_back(configuration);
    }

    const ConfigurationSpellings& spellings_;
    Diagnostics& diagnostics_;
    ComputationAnswer answer_;
    StatedComputation current_;
    std::vector<RunColumn> columns_{RunColumn::stack, RunColumn::rest, RunColumn::move};
    bool is_framed_ = false;
    bool names_departures_ = false;
    std::optional<AnswerPiece> departure_;  // This leads on from the last configuration.
    std::size_t root_indent_ = 0;
    std::vector<std::size_t> ancestors_;
    std::size_t comparisons_ = 0;
};

}  // namespace

ComputationAnswer read_computation_answer(const ConfigurationSpellings& spellings, std::string_view text,
                                          Diagnostics& diagnostics) {
    return ComputationReader(spellings, diagnostics).read(text);
}

}  // namespace rcma::lab
