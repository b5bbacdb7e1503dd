#include "lab/marking/regular/automaton_layouts.hpp"

#include <fmt/core.h>

#include <algorithm>

#include "lab/automaton/line_reader.hpp"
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

bool is_graph_line(const AnswerLine& line) {
    const AnswerPieces words = words_and_sets_of(line.piece);
    return words.size() > 1 && words[1].text == "(start)";
}

bool is_transition_table(const AnswerPieces& rows, bool has_declarations) {
    if (rows.size() < 2) return false;
    const HeadedTable table(rows.front());
    const std::string_view corner = table.titles().front().text;
    const bool has_bars = rows.front().text.find('|') != std::string_view::npos;
    const bool is_titled = corner == "δ" || table.column_titled({"state", "delta", "from"}) == 0U ||
                           (has_bars && (corner.empty() || table.column_titled({"state", "states"})));
    // The letter may be `=` or the state be called `state`, but `delta (q0, a) = q1` is no heading.
    if (is_titled && table.titles().size() > 1 && !table.titles()[1].text.starts_with('('))
        return has_bars || table.titles().size() != 3 || character_count(table.titles()[2].text) == 1;
    const auto has_start_mark = [](AnswerPiece row) {
        return without_marks(row.text.starts_with('|') ? row.part(1) : row).is_start;
    };
    if (std::any_of(rows.begin() + 1, rows.end(), has_start_mark)) return true;
    const auto is_letter = [](AnswerPiece title) { return character_count(title.text) == 1; };
    return has_declarations && table.titles().size() != 3 &&
           std::all_of(table.titles().begin(), table.titles().end(), is_letter);
}

class LayoutReader {
public:
    LayoutReader(std::string_view text, WrittenAutomaton declared)
        : text_(text), result_{std::move(declared)} {}

    LaidOutAutomaton read_table(const AnswerPieces& rows) && {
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
        const std::vector<Column> columns = lists_edges ? std::vector<Column>() : columns_of(table);
        for (auto row = rows.begin() + 1; row != rows.end(); ++row) {
            const MarkedName marked = without_marks(*row);
            AnswerPieces cells = table.cells_in(marked.rest);
            if (lists_edges) {
                add_edge(state_in_cell(text_, cells[0]), labels_in(cells[1]), cells[2], row->span);
            } else {
                read_row(columns, cells, marked);
            }
        }
        return std::move(result_);
    }

    // A state's line has its marks and edges. Lines that are indented further belong to it too.
    LaidOutAutomaton read_graph(const std::vector<AnswerLine>& lines) && {
        std::optional<WrittenName> state;
        std::size_t indent = 0;
        for (const AnswerLine& line : lines) {
            const bool is_edge = line.piece.text.starts_with("--");
            if (state && is_edge) {
                read_graph_edges(*state, line.piece);
            } else if (state && line.indent > indent + 2 && !has_graph_signs(line.piece)) {
                result_.remarks.push_back({StateRemark::Kind::action, *state, line.piece});
            } else {
                state = read_graph_state(line.piece);
                indent = line.indent;
            }
        }
        return std::move(result_);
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
                columns[column].labels = labels_in(table.titles()[column]);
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
            add_state(name.rest, row.is_start || name.is_start, row.is_final || name.is_final);
        for (std::size_t column = 0; column < cells.size(); ++column)
            read_cell(state, columns[column], cells[column]);
    }

    void read_cell(const WrittenName& state, const Column& column, AnswerPiece cell) {
        const bool is_blank = cell.text.empty() || cell.text == "-" || cell.text == "—" || cell.text == "–";
        switch (column.kind) {
        case Column::Kind::state: return;
        case Column::Kind::letters:
            if (!is_blank) add_edge(state, column.labels, cell, cell.span);
            return;
        case Column::Kind::edges: return read_listed_edges(state, cell);
        case Column::Kind::start:
        case Column::Kind::final: {
            auto& names =
                column.kind == Column::Kind::start ? result_.written.starts : result_.written.finals;
            if (!names) names.emplace();
            const bool is_ticked =
                cell.text == "*" || cell.text == "x" || cell.text == "✓" || cell.text == "->";
            if (!is_blank && (is_ticked || truth_of_entry(cell))) names->push_back(state);
            return;
        }
        case Column::Kind::remark:
            if (!is_blank || column.remark != StateRemark::Kind::action)
                result_.remarks.push_back({column.remark, state, cell});
            return;
        }
    }

    // a → 1  [0-9] → 2
    void read_listed_edges(const WrittenName& state, AnswerPiece cell) {
        const AnswerPieces words = words_of(cell);
        for (std::size_t at = 0; at < words.size(); at += 3) {
            if (at + 2 >= words.size() || (words[at + 1].text != "→" && words[at + 1].text != "->"))
                throw Misreading{"syntax", words[at].span, "expected an edge here", "write a -> q1"};
            add_edge(state, labels_in(words[at]), words[at + 2], join(words[at].span, words[at + 2].span));
        }
    }

