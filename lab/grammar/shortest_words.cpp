#include "lab/grammar/shortest_words.hpp"

#include <algorithm>
#include <set>

namespace rcma::lab {

// A rule is offered once all of its nonterminals have their lengths. The shortest offer is final, since no
// rule derives less than its parts do.
ShortestWords::ShortestWords(const Grammar& grammar)
    : grammar_(grammar), lengths_(grammar.symbol_count(), too_long), best_rules_(grammar.symbol_count()) {
    std::fill_n(lengths_.begin(), grammar.terminal_count(), 1);
    std::vector<std::vector<RuleIndex>> users(grammar.symbol_count());
    std::vector<std::size_t> unknown(grammar.rules().size());
    std::set<std::pair<std::size_t, RuleIndex>> offers;
    for (RuleIndex rule = 0; rule < static_cast<RuleIndex>(grammar.rules().size()); ++rule) {
        for (const Symbol symbol : grammar.rule(rule).right) {
            if (grammar.is_terminal(symbol)) continue;
            users[symbol].push_back(rule);
            ++unknown[rule];
        }
        if (unknown[rule] == 0) offers.emplace(length_of(grammar.rule(rule).right), rule);
    }
    while (!offers.empty()) {
        const auto [length, rule] = offers.extract(offers.begin()).value();
        const Symbol left = grammar.rule(rule).left;
        if (length >= lengths_[left]) continue;
        lengths_[left] = length;
        best_rules_[left] = rule;
        for (const RuleIndex user : users[left]) {
            if (--unknown[user] == 0) offers.emplace(length_of(grammar.rule(user).right), user);
        }
    }
}

std::size_t ShortestWords::length_of(std::span<const Symbol> symbols) const {
    std::size_t length = 0;
    for (const Symbol symbol : symbols) length += lengths_[symbol];
    return std::min(length, too_long);
}

std::optional<std::vector<Symbol>> ShortestWords::word_of(std::span<const Symbol> symbols) const {
    if (length_of(symbols) == too_long) return std::nullopt;
    std::vector<Symbol> word;
    std::vector<Symbol> ahead(symbols.rbegin(), symbols.rend());
    while (!ahead.empty()) {
        const Symbol symbol = ahead.back();
        ahead.pop_back();
        if (grammar_.is_terminal(symbol)) {
            word.push_back(symbol);
        } else if (lengths_[symbol] > 0) {
            const std::vector<Symbol>& right = grammar_.rule(best_rules_[symbol]).right;
            ahead.insert(ahead.end(), right.rbegin(), right.rend());
        }
    }
    return word;
}

}  // namespace rcma::lab
