#include "lab/bottom_up/topics/lr_notation.hpp"

#include <fmt/core.h>

#include <algorithm>

#include "lab/grammar/notation.hpp"
#include "lab/steps/wording.hpp"
#include "text/unicode.hpp"

namespace rcma::lab {
namespace {

// Gives how many of the texts fit into so many columns, with commas between them. One always does.
std::size_t fitting_count(const std::vector<std::string>& texts, std::size_t columns) {
    std::size_t used = 0;
    for (std::size_t count = 0; count < texts.size(); ++count) {
        used += column_count(texts[count]) + 2;
        if (count > 0 && used > columns + 2) return count;
    }
    return texts.size();
}

}  // namespace

std::string method_name(LrMethod method, int k) {
    if (method == LrMethod::slr1) return "SLR(1)";
    return method == LrMethod::lalr1 ? "LALR(1)" : fmt::format("LR({})", k);
}

std::string method_name(const LrTable& table) {
    return method_name(table.method(), table.k());
}

std::string state_name(const LrTable& table, LrStateIndex index) {
    constexpr int most_primes = 3;
    const LrState& state = table.state(index);
    if (state.primes > most_primes) return fmt::format("q{}.{}", state.core, state.primes);
    return fmt::format("q{}{}", state.core, std::string(state.primes, '\''));
}

std::vector<std::string> state_names(const LrTable& table, const std::vector<LrStateIndex>& states) {
    std::vector<std::string> names;
    names.reserve(states.size());
    for (const LrStateIndex state : states) names.push_back(state_name(table, state));
    return names;
}

std::string column_text(const LrTable& table, int lookahead) {
    const Lookahead& word = table.automaton().lookaheads[lookahead];
    if (word.empty()) return "$";
    return symbols_text(table.grammar(), word) + (std::ssize(word) < table.k() ? " $" : "");
}

std::vector<std::string> column_texts(const LrTable& table, const BitSet& lookaheads) {
    std::vector<std::string> texts;
    for (const int lookahead : lookaheads.members()) texts.push_back(column_text(table, lookahead));
    if (lookaheads.contains(end_of_input)) std::rotate(texts.begin(), texts.begin() + 1, texts.end());
    return texts;
}

std::vector<std::string> lookahead_texts(const LrTable& table, const BitSet& lookaheads) {
    std::vector<std::string> texts;
    for (const int lookahead : lookaheads.members())
        texts.push_back(symbols_text(table.grammar(), table.automaton().lookaheads[lookahead]));
    return texts;
}

Phrases lookahead_phrases(const LrTable& table, const BitSet& lookaheads, Mark mark) {
    Phrases members;
    for (const int lookahead : lookaheads.members()) {
        members.push_back({symbols_text(table.grammar(), table.automaton().lookaheads[lookahead]),
                           lookahead_meaning(table, lookahead)});
    }
    Phrases phrases = set_phrases(members);
    for (Phrase& phrase : phrases) phrase.mark = mark;
    return phrases;
}

std::string lr_item_text(const LrTable& table, const LrItem& item, bool is_whole) {
    std::string text = item_text(table.grammar(), item.item);
    if (item.lookaheads.empty()) return text;
    const std::vector<std::string> members = lookahead_texts(table, item.lookaheads);
    return text + ", " + (is_whole ? "{" + joined(members, ", ") + "}" : short_set_text(members));
}

std::string action_text(const Grammar& grammar, LrAction action) {
    if (action.kind == LrAction::Kind::error) return "error";
    return action.kind == LrAction::Kind::shift ? "s" : rule_name(grammar, action.rule);
}

std::string reduction_lookaheads_text(const LrTable& table, const LrItem& reduction) {
    if (table.method() != LrMethod::slr1)
        return "its lookaheads " + short_set_text(lookahead_texts(table, reduction.lookaheads));
    const Grammar& grammar = table.grammar();
    return fmt::format("Follow₁({}) = {}", grammar.name(grammar.rule(reduction.item.rule).left),
                       short_set_text(column_texts(table, reduction.lookaheads)));
}

std::string short_set_text(std::vector<std::string> members) {
    constexpr std::size_t most_columns = 30;
    const std::size_t count = fitting_count(members, most_columns);
    if (count < members.size()) {
        members.resize(count);
        members.emplace_back("…");
    }
    return set_text(members);
}

std::string listed_within(const std::vector<std::string>& texts, std::size_t columns) {
    const std::size_t count = fitting_count(texts, columns);
    if (count == texts.size()) return listed(texts);
    return fmt::format("{} and {} more", joined({texts.data(), texts.data() + count}, ", "),
                       number_text(texts.size() - count));
}

Meaning lr_state_meaning(LrStateIndex state) {
    return {{Subject::Kind::state, 0, state}};
}

Meaning lr_transition_meaning(LrStateIndex from, Symbol symbol) {
    return {{Subject::Kind::transition, 0, from, symbol}, {symbol_meaning(symbol).subject}};
}

// It counts as an entry in the state's row of a table that belongs to its rule. Table 0 is the action table.
Meaning placed_item_meaning(const Grammar& grammar, LrStateIndex state, Item item) {
    Meaning meaning = item_meaning(grammar, item);
    meaning.related.push_back(meaning.subject);
    meaning.subject = {Subject::Kind::entry, 1 + item.rule, state, item.dot};
    return meaning;
}

Meaning lr_entry_meaning(const LrTable& table, LrStateIndex state, int lookahead, LrAction action) {
    Meaning meaning{{Subject::Kind::entry, 0, state, lookahead}, {lr_state_meaning(state).subject}};
    if (action.kind == LrAction::Kind::shift)
        meaning.related.push_back(lr_transition_meaning(state, table.terminal_of(lookahead)).subject);
    if (action.kind == LrAction::Kind::reduce) {
        const Grammar& grammar = table.grammar();
        const Rule& rule = grammar.rule(action.rule);
        meaning.related.push_back(rule_meaning(grammar, action.rule).subject);
        meaning.related.push_back(
            placed_item_meaning(grammar, state, {action.rule, static_cast<int>(rule.right.size())}).subject);
        meaning.span = rule.span;
    }
    return meaning;
}

// A longer lookahead is no symbol, so it stands for its column, which is the entry of no row.
Meaning lookahead_meaning(const LrTable& table, int lookahead) {
    return table.k() <= 1 ? symbol_meaning(lookahead) : Meaning{{Subject::Kind::entry, 0, -1, lookahead}};
}

}  // namespace rcma::lab
