// The action table of an LR parser, and on paper its goto table too.
#include <fmt/core.h>

#include <algorithm>

#include "lab/bottom_up/topics/lr_figures.hpp"
#include "lab/grammar/notation.hpp"
#include "lab/steps/excerpt.hpp"
#include "lab/steps/wording.hpp"
#include "text/unicode.hpp"

namespace rcma::lab {
namespace {

// A larger table would be mostly blank, so each of its rows just lists its entries.
constexpr std::size_t max_grid_cells = 20'000;

// The lecture's tables have the operands first, then the brackets, and then the operators.
int column_group(const Grammar& grammar, Symbol terminal) {
    const std::string& name = grammar.name(terminal);
    if (is_name_character(name.front()) || is_foreign_letter(first_character(name).code)) return 0;
    return name.size() == 1 && std::string_view("()[]{}").find(name) != std::string_view::npos ? 1 : 2;
}

class LrTableDrawing {
public:
    LrTableDrawing(const LrTable& table, const LrScene& scene, const ShownStates& shown, bool is_whole)
        : table_(table), grammar_(table.grammar()), scene_(scene), shown_(shown), is_whole_(is_whole) {}

    Figure figure() const {
        std::vector<int> columns = filled_columns();
        const std::vector<Symbol> gotos = is_whole_ ? goto_columns() : std::vector<Symbol>();
        if (!is_whole_) {
            const Excerpt excerpt = rows_around(marked_column(columns), columns.size(), {});
            columns = {columns.data() + excerpt.begin, columns.data() + excerpt.end};
            const std::string note = excerpt.note("columns");
            return {"actions", "Actions", note.empty() ? shown_.note : note, Figure::Place::side,
                    grid(columns, gotos)};
        }
        const bool is_large = shown_.states.size() * (columns.size() + gotos.size()) > max_grid_cells;
        return {"actions", "Actions and gotos", shown_.note, Figure::Place::side,
                is_large ? list() : grid(columns, gotos)};
    }

private:
    std::vector<int> filled_columns() const {
        BitSet filled;
        for (const LrStateIndex state : shown_.states) filled.insert_all(table_.filled_columns(state));
        std::vector<int> columns = filled.members();
        const auto is_before = [&](Symbol one, Symbol other) {
            return std::pair(column_group(grammar_, one), one) <
                   std::pair(column_group(grammar_, other), other);
        };
        // The end of the input comes after all terminals, so a word comes after those that it begins.
        std::sort(columns.begin(), columns.end(), [&](int one, int other) {
            const Lookahead& first = table_.automaton().lookaheads[one];
            const Lookahead& second = table_.automaton().lookaheads[other];
            const auto [in_first, in_second] =
                std::mismatch(first.begin(), first.end(), second.begin(), second.end());
            if (in_first == first.end()) return false;
            return in_second == second.end() || is_before(*in_first, *in_second);
        });
        return columns;
    }

    std::vector<Symbol> goto_columns() const {
        BitSet nonterminals;
        for (const LrStateIndex state : shown_.states) {
            for (const LrState::Expansion& expansion : table_.state(state).expansions)
                nonterminals.insert(expansion.nonterminal);
        }
        return nonterminals.members();
    }

    std::size_t marked_column(const std::vector<int>& columns) const {
        const auto is_marked = [&](int column) { return scene_.entries.contains({scene_.centre, column}); };
        const auto found = std::find_if(columns.begin(), columns.end(), is_marked);
        return found != columns.end() ? found - columns.begin() : 0;
    }

    Table grid(const std::vector<int>& columns, const std::vector<Symbol>& gotos) const {
        Table grid{.heading = {Phrases{}}, .is_centred = true};
        for (const int column : columns)
            grid.heading.push_back({{column_text(table_, column), lookahead_meaning(table_, column)}});
        if (!gotos.empty()) grid.divided_before = grid.heading.size();
        for (const Symbol nonterminal : gotos) grid.heading.push_back({symbol_phrase(grammar_, nonterminal)});
        for (const LrStateIndex state : shown_.states) {
            Table::Row& row = grid.rows.emplace_back(Table::Row{{row_heading(state)}});
            for (const int column : columns) row.push_back(action_cell(state, column));
            for (const Symbol nonterminal : gotos) row.push_back(goto_cell(state, nonterminal));
            if (has_row(state)) continue;
            for (std::size_t cell = 1; cell < row.size(); ++cell) {
                for (Phrase& phrase : row[cell]) phrase.mark = Mark::hidden;
            }
        }
        return grid;
    }

