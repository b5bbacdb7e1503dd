// The worksheet that builds an LR automaton by closure and goto.
#include <fmt/core.h>

#include <utility>

#include "lab/bottom_up/topics/lr_construction_sentences.hpp"
#include "lab/bottom_up/topics/lr_notation.hpp"
#include "lab/grammar/notation.hpp"
#include "lab/marking/bottom_up/lr_state_mistakes.hpp"
#include "lab/marking/bottom_up/lr_worksheets.hpp"
#include "lab/marking/entry_marks.hpp"
#include "lab/steps/wording.hpp"

namespace rcma::lab {
namespace {

// The state is new when that edge is followed, so it has no name yet.
bool is_found_by_edge(const LrTable& table, LrStateIndex from, LrStateIndex target) {
    return table.state(target).found_from == from;
}

EntryMark mark_closure_entry(const LrPartReader& parts, LrStateIndex index, std::string_view entry) {
    const LrTable& table = parts.table();
    BitSet right;
    for (const LrState::Expansion& each : table.state(index).expansions) right.insert(each.nonterminal);
    Diagnostics diagnostics;
    BitSet stated;
    const auto is_symbol = [&](std::string_view text) {
        return parts.symbols().symbol_spelled(text).has_value();
    };
    for (const AnswerPiece& member : set_members(piece_of(entry), is_symbol)) {
        const std::optional<Symbol> nonterminal = parts.symbols().nonterminal(member, diagnostics);
        if (!nonterminal) return entry_with_error(diagnostics);
        if (!right.contains(*nonterminal))
            return entry_wrong_since(lr_edge_reason(table, {index, state_name(table, index)}, *nonterminal));
        stated.insert(*nonterminal);
    }
    if (stated == right)
        return entry_right_since(
            "just these stand behind a dot, in the kernel or in an item that the closure adds");
    return entry_wrong_since(
        "one is missing; each that stands behind a dot counts, also in an item that the closure adds");
}

EntryMark mark_expansion_entry(const LrPartReader& parts, LrStateIndex index, Symbol nonterminal,
                               std::string_view entry) {
    const LrTable& table = parts.table();
    Diagnostics diagnostics;
    const std::optional<BitSet> lookaheads = parts.lookaheads(piece_of(entry), diagnostics);
    if (!lookaheads) return entry_with_error(diagnostics);
    const Item item{table.grammar().rules_of(nonterminal).front(), 0};
    const std::string& name = table.grammar().name(nonterminal);
    return lr_entry_mark(lr_lookahead_mistake(table, {index, state_name(table, index)}, {{item, lookaheads}},
                                              {.has_lookaheads = true, .has_reduction_lookaheads = true}),
                         fmt::format("each [A → α • {0} β, x] passes on what β x may start with", name));
}

EntryMark mark_goto_entry(const LrPartReader& parts, LrStateIndex from, Symbol symbol, LrStateIndex target,
                          std::string_view entry) {
    const LrTable& table = parts.table();
    const AnswerPiece piece = piece_of(entry);
    EntryMark right{EntryMark::Kind::right, goto_sentence(table, from, symbol)};
    if (LrStateNames::is_name(piece.text) && !has_rule_arrow(piece)) {
        if (is_found_by_edge(table, from, target))
            return entry_wrong_since("no state so far has the kernel that this gives, so enter its items");
        if (LrStateNames::are_same(piece.text, state_name(table, target))) return right;
        return entry_wrong_since(fmt::format("moving the dot over {} does not give the kernel of {}{}",
                                             symbol_text(table.grammar(), symbol), piece.text,
                                             has_item_lookaheads(table) ? ", with just its lookaheads" : ""));
    }
    Diagnostics diagnostics;
    const std::optional<std::vector<StatedLrItem>> items = parts.items(piece, diagnostics);
    if (!items) return entry_with_error(diagnostics);
    const NamedLrState state{target, "this state", state_name(table, from)};
    const LrItemStyle style{.has_lookaheads = true, .has_reduction_lookaheads = true};
    if (const std::optional<Mistake> mistake = lr_item_mistake(table, state, *items, style))
        return entry_wrong_since(mistake->span.known() ? mistake->message + ": " + mistake->reason
                                                       : "an item is missing; " + mistake->reason);
    const std::optional<Mistake> mistake = lr_lookahead_mistake(table, state, *items, style);
    return mistake ? entry_wrong_since("check the lookaheads of each item; " + mistake->reason) : right;
}

class AutomatonSheet {
public:
    explicit AutomatonSheet(const LrPartReader& parts)
        : parts_(parts), table_(parts.table()), grammar_(table_.grammar()) {}

