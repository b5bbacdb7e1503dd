// Reads an automaton's table, which has a row for each state and a column for each letter.
#include <fmt/core.h>

#include <algorithm>

#include "lab/marking/regular/layout_builder.hpp"
#include "lab/steps/wording.hpp"
#include "text/unicode.hpp"

namespace rcma::lab {
namespace {

struct MarkedName {
    AnswerPiece rest;
    bool is_start = false;
    bool is_final = false;
};

// Takes the marks `->` and `*` from the front.
MarkedName without_marks(AnswerPiece piece) {
    MarkedName name{piece};
    const auto take = [&](std::string_view mark, bool& has_mark) {
        if (has_mark || !name.rest.text.starts_with(mark) || name.rest.text == mark) return;
        has_mark = true;
        name.rest = name.rest.part(mark.size());
    };
    take("*", name.is_final);
    for (const std::string_view arrow : {"->", "-->", "=>", ">", "→", "⇒"}) take(arrow, name.is_start);
    take("*", name.is_final);
    return name;
}

// It is a line such as `start q0`, which may stand beside a table.
bool is_declaration(AnswerPiece line) {
    const std::string word = bare_word(line.text.substr(0, line.text.find_first_of(" \t:=")));
    const std::vector<std::string_view> words{"start",  "initial", "final", "accept",  "accepting",
                                              "finite", "dfa",     "nfa",   "alphabet"};
    return line.text.find('|') == std::string_view::npos &&
           (std::find(words.begin(), words.end(), word) != words.end() || line.text.starts_with("Σ ="));
}

// `δ = {…}`, `δ (q0, a) = q1` and the definition `state = a` start with a title too, but are no headings.
bool has_title_over_names(const HeadedTable& table, bool has_bars) {
    const AnswerPieces& titles = table.titles();
    if (titles.size() < 2) return false;
    const bool is_titled = titles[0].text == "δ" || table.column_titled({"state", "delta", "from"}) == 0U;
    if (has_bars) return is_titled || titles[0].text.empty() || table.column_titled({"state", "states"});
    const std::string_view second = titles[1].text;
    return is_titled && !titles[0].text.ends_with(':') &&
           second.find_first_of("(=:") == std::string_view::npos && second != "->" && second != "→";
}

bool is_transition_table(const AnswerPieces& rows, bool has_declarations) {
    if (rows.size() < 2) return false;
    const HeadedTable table(rows.front());
    if (has_title_over_names(table, rows.front().text.find('|') != std::string_view::npos)) return true;
    const auto has_start_mark = [](AnswerPiece row) {
        return without_marks(row.text.starts_with('|') ? row.part(1) : row).is_start;
    };
    if (std::any_of(rows.begin() + 1, rows.end(), has_start_mark)) return true;
    // A heading of nothing but letters could as well be a transition.
    const auto is_letter = [](AnswerPiece title) { return character_count(title.text) == 1; };
    if (!has_declarations || !std::all_of(table.titles().begin(), table.titles().end(), is_letter))
        return false;
    Diagnostics of_heading;
    read_automaton_lines(rows.front().text, of_heading);
    return of_heading.has_errors() && table.cell_count(rows[1]) > table.titles().size();
}

class TableLayoutReader {
public:
    TableLayoutReader(std::string_view text, WrittenAutomaton declared)
        : builder_{text, {std::move(declared)}} {}

    LaidOutAutomaton read(const AnswerPieces& rows) && {
        HeadedTable table(rows.front());
        const auto is_wider = [&](AnswerPiece row) {
            return table.cell_count(without_marks(row).rest) == table.titles().size() + 1;
        };
        const AnswerPiece first = table.titles().front();
        const bool is_letter =
            first.text != "δ" && (character_count(first.text) == 1 || first.text.starts_with('['));
        if (is_letter && std::any_of(rows.begin() + 1, rows.end(), is_wider)) table.add_corner();
        if ((rows.size() - 1) * table.titles().size() > max_table_cells) {
            throw Misreading{"limit", rows.front().span,
                             fmt::format("the table has more than {} cells", number_text(max_table_cells)),
                             "list the transitions instead, as in q0 a q1"};
        }
        const bool lists_edges = table.titles().size() == 3 && table.column_titled({"from"}) == 0U &&
                                 table.column_titled({"reads"}) == 1U && table.column_titled({"to"}) == 2U;
        has_blocks_ = table.column_titled({"block"}).has_value();
        const std::vector<Column> columns = lists_edges ? std::vector<Column>() : columns_of(table);
        for (auto row = rows.begin() + 1; row != rows.end(); ++row) {
            const MarkedName marked = without_marks(*row);
            AnswerPieces cells = table.cells_in(marked.rest);
            if (lists_edges) {
                builder_.add_edge(builder_.state_in(cells[0]), builder_.labels_in(cells[1]), cells[2],
                                  row->span);
            } else {
                read_row(columns, cells, marked);
            }
        }
        return std::move(builder_.result);
    }

private:
    static constexpr std::size_t max_table_cells = 200'000;

