#include "lab/top_down/ll1_table.hpp"

namespace rcma::lab {

const std::vector<RuleIndex>& Ll1Table::rules_at(Ll1Cell cell) const {
    static const std::vector<RuleIndex> none;
    const auto found = entries.find(cell);
    return found == entries.end() ? none : found->second;
}

std::optional<RuleIndex> Ll1Table::choice_at(Ll1Cell cell) const {
    const std::vector<RuleIndex>& rules = rules_at(cell);
    if (rules.empty()) return std::nullopt;
    for (const RuleIndex rule : rules) {
        if (!is_by_follow(rule, cell.terminal)) return rule;
    }
    return rules.front();
}

// M[B, w] = i   if B → γ is rule i of B, and w ∈ First₁(γ) ⊙₁ Follow₁(B)
Result<Ll1Table, Refusal> ll1_table(const AnalysedGrammar& analysed) {
    const Grammar& grammar = analysed.grammar;
    const LookaheadSets& sets = analysed.sets;
    if (grammar.nonterminals().size() * grammar.terminal_count() > max_ll1_cells) {
        return past_limit("the LL(1) table", max_ll1_cells, "cells");
    }
    Ll1Table table;
    std::size_t entry_count = 0;
    for (RuleIndex index = 0; index < static_cast<RuleIndex>(grammar.rules().size()); ++index) {
        const Rule& rule = grammar.rule(index);
        Ll1Table::Selection& selection = table.selections.emplace_back();
        selection.first = selection.all = sets.first_of(rule.right);
        selection.is_empty = sets.is_empty(rule.right);
        if (selection.is_empty) selection.all.insert_all(sets.follow[rule.left]);
        if (index == start_rule) continue;
        for (const Symbol terminal : selection.all.members()) {
            table.entries[{rule.left, terminal}].push_back(index);
            if (++entry_count > max_ll1_entries)
                return past_limit("the LL(1) table", max_ll1_entries, "entries");
        }
    }
    for (const auto& [cell, rules] : table.entries) {
        if (rules.size() > 1) table.conflicts.push_back(cell);
    }
    return table;
}

}  // namespace rcma::lab
