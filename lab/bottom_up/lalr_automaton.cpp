#include "lab/bottom_up/lalr_automaton.hpp"

#include <algorithm>

#include "lab/bottom_up/item_lookaheads.hpp"
#include "lab/grammar/inequalities.hpp"

namespace rcma::lab {
namespace {

// Follow(p, B) is what may follow a B that begins in state p. It is Follow₁(B) for that one place, and there
// is a variable for it wherever p has a transition on B.
class LalrLookaheads {
public:
    LalrLookaheads(const AnalysedGrammar& analysed, LrAutomaton& automaton)
        : grammar_(analysed.grammar), states_(automaton.states), rests_(analysed, effort_) {
        for (const LrState& state : states_) {
            system_.variable_count += static_cast<int>(state.expansions.size());
            end_of_variables_.push_back(system_.variable_count);
        }
    }

    // Gives false if it has stopped at its limit.
    bool run() {
        for_each_expansion([&](LrStateIndex state, const LrState::Expansion& expansion) {
            add_what_is_read(state, expansion.nonterminal);
            for (const RuleIndex rule : grammar_.rules_of(expansion.nonterminal)) add_inclusions(state, rule);
        });
        if (effort_.is_past_limit()) return false;
        std::vector<BitSet> follow = solve_by_components(system_).values;
        system_ = {};

        BitSet& start = states_[lr_start_state].kernel.front().lookaheads;
        start.insert(end_of_input);
        hand_on(lr_start_state, start_rule, start);
        for_each_expansion([&](LrStateIndex state, LrState::Expansion& expansion) {
            expansion.lookaheads = std::move(follow[variable(state, expansion.nonterminal)]);
            for (const RuleIndex rule : grammar_.rules_of(expansion.nonterminal))
                hand_on(state, rule, expansion.lookaheads);
        });
        return !effort_.is_past_limit();
    }

private:
    // Follow(p, B) ⊇ First₁(β) for each [A → α B • β] in δ(p, B), and it has ε if that item is [S' → S •].
    void add_what_is_read(LrStateIndex state, Symbol nonterminal) {
        BitSet read;
        for (const LrItem& each : states_[*states_[state].after(nonterminal)].kernel) {
            count_unions(1);
            read.insert_all(rests_[each.item].first);
            if (each.item.rule == start_rule) read.insert(end_of_input);
        }
        if (!read.empty()) add({.variable = variable(state, nonterminal), .constant = std::move(read)});
    }

    // Follow(q, B) ⊇ Follow(p, A) if A → α B β, β derives ε, and α leads from p to q.
    void add_inclusions(LrStateIndex from, RuleIndex index) {
        const Rule& rule = grammar_.rule(index);
        if (rule.right.empty() || grammar_.is_terminal(rule.right.back())) return;
        count_unions(rule.right.size());
        LrStateIndex state = from;
        for (int dot = 0; dot < std::ssize(rule.right); ++dot) {
            const Symbol symbol = rule.right[dot];
            if (!grammar_.is_terminal(symbol) && rests_[{index, dot + 1}].is_empty)
                add({.variable = variable(state, symbol), .source = variable(from, rule.left)});
            state = *states_[state].after(symbol);
        }
    }

    // [A → α • β] in q has the lookaheads Follow(p, A) of every p from which α leads to q.
    void hand_on(LrStateIndex from, RuleIndex rule, const BitSet& lookaheads) {
        count_unions(grammar_.rule(rule).right.size());
        LrStateIndex state = from;
        Item item{rule, 0};
        for (const Symbol symbol : grammar_.rule(rule).right) {
            state = *states_[state].after(symbol);
            ++item.dot;
            std::vector<LrItem>& kernel = states_[state].kernel;
            const auto is_before = [&](const LrItem& each) { return is_before_in_kernel(each.item, item); };
            std::partition_point(kernel.begin(), kernel.end(), is_before)->lookaheads.insert_all(lookaheads);
        }
    }

    template <typename Work>
    void for_each_expansion(const Work& work) {
        for (LrStateIndex state = 0; state < std::ssize(states_); ++state) {
            for (LrState::Expansion& expansion : states_[state].expansions) {
                if (effort_.is_past_limit()) return;
                work(state, expansion);
            }
        }
    }

    // A state's transitions on nonterminals are its last ones, so they are counted from the end.
    int variable(LrStateIndex state, Symbol nonterminal) const {
        const std::vector<LrState::Transition>& transitions = states_[state].transitions;
        const auto is_before = [&](LrState::Transition each) { return each.symbol < nonterminal; };
        const auto found = std::partition_point(transitions.begin(), transitions.end(), is_before);
        return end_of_variables_[state] - static_cast<int>(transitions.end() - found);
    }

    void add(Inequality inequality) {
        // It takes memory, which is dearer than a union.
        constexpr std::size_t unions_for_inequality = 8;
        count_unions(unions_for_inequality);
        system_.all.push_back(std::move(inequality));
    }

    // Only with thousands of terminals does a union take longer than finding its two sets.
    void count_unions(std::size_t unions) { effort_.add(unions * (1 + grammar_.terminal_count() / 1024)); }

    const Grammar& grammar_;
    std::vector<LrState>& states_;
    Effort effort_{max_lalr_effort};
    ItemRests rests_;
    Inequalities system_;
    std::vector<int> end_of_variables_;  // This is by state.
};

}  // namespace

Result<LrAutomaton, Refusal> lalr_automaton(const AnalysedGrammar& analysed, LrAutomaton lr0) {
    if (!LalrLookaheads(analysed, lr0).run())
        return past_limit("the LALR(1) automaton", max_lalr_effort, "operations");
    return lr0;
}

}  // namespace rcma::lab
