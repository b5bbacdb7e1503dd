#include "lab/marking/bottom_up/lr_worksheets.hpp"

#include <fmt/core.h>

#include "lab/bottom_up/topics/conflict_wording.hpp"
#include "lab/bottom_up/topics/lr_figures.hpp"
#include "lab/grammar/notation.hpp"
#include "lab/marking/bottom_up/lr_conflict_marking.hpp"
#include "lab/marking/entry_marks.hpp"
#include "lab/steps/wording.hpp"

namespace rcma::lab {
namespace {

NamedLrState own_lr_state(const LrTable& table, LrStateIndex state) {
    return {state, state_name(table, state)};
}

std::vector<Figure> automaton_aids(const LrTable& table) {
    return {whole_lr_automaton(table),
            grammar_figure(table.grammar(), std::nullopt, {}, Figure::Place::side)};
}

std::optional<EntryMark> wrong_lr_target(const LrTable& table, LrStateIndex state, Symbol symbol,
                                         AnswerPiece name) {
    const std::optional<LrStateIndex> target = table.state(state).after(symbol);
    if (!target) return entry_wrong_since(lr_edge_reason(table, own_lr_state(table, state), symbol));
    if (LrStateNames::are_same(name.text, state_name(table, *target))) return std::nullopt;
    return entry_wrong_since(fmt::format("the edge from {} on {} does not lead to {}",
                                         state_name(table, state), symbol_text(table.grammar(), symbol),
                                         name.text));
}

EntryMark mark_action_blank(const LrPartReader& parts, LrStateIndex state, int column,
                            std::string_view entry) {
    const LrTable& table = parts.table();
    const NamedLrState named = own_lr_state(table, state);
    Diagnostics diagnostics;
    const std::optional<std::vector<StatedLrAction>> actions = parts.actions(piece_of(entry), diagnostics);
    if (!actions) return entry_with_error(diagnostics);
    if (const std::optional<Mistake> mistake = lr_entry_mistake(table, named, column, *actions))
        return entry_wrong_since(mistake->span.known() ? mistake->reason
                                                       : "an action is missing; " + mistake->reason);
    for (const StatedLrAction& each : *actions) {
        if (!each.argument) continue;
        if (auto wrong = wrong_lr_target(table, state, table.terminal_of(column), *each.argument))
            return std::move(*wrong);
    }
    const LrEntry right = table.entry(state, column);
    if (right.asked.empty())
        return entry_right_since(
            fmt::format("no item of {} asks for an action on {}", named.name, column_text(table, column)));
    if (right.is_unsettled())
        return entry_right_since(
            fmt::format("several items of {} ask for an action here, which is a conflict", named.name));
    return entry_right_since(right.is_conflict() ? decision_text(table, right, column)
                                                 : lr_action_reason(table, named, column, right.action));
}

EntryMark mark_goto_blank(const LrTable& table, LrStateIndex state, Symbol symbol, std::string_view entry) {
    const AnswerPiece name = piece_of(entry);
    const std::string reason = lr_edge_reason(table, own_lr_state(table, state), symbol);
    if (name.text.empty() || name.text == "-")
        return table.state(state).after(symbol) ? entry_wrong_since(reason) : entry_right_since(reason);
    if (!LrStateNames::is_name(name.text))
        return {EntryMark::Kind::unreadable, "Enter the name of a state, or nothing."};
    return wrong_lr_target(table, state, symbol, name).value_or(entry_right_since(reason));
}

BitSet conflict_columns(const LrTable& table, LrStateIndex state, bool has_shift) {
    BitSet columns;
    for (const int column : table.filled_columns(state).members()) {
        if (has_conflict_of_sort(table.entry(state, column), has_shift)) columns.insert(column);
    }
    return columns;
}

EntryMark mark_conflict_blank(const LrPartReader& parts, LrStateIndex state, bool has_shift,
                              std::string_view entry) {
    const LrTable& table = parts.table();
    Diagnostics diagnostics;
    const std::optional<BitSet> stated = parts.lookaheads(piece_of(entry), diagnostics);
    if (!stated) return entry_with_error(diagnostics);
    const BitSet right = conflict_columns(table, state, has_shift);
    for (const int column : stated->members()) {
        if (!right.contains(column))
            return entry_wrong_since(
                no_conflict_reason(table, own_lr_state(table, state), column, has_shift));
    }
    const char* cause = has_shift ? "stands behind a dot and is a lookahead of a complete item"
                                  : "is a lookahead of two complete items";
    if (*stated != right) return entry_wrong_since(fmt::format("a terminal is missing that {}", cause));
    return entry_right_since(fmt::format("no {}terminal {}", right.empty() ? "" : "other ", cause));
}

}  // namespace

Worksheet lalr_lookahead_worksheet(const LrPartReader& parts, const LrTable& lr0) {
    const LrTable& table = parts.table();
    Worksheet sheet{"Lookaheads",
                    "Enter the terminals that may follow each complete item in its state, such as x y $.",
                    automaton_aids(lr0)};
    sheet.table.heading = {{{"State"}}, {{"Item"}}, {{"Lookaheads"}}};
    for (const LrStateIndex state : table.row_order()) {
        for (const LrItem& each : table.reductions(state)) {
            const auto mark = [&parts, state, item = each.item](std::string_view entry) {
                Diagnostics diagnostics;
                const std::optional<BitSet> lookaheads = parts.lookaheads(piece_of(entry), diagnostics);
                if (!lookaheads) return entry_with_error(diagnostics);
                return lr_entry_mark(
                    lr_lookahead_mistake(parts.table(), own_lr_state(parts.table(), state),
                                         {{item, lookaheads}}, {.has_reduction_lookaheads = true}),
                    "just these may follow the rule's left side on some way to this state");
            };
            sheet.blanks.push_back({sheet.table.rows.size(), 2, bracketed_item(table.grammar(), each.item),
                                    typed_lookaheads(table, each.lookaheads), mark});
            sheet.table.rows.push_back({{{state_name(table, state), lr_state_meaning(state)}},
                                        {item_phrase(table.grammar(), each.item)},
                                        {}});
        }
    }
    return sheet;
}

Worksheet lr_conflict_worksheet(const LrPartReader& parts, const LrTable& lr0) {
    const LrTable& table = parts.table();
    Worksheet sheet{"Conflicts",
                    "Enter the terminals on which each state has such a conflict, such as x $, or nothing.",
                    automaton_aids(lr0)};
    sheet.table.heading = {{}, {{"shift-reduce"}}, {{"reduce-reduce"}}};
    for (const LrStateIndex state : table.row_order()) {
        if (table.reductions(state).empty()) continue;
        for (const bool has_shift : {true, false}) {
            const BitSet columns = conflict_columns(table, state, has_shift);
            sheet.blanks.push_back(
                {sheet.table.rows.size(), has_shift ? 1U : 2U,
                 fmt::format("{} in {}", conflict_kind({.has_shift = has_shift}), state_name(table, state)),
                 columns.empty() ? "" : typed_lookaheads(table, columns),
                 [&parts, state, has_shift](std::string_view entry) {
                     return mark_conflict_blank(parts, state, has_shift, entry);
                 }});
        }
        sheet.table.rows.push_back({{{state_name(table, state), lr_state_meaning(state)}}, {}, {}});
    }
    return sheet;
}

Worksheet lr_table_worksheet(const LrPartReader& parts) {
    const LrTable& table = parts.table();
    Worksheet sheet{method_name(table) + " table",
                    "Enter a shift as s7, a reduction as X,1 or r X -> x Y, a conflict as s7/X,1, and a goto "
                    "as q7. Errors stay empty.",
                    automaton_aids(table), std::get<Table>(whole_lr_table(table).content)};
    for (std::size_t row = 0; row < sheet.table.rows.size(); ++row) {
        const LrStateIndex state = table.row_order()[row];
        for (std::size_t place = 1; place < sheet.table.heading.size(); ++place) {
            const Phrase& heading = sheet.table.heading[place].front();
            const Subject subject = heading.meaning.subject;
            const int column = subject.kind == Subject::Kind::symbol ? subject.first : subject.third;
            const bool is_goto = place >= sheet.table.divided_before.value_or(sheet.table.heading.size());
            sheet.blanks.push_back({row, place,
                                    fmt::format("{}[{}, {}]", is_goto ? "goto" : "action",
                                                state_name(table, state), heading.text),
                                    text_of(std::exchange(sheet.table.rows[row][place], {})),
                                    [&parts, state, column, is_goto](std::string_view entry) {
                                        return is_goto ? mark_goto_blank(parts.table(), state, column, entry)
                                                       : mark_action_blank(parts, state, column, entry);
                                    }});
        }
    }
    return sheet;
}

Figure whole_lr_automaton(const LrTable& table) {
    Figure figure = lr_automaton_figure(table, {}, {table.row_order(), ""}, true);
    figure.tip.clear();
    return figure;
}

Figure whole_lr_table(const LrTable& table) {
    return lr_table_figure(table, {}, {table.row_order(), ""}, true);
}

std::string typed_lookaheads(const LrTable& table, const BitSet& lookaheads) {
    return "{" + joined(column_texts(table, lookaheads), ", ") + "}";
}

std::string typed_lr_items(const LrTable& table, const std::vector<LrItem>& items) {
    const Grammar& grammar = table.grammar();
    std::vector<std::string> texts;
    for (const auto& [item, lookaheads] : items) {
        const Rule& rule = grammar.rule(item.rule);
        std::vector<std::string> words{grammar.name(rule.left), "->"};
        for (const Symbol symbol : rule.right)
            words.push_back(grammar.name(symbol) == "." ? "'.'" : symbol_text(grammar, symbol));
        words.insert(words.begin() + 2 + item.dot, ".");
        texts.push_back(joined(words, " ") +
                        (lookaheads.empty() ? "" : ", " + typed_lookaheads(table, lookaheads)));
    }
    return joined(texts, "; ");
}

EntryMark lr_entry_mark(const std::optional<Mistake>& mistake, std::string_view reason) {
    return mistake ? entry_wrong_since(mistake->reason) : entry_right_since(reason);
}

}  // namespace rcma::lab
