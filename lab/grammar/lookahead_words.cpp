#include "lab/grammar/lookahead_words.hpp"

#include <fmt/core.h>

#include <algorithm>

#include "lab/grammar/strong_components.hpp"

namespace rcma::lab {
namespace {

constexpr std::size_t max_concatenations = 1'500'000;
constexpr std::size_t max_lookahead_words = 100'000;

Refusal past_first_k_limit(std::size_t k, std::size_t limit, std::string_view units) {
    return past_limit(fmt::format("First_{}", k), limit, units, "try a smaller lookahead");
}

// Joins each of the `open` words, which are shorter than k, with each of `next`. Those that reach k terminals
// go to `full`, and the others are given back.
Result<Lookaheads, Refusal> extended(const Lookaheads& open, const Lookaheads& next, std::size_t k,
                                     Lookaheads& full, std::size_t& budget) {
    Lookaheads still_open;
    Lookahead word;
    for (const Lookahead& start : open) {
        // Joining with nothing takes its time too.
        const std::size_t work = std::max<std::size_t>(next.size(), 1);
        if (work > budget) return past_first_k_limit(k, max_concatenations, "concatenations");
        budget -= work;
        for (const Lookahead& rest : next) {
            word = start;
            word.insert(word.end(), rest.data(), rest.data() + std::min(rest.size(), k - start.size()));
            (word.size() == k ? full : still_open).insert(word);
        }
        if (full.size() + still_open.size() > max_lookahead_words)
            return past_first_k_limit(k, max_lookahead_words, "words in a set");
    }
    return still_open;
}

Successors symbols_used(const Grammar& grammar) {
    Successors used(grammar.symbol_count());
    for (const Rule& rule : grammar.rules())
        used[rule.left].insert(used[rule.left].end(), rule.right.begin(), rule.right.end());
    return used;
}

}  // namespace

// First_k(a) = {a}, and First_k(A) ⊇ First_k(X₁) ⊙_k … ⊙_k First_k(Xₘ) for each rule A → X₁ … Xₘ.
// Only nonterminals that use each other need to be iterated together.
Result<FirstK, Refusal> FirstK::of(const Grammar& grammar, int k) {
    FirstK first;
    first.k_ = k;
    first.sets_.resize(grammar.symbol_count());
    for (Symbol terminal = 0; terminal < grammar.terminal_count(); ++terminal)
        first.sets_[terminal] = {Lookahead{terminal}};

    const Lookaheads only_empty{Lookahead{}};
    std::size_t budget = max_concatenations;
    for (const std::vector<Symbol>& component : strong_components(symbols_used(grammar)).members) {
        for (bool has_grown = true; has_grown;) {
            has_grown = false;
            for (auto symbol = component.rbegin(); symbol != component.rend(); ++symbol) {
                for (const RuleIndex rule : grammar.rules_of(*symbol)) {
                    Result<Lookaheads, Refusal> words =
                        first.within(budget, grammar.rule(rule).right, only_empty);
                    if (!words) return words.problem();
                    const std::size_t before = first.sets_[*symbol].size();
                    first.sets_[*symbol].merge(*words);
                    has_grown = has_grown || first.sets_[*symbol].size() > before;
                }
            }
        }
    }
    return first;
}

Result<Lookaheads, Refusal> FirstK::of(std::span<const Symbol> symbols, const Lookaheads& rest) const {
    std::size_t budget = max_concatenations;
    return within(budget, symbols, rest);
}

Result<Lookaheads, Refusal> FirstK::within(std::size_t& budget, std::span<const Symbol> symbols,
                                           const Lookaheads& rest) const {
    Lookaheads full;
    Result<Lookaheads, Refusal> open = Lookaheads{Lookahead{}};
    for (std::size_t index = 0; index <= symbols.size() && !open->empty(); ++index) {
        open = extended(*open, index < symbols.size() ? sets_[symbols[index]] : rest, k_, full, budget);
        if (!open) return open;
    }
    full.merge(*open);
    return full;
}

}  // namespace rcma::lab