    Table list() const {
        Table list{.heading = {Phrases{}, Phrases{{"Actions"}}, Phrases{{"Gotos"}}}};
        for (const LrStateIndex state : shown_.states) {
            list.rows.push_back({{row_heading(state)}, {}, {}});
            if (!has_row(state)) continue;
            list.rows.back()[1] = listed_actions(state);
            std::vector<std::string> gotos;
            for (const auto [symbol, target] : table_.state(state).transitions) {
                if (!grammar_.is_terminal(symbol))
                    gotos.push_back(
                        fmt::format("{} on {}", state_name(table_, target), grammar_.name(symbol)));
            }
            list.rows.back()[2] = {{joined(gotos, "; ")}};
        }
        return list;
    }

    // Gives "s6 on +; E,1 on ), $".
    Phrases listed_actions(LrStateIndex state) const {
        std::map<std::string, BitSet> columns_by_text;
        for (const int column : table_.filled_columns(state).members()) {
            const std::string text = text_of(action_cell(state, column));
            if (!text.empty()) columns_by_text[text].insert(column);
        }
        std::vector<std::string> parts;
        parts.reserve(columns_by_text.size());
        for (const auto& [text, columns] : columns_by_text)
            parts.push_back(text + " on " + joined(column_texts(table_, columns), ", "));
        return {{joined(parts, "; ")}};
    }

    bool has_row(LrStateIndex state) const { return !scene_.has_row || scene_.has_row(state); }

    Phrase row_heading(LrStateIndex state) const {
        const Mark mark = scene_.has_state(table_, state) ? mark_in(scene_.states, state) : Mark::hidden;
        return {state_name(table_, state), lr_state_meaning(state), mark};
    }

    // What precedences have ruled out keeps its room behind the rest.
    Phrases action_cell(LrStateIndex state, int column) const {
        const LrEntry entry = table_.entry(state, column);
        const bool is_ruled = !scene_.has_ruling || scene_.has_ruling(state, column);
        std::vector<LrAction> actions = is_ruled ? entry.kept : entry.asked;
        if (is_ruled && entry.action.kind == LrAction::Kind::error && !entry.is_unsettled()) actions.clear();
        Mark mark = mark_in(scene_.entries, {state, column});
        if (mark == Mark::none && actions.size() > 1) mark = Mark::fault;

        Phrases cell;
        for (const LrAction action : actions) {
            if (!cell.empty()) cell.push_back({.text = "/", .mark = mark});
            cell.push_back(
                {cell_text(state, column, action), lr_entry_meaning(table_, state, column, action), mark});
        }
        if (cell.empty() && mark != Mark::none)
            cell.push_back({" ", lr_entry_meaning(table_, state, column, {}), mark});
        for (const LrAction action : entry.asked) {
            if (scene_.has_ruling && std::find(actions.begin(), actions.end(), action) == actions.end())
                cell.push_back({.text = "/" + cell_text(state, column, action), .mark = Mark::hidden});
        }
        return cell;
    }

    std::string cell_text(LrStateIndex state, int column, LrAction action) const {
        if (action.kind != LrAction::Kind::shift || !is_whole_) return action_text(grammar_, action);
        return "s" + state_name(table_, *table_.state(state).after(table_.terminal_of(column))).substr(1);
    }

    Phrases goto_cell(LrStateIndex state, Symbol nonterminal) const {
        const std::optional<LrStateIndex> target = table_.state(state).after(nonterminal);
        if (!target) return {};
        return {{state_name(table_, *target), lr_transition_meaning(state, nonterminal)}};
    }

    const LrTable& table_;
    const Grammar& grammar_;
    const LrScene& scene_;
    const ShownStates& shown_;
    bool is_whole_;
};

}  // namespace

Figure lr_table_figure(const LrTable& table, const LrScene& scene, const ShownStates& shown, bool is_whole) {
    return LrTableDrawing(table, scene, shown, is_whole).figure();
}

}  // namespace rcma::lab
