#include "lab/marking/grammar/stated_sets.hpp"

#include <fmt/core.h>

#include <algorithm>

namespace rcma::lab {
namespace {

std::optional<LookaheadSetKind> set_kind_spelled(std::string_view text) {
    if (text.find_first_of("{(=") != std::string_view::npos) return std::nullopt;
    std::string word = bare_word(text);
    if (word.ends_with("sets")) word.resize(word.size() - 4);
    if (word.ends_with('1')) word.pop_back();
    if (word == "first") return LookaheadSetKind::first;
    if (word == "follow") return LookaheadSetKind::follow;
    if (word == "empty" || word == "nullable") return LookaheadSetKind::empty;
    if (word == "feps" || text == "F_ε" || text == "Fε") return LookaheadSetKind::first_terminals;
    return std::nullopt;
}

// This is "First(E) = …", taken apart.
struct SetEquation {
    LookaheadSetKind kind;
    AnswerPiece argument;
    AnswerPiece value;
};

std::optional<SetEquation> set_equation_in(AnswerPiece line) {
    const std::size_t open = line.text.find_first_of("([");
    if (open == std::string_view::npos) return std::nullopt;
    const std::optional<LookaheadSetKind> kind = set_kind_spelled(line.part(0, open).text);
    const auto sides = kind ? split_at_sign(line.part(open + 1), {":=", "=", ":"}) : std::nullopt;
    if (!kind || !sides || !(sides->first.text.ends_with(')') || sides->first.text.ends_with(']')))
        return std::nullopt;
    return SetEquation{*kind, sides->first.part(0, sides->first.text.size() - 1), sides->second};
}

// Without bars or tabs, the first word is a cell, and so is each set in braces behind it.
std::vector<AnswerPiece> set_cells_of(AnswerPiece line) {
    std::vector<AnswerPiece> cells = cells_of(line, line.text.starts_with('|') && line.text.ends_with('|'));
    if (cells.size() > 1) return cells;
    const auto sides = split_at_sign(line, {":", "="});
    if (sides && words_of(sides->first).size() == 1 && !sides->second.text.empty())
        return {sides->first, sides->second};
    cells.clear();
    std::size_t begin = 0;
    for (const AnswerPiece& word : words_of(line)) {
        const std::size_t end = word.span.end - line.span.begin;
        if (!cells.empty() && !word.text.ends_with('}') && word.text != "∅" && word.span.end != line.span.end)
            continue;
        cells.push_back(line.part(begin, end));
        begin = end;
    }
    return cells;
}

// The column of the nonterminals has no kind.
using SetColumns = std::vector<std::optional<LookaheadSetKind>>;

std::optional<SetColumns> set_columns_in(AnswerPiece line) {
    if (const std::optional<LookaheadSetKind> kind = set_kind_spelled(line.text))
        return SetColumns{std::nullopt, kind};
    std::vector<AnswerPiece> cells = cells_of(line, line.text.starts_with('|') && line.text.ends_with('|'));
    if (cells.size() == 1) cells = words_of(line);
    if (line.text.find_first_of("{=>") != std::string_view::npos) return std::nullopt;
    SetColumns columns;
    for (const AnswerPiece& cell : cells) columns.push_back(set_kind_spelled(cell.text));
    const auto others = std::count(columns.begin(), columns.end(), std::nullopt);
    if (others > 1 || columns.size() < 2) return std::nullopt;
    if (others == 0) columns.insert(columns.begin(), std::nullopt);
    return columns;
}

class LookaheadSetsReader {
public:
    LookaheadSetsReader(const GrammarAnswerReader& reader, LookaheadSetKind usual, Diagnostics& diagnostics)
        : reader_(reader), usual_(usual), diagnostics_(diagnostics) {}

    std::optional<StatedLookaheadSets> read(const std::vector<AnswerLine>& lines) {
        // The first heading row also holds for the rows above it.
        for (auto line = lines.begin(); line != lines.end() && !columns_; ++line)
            columns_ = set_columns_in(line->piece);
        for (const AnswerLine& line : lines) {
            if (const std::optional<SetEquation> equation = set_equation_in(line.piece)) {
                if (!read_equation(*equation)) return std::nullopt;
            } else if (std::optional<SetColumns> columns = set_columns_in(line.piece)) {
                columns_ = std::move(columns);
            } else if (!read_row(line.piece)) {
                return std::nullopt;
            }
        }
        return std::move(sets_);
    }

private:
    // Equal sets may stand in one line: First(E) = First(T) = {int}.
    bool read_equation(const SetEquation& first) {
        constexpr std::size_t most_in_line = 20;
        std::vector<SetEquation> chain{first};
        while (chain.size() < most_in_line) {
            const std::optional<SetEquation> next = set_equation_in(chain.back().value);
            if (!next) break;
            chain.push_back(*next);
        }
        return std::all_of(chain.begin(), chain.end(), [&](const SetEquation& each) {
            return add(each.kind, each.argument, chain.back().value);
        });
    }