    struct Column {
        enum class Kind { state, letters, edges, start, final, remark };

        Kind kind = Kind::letters;
        StateRemark::Kind remark = StateRemark::Kind::set;
        WrittenNames labels;
    };

    // The table of a partition has a row for each old state, but the states of its automaton are the blocks.
    std::vector<Column> columns_of(const HeadedTable& table) const {
        std::vector<Column> columns(table.titles().size());
        const auto assign = [&](std::optional<std::size_t> column, const Column& meaning) {
            if (column) columns[*column] = meaning;
        };
        const auto remark = [](StateRemark::Kind kind) { return Column{Column::Kind::remark, kind}; };
        assign(table.column_titled({"edges"}), {Column::Kind::edges});
        assign(table.column_titled({"start", "initial"}), {Column::Kind::start});
        assign(table.column_titled({"final", "accepting"}), {Column::Kind::final});
        assign(table.column_titled({"set"}), remark(StateRemark::Kind::set));
        assign(table.column_titled({"new"}), remark(StateRemark::Kind::new_name));
        assign(table.column_titled({"action", "actionorstartof", "token"}),
               remark(StateRemark::Kind::action));
        const std::size_t names = table.column_titled({"state", "states"}).value_or(0);
        assign(names, remark(StateRemark::Kind::member));
        assign(table.column_titled({"block"}).value_or(names), {Column::Kind::state});
        for (std::size_t column = 0; column < columns.size(); ++column) {
            if (columns[column].kind == Column::Kind::letters)
                columns[column].labels = builder_.labels_in(table.titles()[column]);
        }
        return columns;
    }

    void read_row(const std::vector<Column>& columns, const AnswerPieces& cells, const MarkedName& row) {
        const auto is_state = [](const Column& column) { return column.kind == Column::Kind::state; };
        MarkedName name =
            without_marks(cells[std::find_if(columns.begin(), columns.end(), is_state) - columns.begin()]);
        if (name.rest.text.size() > 1 && name.rest.text.ends_with('*'))
            name = {name.rest.part(0, name.rest.text.size() - 1), name.is_start, true};
        const WrittenName state =
            builder_.add_state(name.rest, row.is_start || name.is_start, row.is_final || name.is_final);
        for (std::size_t column = 0; column < cells.size(); ++column)
            read_cell(state, columns[column], cells[column]);
    }

    void read_cell(const WrittenName& state, const Column& column, AnswerPiece cell) {
        const bool is_blank = cell.text.empty() || cell.text == "-" || cell.text == "—" || cell.text == "–";
        switch (column.kind) {
        case Column::Kind::state: return;
        case Column::Kind::letters:
            if (is_blank && has_blocks_) {
                throw Misreading{"syntax", cell.span, "this cell names no block",
                                 "in a partition, a missing edge leads to the block of the dead state ∅"};
            }
            if (!is_blank) builder_.add_edge(state, column.labels, cell, cell.span);
            return;
        case Column::Kind::edges: return read_listed_edges(state, cell);
        case Column::Kind::start:
        case Column::Kind::final: {
            auto& names = column.kind == Column::Kind::start ? builder_.result.written.starts
                                                             : builder_.result.written.finals;
            if (!names) names.emplace();
            const bool is_ticked =
                cell.text == "*" || cell.text == "x" || cell.text == "✓" || cell.text == "->";
            if (!is_blank && (is_ticked || truth_of_entry(cell))) names->push_back(state);
            return;
        }
        case Column::Kind::remark:
            if (!is_blank || column.remark != StateRemark::Kind::action)
                builder_.result.remarks.push_back({column.remark, state, cell});
            return;
        }
    }

    // a → 1  [0-9] → 2
    void read_listed_edges(const WrittenName& state, AnswerPiece cell) {
        const AnswerPieces words = words_of(cell);
        for (std::size_t at = 0; at < words.size(); at += 3) {
            if (at + 2 >= words.size() || (words[at + 1].text != "→" && words[at + 1].text != "->"))
                throw Misreading{"syntax", words[at].span, "expected an edge here", "write a -> q1"};
            builder_.add_edge(state, builder_.labels_in(words[at]), words[at + 2],
                              join(words[at].span, words[at + 2].span));
        }
    }

    LayoutBuilder builder_;
    bool has_blocks_ = false;
};

}  // namespace

std::optional<LaidOutAutomaton> read_table_layout(std::string_view text, const std::vector<AnswerLine>& lines,
                                                  Diagnostics& diagnostics) {
    AnswerPieces rows;
    // The declarations keep their places, so that the spans of their names hold for the answer.
    std::string declarations;
    for (const AnswerLine& line : lines) {
        if (is_declaration(line.piece)) {
            declarations.resize(line.piece.span.begin, ' ');
            declarations.append(line.piece.text).push_back('\n');
        } else {
            rows.push_back(line.piece);
        }
    }
    if (!is_transition_table(rows, !declarations.empty())) return std::nullopt;
    return TableLayoutReader(text, read_automaton_lines(declarations, diagnostics)).read(rows);
}

}  // namespace rcma::lab
