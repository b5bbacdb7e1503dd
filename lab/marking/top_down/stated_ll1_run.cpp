#include "lab/marking/top_down/stated_ll1_run.hpp"

#include <algorithm>

namespace rcma::lab {
namespace {

using Ll1Column = std::optional<AnswerPiece> StatedLl1Step::*;

Ll1Column ll1_column_titled(std::string_view title) {
    const std::string word = bare_word(title);
    if (word == "step" || word == "nr" || title == "#") return &StatedLl1Step::number;
    if (word == "stack" || word == "pushdown") return &StatedLl1Step::stack;
    if (word == "word" || word == "input" || word.starts_with("rest") || word.starts_with("remaining"))
        return &StatedLl1Step::rest;
    if (word == "next" || word == "action" || word == "rule" || word == "move") return &StatedLl1Step::action;
    return nullptr;
}

std::vector<Ll1Column> ll1_columns_in(const std::vector<AnswerPiece>& cells) {
    std::vector<Ll1Column> columns;
    for (const AnswerPiece& cell : cells) {
        const Ll1Column column = ll1_column_titled(cell.text);
        if (column == nullptr || std::find(columns.begin(), columns.end(), column) != columns.end())
            return {};
        columns.push_back(column);
    }
    return columns;
}

// Without a heading row, the columns are the usual ones.
std::vector<Ll1Column> usual_ll1_columns(std::size_t count) {
    if (count == 1) return {&StatedLl1Step::action};
    if (count == 2) return {&StatedLl1Step::stack, &StatedLl1Step::rest};
    if (count == 3) return {&StatedLl1Step::stack, &StatedLl1Step::rest, &StatedLl1Step::action};
    return {&StatedLl1Step::number, &StatedLl1Step::stack, &StatedLl1Step::rest, &StatedLl1Step::action};
}

std::vector<AnswerPiece> trace_cells_of(const GrammarAnswerReader& reader, AnswerPiece line) {
    return reader.cells(line, line.text.starts_with('|') && line.text.ends_with('|'));
}

// Gives what stands behind the first word if that is one of those.
std::optional<AnswerPiece> behind_keyword(AnswerPiece piece, const std::vector<std::string_view>& keywords) {
    const std::size_t end = std::min(piece.text.find_first_of(" \t"), piece.text.size());
    const std::string word = bare_word(piece.text.substr(0, end));
    if (std::find(keywords.begin(), keywords.end(), word) == keywords.end()) return std::nullopt;
    return piece.part(end);
}

AnswerPiece before_text(AnswerPiece piece, std::string_view text) {
    return piece.part(0, piece.text.rfind(text));
}

}  // namespace

bool is_ll1_trace(const GrammarAnswerReader& reader, const std::vector<AnswerLine>& lines) {
    return std::any_of(lines.begin(), lines.end(), [&](const AnswerLine& line) {
        const std::vector<AnswerPiece> cells = trace_cells_of(reader, line.piece);
        const auto tells = [](const AnswerPiece& cell) {
            return bare_word(cell.text) == "stack" || behind_keyword(cell, {"match", "expand", "predict"}) ||
                   (cell.text.ends_with('$') && cell.text.size() > 1);
        };
        return cells.size() > 2 || std::any_of(cells.begin(), cells.end(), tells);
    });
}

std::optional<std::vector<StatedLl1Step>> read_ll1_trace(const GrammarAnswerReader& reader,
                                                         const std::vector<AnswerLine>& lines,
                                                         Diagnostics& diagnostics) {
    const auto heading = std::find_if(lines.begin(), lines.end(), [&](const AnswerLine& line) {
        return !ll1_columns_in(trace_cells_of(reader, line.piece)).empty();
    });
    const std::vector<Ll1Column> columns =
        heading != lines.end() ? ll1_columns_in(trace_cells_of(reader, heading->piece))
                               : usual_ll1_columns(trace_cells_of(reader, lines.front().piece).size());
    std::vector<StatedLl1Step> steps;
    for (auto line = lines.begin(); line != lines.end(); ++line) {
        if (line == heading) continue;
        const std::vector<AnswerPiece> cells = trace_cells_of(reader, line->piece);
        if (cells.size() != columns.size()) {
            diagnostics
                .error("syntax", line->piece.span,
                       "expected " + counted(static_cast<long long>(columns.size()), "cell") + " in this row")
                .note("a row of the trace looks like $ B a | a b $ | match a");
            return std::nullopt;
        }
        StatedLl1Step& step = steps.emplace_back(StatedLl1Step{.span = line->piece.span});
        for (std::size_t column = 0; column < cells.size(); ++column) step.*columns[column] = cells[column];
    }
    const auto number_of = [](const StatedLl1Step& step) {
        const std::string_view digits = step.number.value_or(AnswerPiece()).text;
        return std::pair(digits.size(), digits);
    };
    std::stable_sort(steps.begin(), steps.end(), [&](const StatedLl1Step& one, const StatedLl1Step& other) {
        return number_of(one) < number_of(other);
    });
    return steps;
}

std::optional<StatedLl1Action> read_ll1_action(const GrammarAnswerReader& reader, AnswerPiece piece,
                                               std::optional<Symbol> nonterminal_on_top,
                                               Diagnostics& diagnostics) {
    using Kind = StatedLl1Action::Kind;
    const bool is_rule = split_at_arrows(piece, rule_arrows()).size() > 1;
    const std::string whole = is_rule ? "" : bare_word(piece.text);
    if (whole == "accept" || whole == "accepted" || whole == "acc" || whole.starts_with("thestackisempty"))
        return StatedLl1Action{Kind::accept};
    if (whole == "error" || whole == "reject" || whole == "rejected" || piece.text.starts_with("Unexpected "))
        return StatedLl1Action{Kind::reject};
    const std::optional<AnswerPiece> matched =
        behind_keyword(piece, {"match", "read", "shift", "consume", "pop"});
    if (matched && !is_rule) {
        if (matched->text.empty()) return StatedLl1Action{Kind::match};
        const std::optional<Symbol> terminal = reader.terminal(before_text(*matched, ": it is"), diagnostics);
        return terminal ? std::optional(StatedLl1Action{Kind::match, start_rule, terminal}) : std::nullopt;
    }
    piece = behind_keyword(piece, {"expand", "predict", "apply"}).value_or(piece);
    piece = before_text(behind_keyword(piece, {"by", "with"}).value_or(piece), ", as M[");
    Diagnostics unheard;
    if (const std::optional<RuleIndex> rule = reader.rule(piece, unheard, nonterminal_on_top))
        return StatedLl1Action{Kind::expand, *rule};
    if (is_rule || piece.text.find_first_of("0123456789") != std::string_view::npos) {
        reader.rule(piece, diagnostics, nonterminal_on_top);
    } else {
        diagnostics.error("syntax", piece.span, "expected an action")
            .note("write a rule such as A -> a B, match, accept or error");
    }
    return std::nullopt;
}

}  // namespace rcma::lab