    Worksheet make() && {
        sheet_.title = "Automaton";
        sheet_.instruction = fmt::format(
            "For a closure, enter the nonterminals whose rules it adds. For a goto, enter the state if it is "
            "there already, and otherwise its kernel, such as [X -> x . Y{0}] [Y -> x .{0}].",
            has_item_lookaheads(table_) ? ", $ y" : "");
        sheet_.aids = {grammar_figure(grammar_, std::nullopt, {}, Figure::Place::side)};
        sheet_.is_stepwise = true;
        sheet_.table.heading = {{{"State"}}, {{"Kernel"}}, {{"Step"}}, {{"Result"}}};
        add_state(lr_start_state, true);
        LrStateIndex current = lr_start_state;
        for (const LrAutomatonStep& step : steps_of(grammar_, table_.automaton())) {
            if (std::exchange(current, step.state) != step.state) add_state(step.state, true);
            if (step.symbol) {
                add_goto(step.state, *step.symbol);
            } else {
                add_closure(step.state);
            }
        }
        return std::move(sheet_);
    }

private:
    // A state stands where it is found, and again where its turn has come.
    void add_state(LrStateIndex index, bool is_its_turn) {
        const std::string name = state_name(table_, index);
        for (const LrItem& each : table_.state(index).kernel) {
            const bool is_first = &each == &table_.state(index).kernel.front();
            const Phrase item{lr_item_text(table_, each, true), item_meaning(grammar_, each.item)};
            if (is_its_turn) {
                sheet_.table.rows.push_back(
                    {{{is_first ? name : "", lr_state_meaning(index)}}, {item}, {}, {}});
            } else {
                sheet_.table.rows.push_back(
                    {{{""}}, {}, {{is_first ? "new: " + name : "", lr_state_meaning(index)}}, {item}});
            }
        }
    }

    void add_blank(const std::string& step, std::string solution,
                   std::function<EntryMark(std::string_view)> mark) {
        sheet_.blanks.push_back({sheet_.table.rows.size(), 3, step, std::move(solution), std::move(mark)});
        sheet_.table.rows.push_back({{{""}}, {}, {{step}}, {}});
    }

    void add_closure(LrStateIndex index) {
        const LrPartReader& parts = parts_;
        std::vector<std::string> names;
        for (const LrState::Expansion& each : table_.state(index).expansions)
            names.push_back(grammar_.name(each.nonterminal));
        add_blank(
            "closure of " + state_name(table_, index), joined(names, ", "),
            [&parts, index](std::string_view entry) { return mark_closure_entry(parts, index, entry); });
        for (const LrState::Expansion& each : table_.state(index).expansions) {
            if (!has_item_lookaheads(table_) || grammar_.rules_of(each.nonterminal).empty()) continue;
            add_blank("lookaheads of " + grammar_.name(each.nonterminal),
                      typed_lookaheads(table_, each.lookaheads),
                      [&parts, index, nonterminal = each.nonterminal](std::string_view entry) {
                          return mark_expansion_entry(parts, index, nonterminal, entry);
                      });
        }
    }

    void add_goto(LrStateIndex from, Symbol symbol) {
        const LrPartReader& parts = parts_;
        const LrStateIndex target = table_.state(from).after(symbol).value_or(from);
        const bool is_new = is_found_by_edge(table_, from, target);
        add_blank(fmt::format("goto[{}, {}]", state_name(table_, from), symbol_text(grammar_, symbol)),
                  is_new ? typed_lr_items(table_, table_.state(target).kernel) : state_name(table_, target),
                  [&parts, from, symbol, target](std::string_view entry) {
                      return mark_goto_entry(parts, from, symbol, target, entry);
                  });
        if (is_new) add_state(target, false);
    }

    const LrPartReader& parts_;
    const LrTable& table_;
    const Grammar& grammar_;
    Worksheet sheet_;
};

}  // namespace

Worksheet lr_automaton_worksheet(const LrPartReader& parts) {
    return AutomatonSheet(parts).make();
}

}  // namespace rcma::lab