    static bool has_graph_signs(AnswerPiece line) {
        return line.text.find("-->") != std::string_view::npos || line.text.ends_with("(start)") ||
               line.text.ends_with("(final)");
    }

    WrittenName read_graph_state(AnswerPiece line) {
        const AnswerPiece name = words_and_sets_of(line).front();
        AnswerPiece rest = line.part(name.text.size());
        const auto take = [&](std::string_view mark) {
            const bool has_mark = rest.text.starts_with(mark);
            if (has_mark) rest = rest.part(mark.size());
            return has_mark;
        };
        const bool is_start = take("(start)");
        WrittenName state = add_state(name, is_start, take("(final)"));
        read_graph_edges(state, rest);
        return state;
    }

    void read_graph_edges(const WrittenName& state, AnswerPiece rest) {
        while (!rest.text.empty()) {
            const std::size_t head = rest.text.find("--> ", 3);
            if (!rest.text.starts_with("--") || head == std::string_view::npos)
                throw Misreading{"syntax", rest.span, "expected an edge here", "write --a--> q1"};
            const std::size_t end = rest.text.find(" --", head + 4);
            add_edge(state, labels_in(rest.part(2, head)), rest.part(head + 4, end), rest.part(0, end).span);
            rest = rest.part(end);
        }
    }

    WrittenNames labels_in(AnswerPiece piece) const {
        LineReader line(text_, piece.span);
        WrittenNames labels = line.take_labels();
        if (!line.at_end()) line.fail("a comma", "part several letters by commas, as in a, b");
        return labels;
    }

    // A transition to a dash leads nowhere, but makes the state known even if it has no edges.
    WrittenName add_state(AnswerPiece name, bool is_start, bool is_final) {
        WrittenName state = state_in_cell(text_, name);
        WrittenAutomaton& written = result_.written;
        if (is_start) (written.starts ? *written.starts : written.starts.emplace()).push_back(state);
        if (is_final) (written.finals ? *written.finals : written.finals.emplace()).push_back(state);
        written.transitions.push_back(
            {WrittenTransition::Form::function, {state}, {{"-"}}, {{"-"}}, name.span});
        return state;
    }

    void add_edge(const WrittenName& from, const WrittenNames& labels, AnswerPiece to, Span span) {
        result_.written.transitions.push_back(
            {WrittenTransition::Form::function, {from}, labels, {state_in_cell(text_, to)}, span});
    }

    std::string_view text_;
    LaidOutAutomaton result_;
};

}  // namespace

std::optional<LaidOutAutomaton> read_automaton_layout(std::string_view text,
                                                      const std::vector<AnswerLine>& lines,
                                                      Diagnostics& diagnostics) {
    try {
        if (std::any_of(lines.begin(), lines.end(), is_graph_line))
            return LayoutReader(text, {}).read_graph(lines);
        AnswerPieces rows;
        std::string declarations(text.size(), '\n');
        for (const AnswerLine& line : lines) {
            if (is_declaration(line.piece)) {
                declarations.replace(line.piece.span.begin, line.piece.text.size(), line.piece.text);
            } else {
                rows.push_back(line.piece);
            }
        }
        if (!is_transition_table(rows, rows.size() < lines.size())) return std::nullopt;
        declarations.erase(declarations.find_last_not_of('\n') + 1);
        return LayoutReader(text, read_automaton_lines(declarations, diagnostics)).read_table(rows);
    } catch (const LineMistake& mistake) {
        throw Misreading{"syntax", mistake.span, mistake.message, mistake.hint};
    }
}

WrittenName state_in_cell(std::string_view text, AnswerPiece cell) {
    WrittenNames names;
    try {
        LineReader line(text, cell.span);
        do {
            names.push_back(line.take_name());
            line.take_if(",");
        } while (!line.at_end());
    } catch (const LineMistake& mistake) {
        throw Misreading{"syntax", mistake.span, mistake.message, mistake.hint};
    }
    WrittenName name = names.size() == 1 ? names.front() : WrittenName{.span = cell.span, .members = names};
    sort_members(name);
    return name;
}

void sort_members(WrittenName& name) {
    if (!name.members) return;
    std::vector<std::string> texts;
    for (const WrittenName& member : *name.members) texts.push_back(member.text);
    std::sort(texts.begin(), texts.end(), [](const std::string& one, const std::string& other) {
        return one.size() != other.size() ? one.size() < other.size() : one < other;
    });
    name.text = "{" + joined(texts, ",") + "}";
}

}  // namespace rcma::lab
