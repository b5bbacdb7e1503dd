#include "lab/bottom_up/topics/lr_construction_sentences.hpp"

#include <fmt/core.h>

#include <algorithm>

#include "lab/bottom_up/topics/conflict_wording.hpp"
#include "lab/bottom_up/topics/lr_notation.hpp"
#include "lab/grammar/notation.hpp"
#include "lab/steps/wording.hpp"
#include "text/unicode.hpp"

namespace rcma::lab {
namespace {

// A sentence should be no longer than the first, and a list in it no longer than the second.
constexpr std::size_t sentence_columns = 160;
constexpr std::size_t list_columns = 75;

// An item with lookaheads has a comma of its own, so among others it needs the lecture's brackets.
std::string items_text(const LrTable& table, const std::vector<LrItem>& items) {
    std::vector<std::string> texts;
    texts.reserve(items.size());
    for (const LrItem& item : items) texts.push_back("[" + lr_item_text(table, item) + "]");
    return listed_within(texts, list_columns);
}

bool lacks_useless_rules(const AnalysedGrammar& analysed) {
    return analysed.grammar.rules().size() < analysed.whole.rules().size();
}

}  // namespace

std::string lr_start_sentence(const LrTable& table) {
    const std::string reduced =
        lacks_useless_rules(table.analysed()) ? " The useless rules are left out." : "";
    if (table.method() == LrMethod::lalr1) {
        return fmt::format(
            "LALR(1) keeps the {} states of the LR(0) automaton, and finds for each item what may follow "
            "its rule there.{}",
            number_text(table.automaton().states.size()), reduced);
    }
    const bool has_lookaheads = table.method() == LrMethod::canonical;
    return fmt::format("q0 starts with {}: nothing has been read, and a whole {} is to come{}.{}",
                       items_text(table, table.state(lr_start_state).kernel),
                       table.grammar().name(table.grammar().start()),
                       has_lookaheads ? ", with nothing behind it" : "", reduced);
}

std::string closure_sentence(const LrTable& table, LrStateIndex index) {
    const LrState& state = table.state(index);
    BitSet after_dots;
    for (const LrItem& each : state.kernel) {
        if (const std::optional<Symbol> next = table.grammar().after_dot(each.item)) after_dots.insert(*next);
    }
    const bool has_lookaheads = table.method() == LrMethod::canonical;
    std::vector<std::string> by_kernel;
    std::vector<std::string> in_turn;
    for (const LrState::Expansion& expansion : state.expansions) {
        std::string text = table.grammar().name(expansion.nonterminal);
        if (has_lookaheads) text += " with " + short_set_text(lookahead_texts(table, expansion.lookaheads));
        (after_dots.contains(expansion.nonterminal) ? by_kernel : in_turn).push_back(std::move(text));
    }
    const std::string further =
        in_turn.empty() ? "" : ", and so in turn those of " + listed_within(in_turn, list_columns / 2);
    const char* reason = has_lookaheads ? ", and what may follow it" : ", with the dot at their start";
    return fmt::format("Close {}: a dot before a nonterminal brings in its rules{}: those of {}{}.",
                       state_name(table, index), reason, listed_within(by_kernel, list_columns / 2), further);
}

std::string goto_sentence(const LrTable& table, LrStateIndex from, Symbol symbol) {
    const LrStateIndex to = *table.state(from).after(symbol);
    const LrState& target = table.state(to);
    const std::string read = symbol_text(table.grammar(), symbol);
    std::string outcome = "That state is there already";
    if (target.found_from == from) {
        outcome = target.primes == 0
                      ? "That is a new state"
                      : fmt::format("That is new, since q{} has other lookaheads", target.core);
    }
    return fmt::format("goto[{}, {}] = {}: moving the dot over {} gives {}. {}.", state_name(table, from),
                       read, state_name(table, to), read, items_text(table, target.kernel), outcome);
}

std::string origins_sentence(const LrTable& table, LrStateIndex state, const LrItem& item,
                             const std::vector<LookaheadOrigin>& origins,
                             const std::vector<std::string>& merged) {
    const Grammar& grammar = table.grammar();
    const std::string name = state_name(table, state);
    if (item.item == Item{start_rule, 0})
        return fmt::format("In q0, [{}] gets ε, since nothing follows the whole input.",
                           item_text(grammar, item.item));

    std::vector<std::string> parts;
    for (const LookaheadOrigin& origin : origins) {
        const std::vector<std::string> lookaheads = lookahead_texts(table, origin.lookaheads);
        const std::string source = origin.place.item.rule == start_rule
                                       ? "the start"
                                       : fmt::format("[{}] in {}", item_text(grammar, origin.place.item),
                                                     state_name(table, origin.place.state));
        parts.push_back(fmt::format(
            "{} from {}", lookaheads.size() == 1 ? lookaheads.front() : short_set_text(lookaheads), source));
    }
    BitSet traced;
    for (const LookaheadOrigin& origin : origins) traced.insert_all(origin.lookaheads);
    BitSet untraced;
    for (const int lookahead : item.lookaheads.members()) {
        if (!traced.contains(lookahead)) untraced.insert(lookahead);
    }
    if (parts.empty() || !untraced.empty())
        parts.push_back(short_set_text(lookahead_texts(table, untraced)) + " from states far before it");
    const std::string opening =
        merged.size() > 1 ? fmt::format("{} merges LR(1)'s {}. Its", name, listed_within(merged, 16))
                          : "In " + name + ",";
    const std::string subject = fmt::format("{} [{}] gets ", opening, item_text(grammar, item.item));
    const std::size_t room = sentence_columns - std::min(column_count(subject), sentence_columns);
    return subject + listed_within(parts, room) + ".";
}

std::string row_sentence(const LrTable& table, LrStateIndex state) {
    const Grammar& grammar = table.grammar();
    std::vector<std::string> reductions;
    for (const LrItem& each : table.reductions(state)) {
        const std::string when = table.method() == LrMethod::lr0
                                     ? "whatever comes next"
                                     : "on " + reduction_lookaheads_text(table, each);
        reductions.push_back(fmt::format("by {} {}", rule_text(grammar, each.item.rule), when));
    }
    const std::vector<std::string> shifted = column_texts(table, table.state(state).shift_lookaheads);
    const std::string name = state_name(table, state);
    const std::string reduces =
        fmt::format("has {}, so it reduces {}", reductions.size() == 1 ? "a complete item" : "complete items",
                    listed_within(reductions, list_columns));
    if (shifted.empty() && reductions.empty())
        return name + " has no action, since the grammar derives no word.";
    if (shifted.empty()) return fmt::format("{} {}.", name, reduces);
    const std::string ahead = listed_within(shifted, list_columns / 2);
    const std::string shifts =
        table.k() > 1 ? fmt::format("{} has a dot before a terminal, so it shifts on {}", name, ahead)
                      : fmt::format("{} has a dot before {}, so it shifts", name, ahead);
    return reductions.empty() ? shifts + "." : fmt::format("{}. It also {}.", shifts, reduces);
}

std::string conflict_sentence(const LrTable& table, const LrConflict& conflict) {
    const std::string name = state_name(table, conflict.state);
    if (table.method() == LrMethod::lr0) {
        std::vector<LrItem> items = table.items_of(conflict);
        for (LrItem& item : items) item.lookaheads = {};
        return fmt::format("{} is unsuited: it has a {} conflict between {}, and LR(0) cannot look ahead.",
                           name, conflict_kind(conflict), items_text(table, items));
    }
    const LrEntry entry = table.entry(conflict);
    std::vector<std::string> actions;
    for (const LrAction action : entry.asked) actions.push_back(action_text(table.grammar(), action));
    return fmt::format("action[{}, {}] has a {} conflict between {}: {}.", name,
                       column_text(table, conflict.lookahead), conflict_kind(conflict),
                       listed_within(actions, 40), decision_text(table, entry, conflict.lookahead));
}

Remark lr_result_remark(const LrTable& table) {
    const std::string method = method_name(table);
    if (table.conflicts().empty()) {
        return {Remark::Kind::success,
                fmt::format("None of the {} states has a conflict, so the grammar is {}.",
                            number_text(table.automaton().states.size()), method)};
    }
    const std::vector<LrStateIndex> states = unsuited_states(table);
    const std::string unsuited =
        fmt::format("{} {} unsuited, so the grammar is not {}", listed(state_names(table, states)),
                    states.size() == 1 ? "is" : "are", method);
    if (table.unsettled_count() > 0) return {Remark::Kind::failure, unsuited + "."};
    return {Remark::Kind::done, unsuited + ". But the precedences leave at most one action in each entry."};
}

}  // namespace rcma::lab
