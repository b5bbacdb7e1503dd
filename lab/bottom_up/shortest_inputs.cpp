#include "lab/bottom_up/shortest_inputs.hpp"

#include <algorithm>
#include <limits>
#include <queue>

namespace rcma::lab {
namespace {

template <typename Value>
using LeastFirst = std::priority_queue<Value, std::vector<Value>, std::greater<>>;

}  // namespace

ShortestInputs::ShortestInputs(const Grammar& grammar, const LrAutomaton& automaton) {
    find_words(grammar);
    find_paths(automaton);
}

// This is Knuth's variant of Dijkstra's algorithm. A rule is offered when the words of all its symbols are
// known, and the shortest offer for a nonterminal is final.
void ShortestInputs::find_words(const Grammar& grammar) {
    words_.resize(grammar.symbol_count());
    for (Symbol terminal = 0; terminal < grammar.terminal_count(); ++terminal)
        words_[terminal] = std::vector<Symbol>{terminal};

    LeastFirst<std::pair<std::size_t, RuleIndex>> offers;
    const auto offer = [&](RuleIndex rule) {
        if (const auto word = word_of(grammar.rule(rule).right)) offers.emplace(word->size(), rule);
    };
    std::vector<std::vector<RuleIndex>> uses(grammar.symbol_count());
    std::vector<int> unknown_symbols(grammar.rules().size());
    for (RuleIndex rule = 0; rule < std::ssize(grammar.rules()); ++rule) {
        for (const Symbol symbol : grammar.rule(rule).right) {
            if (grammar.is_terminal(symbol)) continue;
            uses[symbol].push_back(rule);
            ++unknown_symbols[rule];
        }
        if (unknown_symbols[rule] == 0) offer(rule);
    }
    while (!offers.empty()) {
        const Rule& rule = grammar.rule(offers.top().second);
        offers.pop();
        if (words_[rule.left]) continue;
        words_[rule.left] = word_of(rule.right);
        for (const RuleIndex user : uses[rule.left]) {
            if (--unknown_symbols[user] == 0) offer(user);
        }
    }
}

// This is Dijkstra's algorithm, where a transition is as long as the shortest word of its symbol.
void ShortestInputs::find_paths(const LrAutomaton& automaton) {
    costs_.assign(automaton.states.size(), std::numeric_limits<Cost>::max());
    before_.resize(automaton.states.size());
    costs_[lr_start_state] = 0;
    LeastFirst<std::pair<Cost, LrStateIndex>> pending;
    pending.emplace(0, lr_start_state);
    while (!pending.empty()) {
        const auto [cost, state] = pending.top();
        pending.pop();
        if (cost > costs_[state]) continue;
        for (const auto [symbol, target] : automaton.states[state].transitions) {
            if (cost + cost_of(symbol) >= costs_[target]) continue;
            costs_[target] = cost + cost_of(symbol);
            before_[target] = state;
            pending.emplace(costs_[target], target);
        }
    }
}

ShortestInputs::Cost ShortestInputs::cost_of(Symbol symbol) const {
    constexpr Cost cost_of_terminal = 1 << 20;
    const std::size_t length = words_[symbol] ? words_[symbol]->size() : max_example_length + 1;
    return static_cast<Cost>(length) * cost_of_terminal + 1;
}

std::vector<LrStateIndex> ShortestInputs::path_to(LrStateIndex state) const {
    std::vector<LrStateIndex> path{state};
    while (path.back() != lr_start_state) path.push_back(before_[path.back()]);
    std::reverse(path.begin(), path.end());
    return path;
}

std::optional<std::vector<Symbol>> ShortestInputs::word_of(std::span<const Symbol> symbols) const {
    std::vector<Symbol> word;
    for (const Symbol symbol : symbols) {
        if (!words_[symbol] || word.size() + words_[symbol]->size() > max_example_length) return std::nullopt;
        word.insert(word.end(), words_[symbol]->begin(), words_[symbol]->end());
    }
    return word;
}

}  // namespace rcma::lab
