#include "lab/marking/top_down/stated_ll1_table.hpp"

#include <algorithm>

#include "lab/marking/grammar/aligned_columns.hpp"

namespace rcma::lab {
namespace {

// This is "M[S, a] = 0", taken apart.
struct PlacedLl1Entry {
    AnswerPiece row;
    AnswerPiece column;
    AnswerPiece entry;
};

// The terminal may be a bracket, a comma or `=` itself, so its place ends at a bracket with a sign behind it.
std::optional<PlacedLl1Entry> placed_entry_in(AnswerPiece line) {
    const std::size_t open = line.text.find_first_of("[(");
    if (open == std::string_view::npos || (open > 0 && bare_word(line.text.substr(0, open)) != "m") ||
        open > 2)
        return std::nullopt;
    const auto sides = split_at_sign(line.part(open + 1), {","});
    if (!sides) return std::nullopt;
    const AnswerPiece rest = sides->second;
    const char closing = line.text[open] == '[' ? ']' : ')';
    for (std::size_t at = rest.text.find(closing, 1); at != std::string_view::npos;
         at = rest.text.find(closing, at + 1)) {
        const std::size_t sign = rest.text.find_first_not_of(" \t", at + 1);
        if (sign != std::string_view::npos && (rest.text[sign] == '=' || rest.text[sign] == ':'))
            return PlacedLl1Entry{sides->first, rest.part(0, at), rest.part(sign + 1)};
    }
    return std::nullopt;
}

struct Ll1Grid {
    std::vector<std::optional<Symbol>> columns;  // That of the nonterminals has no terminal.
    bool is_framed = false;
    bool has_only_spaces = false;

    std::vector<AnswerPiece> cells_in(const GrammarAnswerReader& reader, AnswerPiece line) const {
        return has_only_spaces ? words_of(line) : reader.cells(line, is_framed);
    }
};

std::optional<Ll1Grid> grid_headed_by(const GrammarAnswerReader& reader, AnswerPiece line) {
    Ll1Grid grid{.is_framed = line.text.starts_with('|') && line.text.ends_with('|'),
                 .has_only_spaces = reader.cells(line, false).size() == 1};
    if (split_at_arrows(line, rule_arrows()).size() > 1) return std::nullopt;
    BitSet seen;
    for (const AnswerPiece& cell : grid.cells_in(reader, line)) {
        const std::optional<Symbol> symbol = reader.symbol_spelled(cell.text);
        const bool is_terminal = symbol && reader.grammar().is_terminal(*symbol);
        if (is_terminal && !seen.insert(*symbol)) return std::nullopt;
        grid.columns.push_back(is_terminal ? symbol : std::nullopt);
    }
    const auto others = std::count(grid.columns.begin(), grid.columns.end(), std::nullopt);
    if (others > 1 || seen.empty()) return std::nullopt;
    if (others == 0) grid.columns.insert(grid.columns.begin(), std::nullopt);
    return grid;
}

class Ll1TableReader {
public:
    Ll1TableReader(const GrammarAnswerReader& reader, Diagnostics& diagnostics)
        : reader_(reader), diagnostics_(diagnostics) {}

    std::optional<StatedLl1Table> read(const std::vector<AnswerLine>& lines) {
        const AnswerLine* heading = find_heading(lines);
        if (heading != nullptr && grid_.has_only_spaces && !grid_.columns.front())
            aligned_.emplace(*heading, grid_.columns.size() - 1);
        for (const AnswerLine& line : lines) {
            if (&line == heading) continue;
            const std::optional<PlacedLl1Entry> placed = placed_entry_in(line.piece);
            if (!(placed ? read_placed(*placed) : read_aligned_row(line))) return std::nullopt;
        }
        return std::move(table_);
    }

private:
    // Where digits are terminals, a row may look like a heading too. But it has no `$`, or is narrower.
    const AnswerLine* find_heading(const std::vector<AnswerLine>& lines) {
        const auto rank_of = [](const Ll1Grid& grid) {
            return std::pair(std::count(grid.columns.begin(), grid.columns.end(), end_of_input),
                             grid.columns.size());
        };
        const AnswerLine* heading = nullptr;
        for (const AnswerLine& line : lines) {
            std::optional<Ll1Grid> grid = grid_headed_by(reader_, line.piece);
            if (!grid || (heading != nullptr && rank_of(*grid) <= rank_of(grid_))) continue;
            grid_ = std::move(*grid);
            heading = &line;
        }
        return heading;
    }

