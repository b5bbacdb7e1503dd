#include "lab/marking/bottom_up/lr_table_reader.hpp"

#include <algorithm>
#include <set>

#include "lab/steps/wording.hpp"

namespace rcma::lab {
namespace {

// An LR(0) table may give one action for all columns of a row. Those make at most so many entries.
constexpr std::size_t max_spread_actions = 500'000;

bool names_gotos(AnswerPiece word) {
    const std::string bare = bare_word(word.text);
    return bare == "goto" || bare == "gotos" || bare == "delta" || word.text == "δ";
}

bool names_actions(AnswerPiece word) {
    return bare_word(word.text) == "action" || bare_word(word.text) == "actions";
}

bool is_table_corner(AnswerPiece cell) {
    const std::string bare = bare_word(cell.text);
    return cell.text.empty() || cell.text == "#" || bare == "state" || bare == "states" ||
           names_gotos(cell) || names_actions(cell);
}

// It starts as "q0:", "q0 =", "State 0" or an item does, and so not as a row. It has at least two words.
bool describes_state(const std::vector<AnswerPiece>& words) {
    const std::string_view second = words[1].text;
    return words.front().text.ends_with(':') || bare_word(words.front().text) == "state" ||
           has_rule_arrow(words.front()) || second == "=" || second == "->" || second == "→";
}

// The symbol in action[q, X] may be a bracket itself, so the one counts that has the equals sign behind it.
std::size_t closing_bracket(std::string_view text, std::size_t comma, char bracket) {
    for (std::size_t at = text.find(bracket, comma); at != std::string_view::npos;
         at = text.find(bracket, at + 1)) {
        const std::size_t sign = text.find_first_not_of(' ', at + 1);
        if (sign != std::string_view::npos && (text[sign] == '=' || text[sign] == ':')) return at;
    }
    return std::string_view::npos;
}

// Splits "s6 on +; E,1 on ), $" behind each word that ends in that sign, and is not just the sign.
std::vector<AnswerPiece> split_behind_words(AnswerPiece list, char sign) {
    std::vector<AnswerPiece> parts;
    std::size_t begin = 0;
    for (const AnswerPiece& word : words_of(list)) {
        const std::size_t end = word.span.end - list.span.begin;
        if (word.text.size() < 2 || !word.text.ends_with(sign)) continue;
        parts.push_back(list.part(begin, end - 1));
        begin = end;
    }
    parts.push_back(list.part(begin));
    return parts;
}

}  // namespace

std::optional<int> LrTableReader::state_named(AnswerPiece name) {
    if (!LrStateNames::is_name(name.text)) {
        diagnostics_.error("syntax", name.span, "expected the name of a state")
            .note("a name is one word, such as q3 or 3");
        return std::nullopt;
    }
    const int number = names_.number_of(name.text);
    if (number == std::ssize(answer_.states)) answer_.states.push_back({.span = name.span});
    answer_.states[number].name = names_.name(number);
    return number;
}

void LrTableReader::read_items(int state, AnswerPiece items) {
    const std::optional<std::vector<StatedLrItem>> stated = parts_.items(items, diagnostics_);
    if (!stated) return;
    answer_.states[state].items.insert(answer_.states[state].items.end(), stated->begin(), stated->end());
    answer_.has_items = true;
}

std::optional<LrTableReader::Column> LrTableReader::column_named(AnswerPiece heading,
                                                                 bool has_only_targets) const {
    const std::optional<Symbol> symbol = parts_.symbols().symbol_spelled(heading.text);
    if (symbol && (has_only_targets || !parts_.table().grammar().is_terminal(*symbol)))
        return Column{Column::Kind::target, *symbol};
    if (const std::optional<int> column = parts_.column_spelled(heading))
        return Column{Column::Kind::action, *column};
    const std::string word = bare_word(heading.text);
    if (word == "action") return Column{Column::Kind::only_action};
    if (word == "actions") return Column{Column::Kind::action_list};
    if (word == "gotos") return Column{Column::Kind::goto_list};
    if (word == "items" || word == "kernel") return Column{Column::Kind::items};
    return std::nullopt;
}

bool LrTableReader::read_heading(AnswerPiece line) {
    const bool is_framed = line.text.ends_with('|') && line.text.starts_with('|');
    std::vector<AnswerPiece> cells = parts_.cells(line, is_framed);
    const auto is_symbol = [&](AnswerPiece cell) {
        return parts_.symbols().symbol_spelled(cell.text).has_value();
    };
    const bool is_all_symbols = std::all_of(cells.begin() + 1, cells.end(), is_symbol);
    // A tab at the start of a line has been trimmed with the spaces.
    if (!has_heading() && is_all_symbols && is_symbol(cells.front()))
        cells.insert(cells.begin(), line.part(0, 0));
    const bool has_corner =
        is_table_corner(cells.front()) || (!has_heading() && bare_word(cells.front().text) == "q");
    if (cells.size() < 2 || !has_corner) return false;
    // Books have a row above the heading that only names the two parts.
    if (std::all_of(cells.begin(), cells.end(), is_table_corner) && bare_word(cells.back().text) != "gotos" &&
        bare_word(cells.back().text) != "action")
        return true;

    const auto is_only_action = [&](AnswerPiece cell) {
        return bare_word(cell.text) == "action" && !is_symbol(cell);
    };
    const bool has_only_targets =
        names_gotos(cells.front()) || std::any_of(cells.begin() + 1, cells.end(), is_only_action);
    is_framed_ = is_framed;
    aligned_.reset();
    columns_.clear();
    for (std::size_t number = 1; number < cells.size(); ++number) {
        const std::optional<Column> column = column_named(cells[number], has_only_targets);
        if (!column) {
            diagnostics_
                .error("unknown-symbol", cells[number].span,
                       quote(cells[number].text) + " is no column of the table")
                .note("the columns are the terminals, $ and the nonterminals");
            break;
        }
        columns_.push_back(*column);
    }
    return true;
}

void LrTableReader::read_row(AnswerPiece line) {
    std::vector<AnswerPiece> cells = parts_.cells(line, is_framed_);
    while (cells.size() > columns_.size() + 1 && cells.back().text.empty()) cells.pop_back();
    if (cells.size() > columns_.size() + 1) {
        diagnostics_
            .error("syntax", line.span,
                   has_heading() ? "this row has more cells than its heading" : "this table has no heading")
            .note("its first row names the columns, as in '| a | b | $ | S'");
        return;
    }
    const std::optional<int> state = begin_row(cells.front(), line.span);
    if (!state) return;
    for (std::size_t number = 1; number < cells.size() && !diagnostics_.has_errors(); ++number)
        read_cell(*state, columns_[number - 1], cells[number]);
}

std::optional<int> LrTableReader::begin_row(AnswerPiece name, Span span) {
    const std::optional<int> state = state_named(name);
    if (!state) return std::nullopt;
    if (!answer_.states[*state].row) answer_.states[*state].row = span;
    if (answer_.states[*state].items.empty()) answer_.states[*state].span = name.span;
    return state;
}

// Without `$`, a heading could be an edge. But a table of gotos, which has none, may follow that of actions.
bool LrTableReader::read_aligned_heading(const AnswerLine& line, const std::vector<AnswerPiece>& words) {
    if (words.size() > 1 && std::all_of(words.begin(), words.end(), is_table_corner)) return true;
    std::vector<Column> columns;
    bool has_end = false;
    bool has_actions = false;
    for (std::size_t number = is_table_corner(words.front()) ? 1 : 0; number < words.size(); ++number) {
        const std::optional<Column> column = column_named(words[number], false);
        if (!column || column->kind > Column::Kind::target) return false;
        columns.push_back(*column);
        has_end = has_end || words[number].text == "$";
        has_actions = has_actions || column->kind == Column::Kind::action;
    }
    if (columns.empty() || !(has_end || (aligned_ && !has_actions))) return false;
    columns_ = std::move(columns);
    aligned_.emplace(line, columns_.size());
    return true;
}

bool LrTableReader::read_aligned(const AnswerLine& line) {
    const std::vector<AnswerPiece> words = words_of(line.piece);
    if (read_aligned_heading(line, words)) return true;
    if (words.size() < 2) return false;
    if (describes_state(words)) aligned_.reset();
    if (!aligned_) return false;
    const std::optional<std::vector<AlignedColumns::Cell>> cells = aligned_->cells_in(line);
    if (!cells) {
        diagnostics_.error("syntax", line.piece.span, "cannot tell the columns of this row's entries")
            .note("put each entry right under its symbol, or part the cells by |");
    } else if (const std::optional<int> state = begin_row(words.front(), line.piece.span)) {
        for (const AlignedColumns::Cell& cell : *cells) {
            if (!diagnostics_.has_errors()) read_cell(*state, columns_[cell.column], cell.piece);
        }
    }
    return true;
}

bool LrTableReader::read_equation(AnswerPiece line) {
    const std::size_t open = line.text.find_first_of("[(");
    if (open == std::string_view::npos) return false;
    const AnswerPiece function = line.part(0, open);
    if (!names_actions(function) && !names_gotos(function)) return false;
    const std::size_t comma = line.text.find(',', open);
    const std::size_t close = closing_bracket(line.text, comma, line.text[open] == '[' ? ']' : ')');
    const std::optional<Column> column =
        close == std::string_view::npos ? std::nullopt
                                        : column_named(line.part(comma + 1, close), names_gotos(function));
    if (!column || column->kind > Column::Kind::target) {
        diagnostics_.error("syntax", line.span, "expected a state, a symbol and an entry")
            .note("write action[q0, a] = s3 or goto[q0, A] = q1");
    } else if (const std::optional<int> state = state_named(line.part(open + 1, comma))) {
        read_cell(*state, *column, line.part(close + 1).part(1));
    }
    return true;
}

void LrTableReader::read_cell(int state, Column column, AnswerPiece cell) {
    if (column.kind == Column::Kind::action) return read_actions(state, column.number, cell);
    if (cell.text.empty() || cell.text == "-") return;
    if (column.kind == Column::Kind::target) return read_target(state, column.number, cell);
    if (column.kind == Column::Kind::only_action) return read_only_action(state, cell);
    if (column.kind == Column::Kind::items) return read_items(state, cell);
    read_list(state, cell, column.kind == Column::Kind::goto_list);
}

void LrTableReader::read_actions(int state, int column, AnswerPiece cell) {
    answer_.states[state].cells[column].span = cell.span;
    for (const StatedLrAction& action :
         parts_.actions(cell, diagnostics_).value_or(std::vector<StatedLrAction>()))
        add_action(state, column, action);
}

void LrTableReader::read_only_action(int state, AnswerPiece cell) {
    const int column_count = static_cast<int>(parts_.table().automaton().lookaheads.size());
    for (const StatedLrAction& action :
         parts_.actions(cell, diagnostics_).value_or(std::vector<StatedLrAction>())) {
        if (action.action.kind == LrAction::Kind::shift) only_shifts_.emplace_back(state, action);
        if (action.action.kind != LrAction::Kind::reduce) continue;
        spread_actions_ += column_count;
        if (spread_actions_ > max_spread_actions) {
            diagnostics_.error("limit", cell.span,
                               "the table has more than " + number_text(max_spread_actions) + " entries");
            return;
        }
        for (int column = 0; column < column_count; ++column) add_action(state, column, action);
    }
}

void LrTableReader::read_target(int state, Symbol symbol, AnswerPiece cell) {
    const std::optional<int> target = state_named(cell.part(cell.text.starts_with("goto ") ? 4 : 0));
    if (!target) return;
    answer_.states[state].table_edges.emplace(symbol, StatedLrEdge{*target, cell.span});
    // The lecture's goto table is all of δ, so it may have terminals too.
    answer_.has_gotos = answer_.has_gotos || !parts_.table().grammar().is_terminal(symbol);
}

// A large table is printed as "s6 on +; E,1 on ), $".
void LrTableReader::read_list(int state, AnswerPiece cell, bool has_targets) {
    constexpr std::size_t longest_entry = 200;
    for (const AnswerPiece& part : split_behind_words(cell, ';')) {
        const std::size_t on = part.text.substr(0, longest_entry).find(" on ");
        for (const AnswerPiece& name :
             split_behind_words(part.part(on == std::string_view::npos ? on : on + 4), ',')) {
            const std::optional<Column> column = column_named(name, has_targets);
            if (!column || column->kind > Column::Kind::target) {
                diagnostics_.error("syntax", part.span, "expected an entry and its columns")
                    .note("write s6 on +; E,1 on ), $");
            } else {
                read_cell(state, *column, part.part(0, on));
            }
            if (diagnostics_.has_errors()) return;
        }
    }
}

void LrTableReader::add_action(int state, int column, const StatedLrAction& action) {
    if (action.action.kind == LrAction::Kind::error) return;
    answer_.has_actions = true;
    answer_.states[state].cells[column].actions.push_back(action);
    const std::optional<int> target = action.argument ? state_named(*action.argument) : std::nullopt;
    if (!target) return;
    answer_.states[state].table_edges.emplace(parts_.table().terminal_of(column),
                                              StatedLrEdge{*target, action.span});
    answer_.has_shift_targets = true;
}

void LrTableReader::finish() {
    std::set<int> spread;
    for (const auto& [state, shift] : only_shifts_) {
        if (!spread.insert(state).second) continue;
        const StatedLrState& stated = answer_.states[state];
        std::vector<Symbol> terminals;
        for (const auto& [symbol, edge] : answer_.has_edges ? stated.edges : stated.table_edges) {
            if (parts_.table().grammar().is_terminal(symbol) && parts_.table().k() <= 1)
                terminals.push_back(symbol);
        }
        // With no such edge the shift is still there, and wrong.
        if (terminals.empty()) terminals.push_back(end_of_input);
        for (const Symbol terminal : terminals) add_action(state, terminal, shift);
    }
}

}  // namespace rcma::lab
