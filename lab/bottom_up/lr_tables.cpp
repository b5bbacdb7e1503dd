#include "lab/bottom_up/lr_tables.hpp"

#include <algorithm>

#include "lab/bottom_up/canonical_automaton.hpp"
#include "lab/bottom_up/conflict_examples.hpp"
#include "lab/bottom_up/lalr_automaton.hpp"

namespace rcma::lab {
namespace {

template <typename Value>
Result<std::shared_ptr<const Value>, Refusal> made_shared(Result<Value, Refusal> result) {
    if (!result) return result.problem();
    return std::make_shared<const Value>(std::move(*result));
}

Result<SharedLrTable, Refusal> table_on(const SharedGrammar& grammar,
                                        const Result<LrTable::SharedAutomaton, Refusal>& automaton,
                                        LrMethod method) {
    if (!automaton) return automaton.problem();
    return made_shared(LrTable::of(grammar, *automaton, method, method == LrMethod::lr0 ? 0 : 1));
}

}  // namespace

LrTables lr_tables(const SharedGrammar& grammar) {
    const Lazy<Result<LrTable::SharedAutomaton, Refusal>> lr0(
        [grammar] { return made_shared(canonical_automaton(*grammar, 0)); });
    LrTables tables{
        .lr0 = LazyLrTable([grammar, lr0] { return table_on(grammar, *lr0, LrMethod::lr0); }),
        .slr1 = LazyLrTable([grammar, lr0] { return table_on(grammar, *lr0, LrMethod::slr1); }),
        .lalr1 = LazyLrTable([grammar, lr0] {
            return table_on(grammar, *lr0 ? made_shared(lalr_automaton(*grammar, ***lr0)) : *lr0,
                            LrMethod::lalr1);
        }),
    };
    for (int k = 1; k <= max_lookahead; ++k)
        tables.canonical.emplace_back([grammar, k] { return made_shared(canonical_table(grammar, k)); });
    return tables;
}

// Merging states can only add conflicts, and only between reductions.
std::optional<bool> is_lr1_by(const LrTable& lalr1) {
    const std::vector<LrConflict>& conflicts = lalr1.conflicts();
    if (conflicts.empty()) return true;
    if (std::any_of(conflicts.begin(), conflicts.end(),
                    [](const LrConflict& each) { return each.has_shift; }))
        return false;
    const ConflictExamples examples(lalr1);
    Effort effort(max_example_effort);
    for (const LrConflict& conflict : conflicts) {
        const std::optional<bool> is_in_lr1 = examples.explain(conflict, effort).is_in_lr1;
        if (!is_in_lr1) return std::nullopt;
        if (*is_in_lr1) return false;
    }
    return true;
}

}  // namespace rcma::lab
