#include "lab/derivation/shortest_contexts.hpp"

#include <deque>
#include <set>

namespace rcma::lab {

std::vector<Symbol> concatenation(std::span<const Symbol> front, std::span<const Symbol> back) {
    std::vector<Symbol> symbols;
    symbols.reserve(front.size() + back.size());
    symbols.insert(symbols.end(), front.begin(), front.end());
    symbols.insert(symbols.end(), back.begin(), back.end());
    return symbols;
}

// If A stands between u and v, then the B of A → α B β stands between u α and β v. So this is a search for
// shortest paths from S', by Dijkstra's algorithm.
ShortestContexts::ShortestContexts(const Grammar& grammar)
    : grammar_(grammar),
      words_(grammar),
      lengths_(grammar.symbol_count(), ShortestWords::too_long),
      uses_(grammar.symbol_count()) {
    lengths_[grammar.added_start()] = 0;
    std::set<std::pair<std::size_t, Symbol>> waiting{{0, grammar.added_start()}};
    while (!waiting.empty()) {
        const Symbol left = waiting.extract(waiting.begin()).value().second;
        for (const RuleIndex rule : grammar.rules_of(left)) {
            const std::size_t whole_length = lengths_[left] + words_.length_of(grammar.rule(rule).right);
            if (whole_length >= ShortestWords::too_long) continue;
            for (Item item{rule, 0}; const std::optional<Symbol> symbol = grammar.after_dot(item);
                 ++item.dot) {
                const std::size_t length = whole_length - words_.length_of(*symbol);
                if (grammar.is_terminal(*symbol) || length >= lengths_[*symbol]) continue;
                waiting.erase({lengths_[*symbol], *symbol});
                waiting.emplace(length, *symbol);
                lengths_[*symbol] = length;
                uses_[*symbol] = item;
            }
        }
    }
}

std::optional<Terminals> ShortestContexts::word_with(Symbol nonterminal,
                                                     std::span<const Symbol> symbols) const {
    if (lengths_[nonterminal] == ShortestWords::too_long) return std::nullopt;
    std::deque<Symbol> form(symbols.begin(), symbols.end());
    while (nonterminal != grammar_.added_start()) {
        const Item use = uses_[nonterminal];
        const Rule& rule = grammar_.rule(use.rule);
        form.insert(form.begin(), rule.right.begin(), rule.right.begin() + use.dot);
        form.insert(form.end(), rule.right.begin() + use.dot + 1, rule.right.end());
        nonterminal = rule.left;
    }
    return words_.word_of(std::vector<Symbol>(form.begin(), form.end()));
}

}  // namespace rcma::lab
