#include "lab/marking/transform/grammar_demands.hpp"

#include <fmt/core.h>

#include <algorithm>
#include <deque>

#include "lab/bottom_up/topics/conflict_wording.hpp"
#include "lab/grammar/notation.hpp"
#include "lab/steps/wording.hpp"
#include "lab/top_down/left_recursion.hpp"

namespace rcma::lab {
namespace {

// Gives a shortest chain of rules by which the nonterminal comes to stand at its own start.
std::vector<Item> left_recursive_cycle(const AnalysedGrammar& analysed, Symbol nonterminal) {
    const Grammar& grammar = analysed.grammar;
    std::map<Symbol, Item> reached_at;
    for (std::deque<Symbol> waiting{nonterminal}; !reached_at.contains(nonterminal); waiting.pop_front()) {
        for (const RuleIndex rule : grammar.rules_of(waiting.front())) {
            for (Item item{rule, 0}; const std::optional<Symbol> symbol = grammar.after_dot(item);
                 ++item.dot) {
                if (reached_at.emplace(*symbol, item).second) waiting.push_back(*symbol);
                if (!analysed.sets.empty[*symbol]) break;
            }
        }
    }
    std::vector<Item> cycle{reached_at[nonterminal]};
    while (grammar.rule(cycle.back().rule).left != nonterminal)
        cycle.push_back(reached_at[grammar.rule(cycle.back().rule).left]);
    std::reverse(cycle.begin(), cycle.end());
    return cycle;
}

Mistake rules_begin_alike(const Grammar& grammar, RuleIndex one, RuleIndex other, std::string_view how,
                          Symbol symbol) {
    const std::string& left = grammar.name(grammar.rule(one).left);
    Mistake mistake{fmt::format("two rules of {} still begin alike", left),
                    fmt::format("{} and {} {} {}", rule_text(grammar, one), rule_text(grammar, other), how,
                                symbol_text(grammar, symbol)),
                    grammar.rule(other).span};
    mistake.details["nonterminal"] = left;
    mistake.details["rules"] = std::vector{rule_name(grammar, one), rule_name(grammar, other)};
    mistake.details["symbol"] = grammar.name(symbol);
    return mistake;
}

}  // namespace

DemandCheck demand_no_left_recursion(const SharedGrammar& analysed) {
    const Grammar& grammar = analysed->grammar;
    const std::vector<Symbol> recursive = left_recursive_nonterminals(*analysed);
    if (recursive.empty()) return {std::nullopt};
    const std::string& name = grammar.name(recursive.front());
    const std::vector<Item> cycle = left_recursive_cycle(*analysed, recursive.front());
    std::vector<std::string> links;
    std::vector<std::string> rules;
    for (const Item item : cycle) {
        const std::span<const Symbol> vanishing = std::span(grammar.rule(item.rule).right).first(item.dot);
        links.push_back(rule_text(grammar, item.rule) +
                        (vanishing.empty()
                             ? ""
                             : fmt::format(" (where {} derives ε)", symbols_text(grammar, vanishing))));
        rules.push_back(rule_name(grammar, item.rule));
    }
    Mistake mistake{name + " is left-recursive",
                    fmt::format("by {}, it derives a form that begins with {}", listed(links), name),
                    grammar.rule(cycle.front().rule).span};
    mistake.details["nonterminal"] = name;
    mistake.details["rules"] = rules;
    return {std::move(mistake)};
}

DemandCheck demand_no_common_prefix(const SharedGrammar& analysed) {
    const Grammar& grammar = analysed->grammar;
    std::map<std::pair<Symbol, Symbol>, RuleIndex> beginning_with;
    for (RuleIndex index = 1; index < static_cast<RuleIndex>(grammar.rules().size()); ++index) {
        const Rule& rule = grammar.rule(index);
        if (rule.right.empty()) continue;
        const auto [earlier, is_new] =
            beginning_with.emplace(std::pair(rule.left, rule.right.front()), index);
        if (!is_new)
            return {
                rules_begin_alike(grammar, earlier->second, index, "both begin with", rule.right.front())};
    }
    return {std::nullopt};
}

DemandCheck demand_no_common_first(const SharedGrammar& analysed) {
    if (DemandCheck plain = demand_no_common_prefix(analysed); plain->has_value()) return plain;
    const Grammar& grammar = analysed->grammar;
    for (const Symbol nonterminal : grammar.nonterminals()) {
        std::map<Symbol, RuleIndex> beginning_with;
        for (const RuleIndex rule : grammar.rules_of(nonterminal)) {
            for (const Symbol terminal : analysed->sets.first_of(grammar.rule(rule).right).members()) {
                const auto [earlier, is_new] = beginning_with.emplace(terminal, rule);
                if (!is_new)
                    return {rules_begin_alike(grammar, earlier->second, rule,
                                              "both derive words that begin with", terminal)};
            }
        }
    }
    return {std::nullopt};
}

DemandCheck demand_lr1(const SharedGrammar& analysed) {
    const Result<LrTable, Refusal> table = canonical_table(analysed, 1);
    if (!table) return table.problem();
    if (table->conflicts().empty()) return {std::nullopt};
    const Grammar& grammar = analysed->grammar;
    const LrConflict& conflict = table->conflicts().front();
    const std::vector<LrItem> items = table->items_of(conflict);
    std::vector<std::string> texts;
    texts.reserve(items.size());
    for (const LrItem& item : items) texts.push_back(fmt::format("[{}]", item_text(grammar, item.item)));
    Effort effort(max_example_effort);
    const std::string input =
        example_text(*table, conflict, ConflictExamples(*table).explain(conflict, effort).example);
    Mistake mistake{
        "the grammar is not LR(1)",
        fmt::format("at {}, the items {} have a {} conflict", input, listed(texts), conflict_kind(conflict)),
        grammar.rule(items.front().item.rule).span};
    mistake.details["items"] = texts;
    mistake.details["lookahead"] = grammar.name(table->terminal_of(conflict.lookahead));
    return {std::move(mistake)};
}

}  // namespace rcma::lab