    bool read_row(AnswerPiece line) {
        const std::vector<AnswerPiece> cells = set_cells_of(line);
        const SetColumns columns = columns_.value_or(
            cells.size() == 3 ? SetColumns{std::nullopt, LookaheadSetKind::first, LookaheadSetKind::follow}
                              : SetColumns{std::nullopt, usual_});
        if (cells.size() != columns.size()) {
            diagnostics_
                .error("syntax", line.span,
                       "expected a nonterminal and " +
                           counted(static_cast<long long>(columns.size()) - 1, "set"))
                .note(
                    "write First(A) = {eps, a} or Follow(A) = {$, b}, or a table with bars between its "
                    "cells");
            return false;
        }
        const AnswerPiece name =
            cells[std::find(columns.begin(), columns.end(), std::nullopt) - columns.begin()];
        for (std::size_t column = 0; column < cells.size(); ++column) {
            const std::optional<LookaheadSetKind> kind = columns[column];
            if (kind && !add(*kind, name, cells[column])) return false;
        }
        return true;
    }

    bool add(LookaheadSetKind kind, AnswerPiece name, AnswerPiece value) {
        const std::optional<Symbol> nonterminal = reader_.nonterminal(name, diagnostics_);
        if (!nonterminal) return false;
        std::optional<StatedTerminals> members =
            kind == LookaheadSetKind::empty ? emptiness_in(value) : reader_.terminals(value, diagnostics_);
        if (members) sets_.push_back({kind, *nonterminal, *members});
        return members.has_value();
    }

    std::optional<StatedTerminals> emptiness_in(AnswerPiece value) {
        if (const std::optional<bool> truth = truth_in(value.text))
            return StatedTerminals{.epsilon = *truth ? std::optional(value.span) : std::nullopt,
                                   .span = value.span};
        diagnostics_.error("syntax", value.span, "expected yes or no")
            .note("empty(A) says whether A derives ε");
        return std::nullopt;
    }

    const GrammarAnswerReader& reader_;
    LookaheadSetKind usual_;
    Diagnostics& diagnostics_;
    std::optional<SetColumns> columns_;
    StatedLookaheadSets sets_;
};

}  // namespace

std::string lookahead_set_title(LookaheadSetKind kind) {
    switch (kind) {
    case LookaheadSetKind::empty: return "empty";
    case LookaheadSetKind::first_terminals: return "F_ε";
    case LookaheadSetKind::first: return "First₁";
    case LookaheadSetKind::follow: return "Follow₁";
    }
    RCMA_UNREACHABLE("every kind of set has a title");
}

std::string lookahead_set_name(const Grammar& grammar, LookaheadSetKind kind, Symbol nonterminal) {
    return fmt::format("{}({})", lookahead_set_title(kind), grammar.name(nonterminal));
}

std::vector<LookaheadSetKind> set_kinds_named(AnswerPiece line) {
    if (const std::optional<SetEquation> equation = set_equation_in(line)) return {equation->kind};
    std::vector<LookaheadSetKind> kinds;
    for (const std::optional<LookaheadSetKind>& column : set_columns_in(line).value_or(SetColumns())) {
        if (column) kinds.push_back(*column);
    }
    return kinds;
}

std::vector<AnswerLine> take_set_lines(std::vector<AnswerLine>& lines) {
    const bool has_table = std::any_of(lines.begin(), lines.end(), [](const AnswerLine& line) {
        return set_columns_in(line.piece).has_value();
    });
    const auto is_set = [](const AnswerPiece& cell) {
        return cell.text == "∅" || (cell.text.starts_with('{') && cell.text.ends_with('}'));
    };
    const auto is_other = [&](const AnswerLine& line) {
        const std::vector<AnswerPiece> cells = set_cells_of(line.piece);
        return set_kinds_named(line.piece).empty() &&
               !(has_table && std::any_of(cells.begin(), cells.end(), is_set));
    };
    const auto sets = std::stable_partition(lines.begin(), lines.end(), is_other);
    std::vector<AnswerLine> taken(sets, lines.end());
    lines.erase(sets, lines.end());
    return taken;
}

std::optional<StatedLookaheadSets> read_lookahead_sets(const GrammarAnswerReader& reader,
                                                       const std::vector<AnswerLine>& lines,
                                                       LookaheadSetKind usual, Diagnostics& diagnostics) {
    return LookaheadSetsReader(reader, usual, diagnostics).read(lines);
}

}  // namespace rcma::lab
