#include "lab/grammar/lookahead_sets.hpp"

#include <algorithm>

#include "lab/grammar/properties.hpp"

namespace rcma::lab {
namespace {

BitSet only(Symbol terminal) {
    BitSet set;
    set.insert(terminal);
    return set;
}

}  // namespace

bool LookaheadSets::is_empty(std::span<const Symbol> symbols) const {
    return std::all_of(symbols.begin(), symbols.end(), [&](Symbol symbol) { return empty[symbol]; });
}

// F_ε(X₁ … Xₘ) = F_ε(X₁) ∪ … ∪ F_ε(Xⱼ), where Xⱼ is the first that is not empty.
BitSet LookaheadSets::first_of(std::span<const Symbol> symbols) const {
    BitSet terminals;
    for (const Symbol symbol : symbols) {
        terminals.insert_all(first[symbol]);
        if (!empty[symbol]) break;
    }
    return terminals;
}

Inequalities first_inequalities(const Grammar& grammar, const std::vector<bool>& empty) {
    Inequalities system{grammar.symbol_count()};
    for (RuleIndex rule = 0; rule < static_cast<RuleIndex>(grammar.rules().size()); ++rule) {
        const Symbol left = grammar.rule(rule).left;
        for (Item item{rule, 0}; const std::optional<Symbol> symbol = grammar.after_dot(item); ++item.dot) {
            if (grammar.is_terminal(*symbol)) {
                system.all.push_back({.variable = left, .constant = only(*symbol), .cause = item});
            } else {
                system.all.push_back({.variable = left, .source = symbol, .cause = item});
            }
            if (!empty[*symbol]) break;
        }
    }
    return system;
}

Inequalities follow_inequalities(const Grammar& grammar, const LookaheadSets& sets) {
    Inequalities system{grammar.symbol_count()};
    system.all.push_back({.variable = grammar.added_start(), .constant = only(end_of_input)});
    for (RuleIndex index = 0; index < static_cast<RuleIndex>(grammar.rules().size()); ++index) {
        const Rule& rule = grammar.rule(index);
        // Going from the right, β grows by one symbol at a time.
        std::vector<Inequality> backward;
        BitSet first_of_rest;
        bool is_rest_empty = true;
        for (int dot = static_cast<int>(rule.right.size()) - 1; dot >= 0; --dot) {
            const Symbol symbol = rule.right[dot];
            if (!grammar.is_terminal(symbol)) {
                if (is_rest_empty)
                    backward.push_back({.variable = symbol, .source = rule.left, .cause = {index, dot}});
                if (!first_of_rest.empty())
                    backward.push_back(
                        {.variable = symbol, .constant = first_of_rest, .cause = {index, dot}});
            }
            if (!sets.empty[symbol]) first_of_rest = {};
            first_of_rest.insert_all(sets.first[symbol]);
            is_rest_empty = is_rest_empty && sets.empty[symbol];
        }
        system.all.insert(system.all.end(), backward.rbegin(), backward.rend());
    }
    return system;
}

LookaheadSets lookahead_sets(const Grammar& productive, const Grammar& reduced) {
    LookaheadSets sets;
    sets.empty = empty_symbols(productive).holds;
    sets.first = solve_by_components(first_inequalities(productive, sets.empty)).values;
    for (Symbol terminal = 0; terminal < productive.terminal_count(); ++terminal)
        sets.first[terminal] = only(terminal);
    sets.follow = solve_by_components(follow_inequalities(reduced, sets)).values;
    return sets;
}

}  // namespace rcma::lab