    bool read_placed(const PlacedLl1Entry& placed) {
        const std::optional<Symbol> row = reader_.nonterminal(placed.row, diagnostics_);
        const std::optional<Symbol> column = reader_.terminal(placed.column, diagnostics_);
        return row && column && add({*row, *column}, placed.entry);
    }

    // A row that has a word for each column need not be aligned.
    bool read_aligned_row(const AnswerLine& line) {
        const std::vector<AnswerPiece> words = words_of(line.piece);
        const bool is_dense =
            words.size() == grid_.columns.size() && line.piece.text.find("  ") == std::string_view::npos;
        const auto cells = aligned_ && !is_dense ? aligned_->cells_in(line) : std::nullopt;
        if (!cells) return read_row(line.piece);
        const std::optional<Symbol> row = reader_.nonterminal(words.front(), diagnostics_);
        return row && std::all_of(cells->begin(), cells->end(), [&](const AlignedColumns::Cell& cell) {
                   const std::optional<Symbol> terminal = grid_.columns[cell.column + 1];
                   return terminal && add({*row, *terminal}, cell.piece);
               });
    }

    // With bars or tabs, the empty cells at the end of a row may be left out.
    bool read_row(AnswerPiece line) {
        std::vector<AnswerPiece> cells = grid_.cells_in(reader_, line);
        const std::vector<std::optional<Symbol>>& columns = grid_.columns;
        const std::size_t names = std::find(columns.begin(), columns.end(), std::nullopt) - columns.begin();
        if (columns.empty()) {
            diagnostics_
                .error("syntax", line.span,
                       "expected an entry, or a heading row that has the grammar's terminals")
                .note("write M[A, a] = A -> a B, or a grid with bars under a row such as M | a | b | $");
            return false;
        }
        if (cells.size() > columns.size() || cells.size() <= names ||
            (grid_.has_only_spaces && cells.size() < columns.size())) {
            diagnostics_
                .error("syntax", line.span,
                       "expected a nonterminal and a cell for each terminal of the heading")
                .note("part the cells by bars, or write - for an empty one");
            return false;
        }
        const std::optional<Symbol> row = reader_.nonterminal(cells[names], diagnostics_);
        if (!row) return false;
        for (std::size_t column = 0; column < cells.size(); ++column) {
            const std::optional<Symbol> terminal = columns[column];
            if (terminal && !add({*row, *terminal}, cells[column])) return false;
        }
        return true;
    }

    // The rules of a conflict may stand in several lines.
    bool add(Ll1Cell cell, AnswerPiece entry) {
        const std::optional<std::vector<StatedRule>> rules =
            read_ll1_entry(reader_, cell.nonterminal, entry, diagnostics_);
        if (!rules) return false;
        StatedLl1Entry& stated = table_[cell];
        stated.rules.insert(stated.rules.end(), rules->begin(), rules->end());
        stated.span = entry.span;
        return true;
    }

    const GrammarAnswerReader& reader_;
    Diagnostics& diagnostics_;
    Ll1Grid grid_;
    std::optional<AlignedColumns> aligned_;
    StatedLl1Table table_;
};

}  // namespace

std::optional<StatedLl1Table> read_ll1_table(const GrammarAnswerReader& reader,
                                             const std::vector<AnswerLine>& lines, Diagnostics& diagnostics) {
    return Ll1TableReader(reader, diagnostics).read(lines);
}

std::optional<std::vector<StatedRule>> read_ll1_entry(const GrammarAnswerReader& reader, Symbol row,
                                                      AnswerPiece entry, Diagnostics& diagnostics) {
    if (entry.text.empty() || entry.text == "-" || entry.text == "∅" || entry.text == "error")
        return std::vector<StatedRule>();
    if (entry.text.starts_with('{') && entry.text.ends_with('}'))
        entry = entry.part(1, entry.text.size() - 1);
    Diagnostics unheard;
    std::optional<std::vector<StatedRule>> rules = reader.rules(entry, unheard, row);
    if (rules && !rules->empty()) return rules;
    const std::optional<StatedForm> right = reader.form(entry, unheard);
    if (const std::optional<RuleIndex> rule =
            right && !entry.text.empty() ? reader.rule_of(row, symbols_in(*right)) : std::nullopt)
        return std::vector<StatedRule>{{*rule, entry.span}};
    if (entry.text.empty()) return rules;
    reader.rule(entry, diagnostics, row);
    return std::nullopt;
}

bool is_ll1_table_line(const GrammarAnswerReader& reader, AnswerPiece line) {
    const std::optional<Ll1Grid> grid = grid_headed_by(reader, line);
    return placed_entry_in(line) || (grid && grid->columns.size() > (grid->has_only_spaces ? 2 : 1));
}

}  // namespace rcma::lab
