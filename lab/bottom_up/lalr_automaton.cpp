#include "lab/bottom_up/lalr_automaton.hpp"

#include <algorithm>
#include <deque>

#include "lab/bottom_up/item_lookaheads.hpp"

namespace rcma::lab {
namespace {

// The lookaheads are the least solution of these inequalities, for each [A → α • X β] in a state p:
//
//   L(δ(p, X), [A → α X • β]) ⊇ L(p, [A → α • X β])
//   L(p, [X → • γ])           ⊇ First₁(β) ⊙₁ L(p, [A → α • X β])     if X is a nonterminal
//
// The start is L(q0, [S' → • S]) = {ε}. There is a variable for each kernel item and for each expansion.
class LookaheadPropagation {
public:
    LookaheadPropagation(const AnalysedGrammar& analysed, LrAutomaton& automaton)
        : grammar_(analysed.grammar),
          states_(automaton.states),
          rests_(analysed, effort_),
          expansion_variable_(grammar_.symbol_count()) {}

    // Gives false if it has stopped at its limit.
    bool run() {
        for (LrState& state : states_) add_variables(state);
        if (effort_.is_past_limit()) return false;
        variables_.front().lookaheads->insert(end_of_input);
        for (LrStateIndex state = 0; state < std::ssize(states_) && !effort_.is_past_limit(); ++state)
            add_inequalities(state);
        propagate();
        return !effort_.is_past_limit();
    }

private:
    struct Variable {
        BitSet* lookaheads = nullptr;
        std::vector<int> supersets;
        bool is_pending = true;
    };

    void add_variables(LrState& state) {
        // A variable takes memory, which is dearer than a union.
        constexpr std::size_t effort_of_variable = 8;
        first_variable_.push_back(static_cast<int>(variables_.size()));
        for (LrItem& item : state.kernel) variables_.push_back({&item.lookaheads});
        for (LrState::Expansion& expansion : state.expansions) variables_.push_back({&expansion.lookaheads});
        count_unions(effort_of_variable * (state.kernel.size() + state.expansions.size()));
    }

    int kernel_variable(LrStateIndex state, Item item) const {
        const std::vector<LrItem>& kernel = states_[state].kernel;
        const auto found = std::partition_point(kernel.begin(), kernel.end(), [&](const LrItem& each) {
            return is_before_in_kernel(each.item, item);
        });
        return first_variable_[state] + static_cast<int>(found - kernel.begin());
    }

    // The items [A → α • X β] of p are found as the kernel of δ(p, X), with the dot moved back.
    void add_inequalities(LrStateIndex from) {
        const LrState& state = states_[from];
        int variable = first_variable_[from] + static_cast<int>(state.kernel.size());
        for (const LrState::Expansion& each : state.expansions)
            expansion_variable_[each.nonterminal] = variable++;

        for (const LrState::Transition& transition : state.transitions) {
            int moved_variable = first_variable_[transition.target];
            for (const LrItem& moved : states_[transition.target].kernel) {
                const Item item{moved.item.rule, moved.item.dot - 1};
                const bool is_in_kernel = item.dot > 0 || item.rule == start_rule;
                Variable& source =
                    variables_[is_in_kernel ? kernel_variable(from, item)
                                            : expansion_variable_[grammar_.rule(item.rule).left]];
                source.supersets.push_back(moved_variable++);
                if (grammar_.is_terminal(transition.symbol)) continue;

                const int expanded = expansion_variable_[transition.symbol];
                variables_[expanded].lookaheads->insert_all(rests_[moved.item].first);
                if (rests_[moved.item].is_empty) source.supersets.push_back(expanded);
                count_unions(1);
            }
        }
    }

    // A set is passed on again whenever it has grown.
    void propagate() {
        std::deque<Variable*> pending;
        for (Variable& variable : variables_) pending.push_back(&variable);
        while (!pending.empty() && !effort_.is_past_limit()) {
            Variable& source = *pending.front();
            pending.pop_front();
            source.is_pending = false;
            for (const int index : source.supersets) {
                Variable& superset = variables_[index];
                if (superset.lookaheads->insert_all(*source.lookaheads) &&
                    !std::exchange(superset.is_pending, true))
                    pending.push_back(&superset);
            }
            count_unions(source.supersets.size());
        }
    }

    void count_unions(std::size_t unions) { effort_.add_sets(unions, grammar_.terminal_count()); }

    const Grammar& grammar_;
    std::vector<LrState>& states_;
    Effort effort_{max_lalr_effort};
    ItemRests rests_;
    std::vector<Variable> variables_;
    std::vector<int> first_variable_;      // This is by state.
    std::vector<int> expansion_variable_;  // This is by nonterminal, for the state at hand.
};

}  // namespace

Result<LrAutomaton, Refusal> lalr_automaton(const AnalysedGrammar& analysed, LrAutomaton lr0) {
    if (!LookaheadPropagation(analysed, lr0).run())
        return past_limit("the LALR(1) automaton", max_lalr_effort, "operations");
    return lr0;
}

}  // namespace rcma::lab
