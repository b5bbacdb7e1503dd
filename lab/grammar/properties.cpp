#include "lab/grammar/properties.hpp"

#include <algorithm>

namespace rcma::lab {
namespace {

// Each rule counts its symbols that still lack the property. When none is left, its left side gains the
// property, which lowers the count of each rule that uses that.
Property passed_to_left_sides(const Grammar& grammar, bool terminals_have_it) {
    Property property{.holds = std::vector<bool>(grammar.symbol_count())};
    std::fill_n(property.holds.begin(), grammar.terminal_count(), terminals_have_it);

    std::vector<int> lacking(grammar.rules().size());
    std::vector<std::vector<RuleIndex>> users(grammar.symbol_count());
    std::vector<RuleIndex> ready;
    for (RuleIndex rule = 0; rule < static_cast<RuleIndex>(lacking.size()); ++rule) {
        for (const Symbol symbol : grammar.rule(rule).right) {
            if (property.holds[symbol]) continue;
            ++lacking[rule];
            users[symbol].push_back(rule);
        }
        if (lacking[rule] == 0) ready.push_back(rule);
    }

    for (std::size_t next = 0; next < ready.size(); ++next) {
        const RuleIndex rule = ready[next];
        const Symbol left = grammar.rule(rule).left;
        if (property.holds[left]) continue;
        property.holds[left] = true;
        if (rule != start_rule) property.findings.push_back({left, rule});
        for (const RuleIndex user : users[left]) {
            if (--lacking[user] == 0) ready.push_back(user);
        }
    }
    return property;
}

}  // namespace

Property productive_symbols(const Grammar& grammar) {
    return passed_to_left_sides(grammar, true);
}

Property empty_symbols(const Grammar& grammar) {
    return passed_to_left_sides(grammar, false);
}

Property reachable_symbols(const Grammar& grammar) {
    Property property{.holds = std::vector<bool>(grammar.symbol_count())};
    property.holds[grammar.added_start()] = true;
    const auto follow_rules_of = [&](Symbol nonterminal) {
        for (const RuleIndex rule : grammar.rules_of(nonterminal)) {
            for (const Symbol symbol : grammar.rule(rule).right) {
                if (!property.holds[symbol] && !grammar.is_terminal(symbol))
                    property.findings.push_back({symbol, rule});
                property.holds[symbol] = true;
            }
        }
    };
    follow_rules_of(grammar.added_start());
    for (std::size_t next = 0; next < property.findings.size(); ++next)
        follow_rules_of(property.findings[next].nonterminal);
    return property;
}

bool holds_throughout(const Property& property, const Rule& rule) {
    const auto holds = [&](Symbol symbol) { return property.holds[symbol]; };
    return holds(rule.left) && std::all_of(rule.right.begin(), rule.right.end(), holds);
}

Grammar restricted_to(const Grammar& grammar, const Property& property) {
    std::vector<bool> is_kept;
    for (const Rule& rule : grammar.rules()) is_kept.push_back(holds_throughout(property, rule));
    return grammar.with_rules(is_kept);
}

}  // namespace rcma::lab
