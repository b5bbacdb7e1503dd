// The shift-reduce automaton has the grammar's symbols on its stack:
//
//     δ = {(q, x, q x) | q ∈ Q, x ∈ T} ∪ {(q α, ε, q A) | q ∈ Q, A → α ∈ P} ∪ {(q0 S, ε, f)}
//
// Most of those can never be part of an accepting computation. Like the lecture's example, we push a symbol
// only onto a state that it can stand on, and write (α, ε, A) for all q at once.
#include <set>

#include "lab/pushdown/grammar_automata.hpp"

namespace rcma::lab {
namespace {

constexpr std::size_t max_neighbour_work = 1'000'000;

class ShiftReduceBuilder {
public:
    explicit ShiftReduceBuilder(const Grammar& grammar)
        : grammar_(grammar), stands_on_(grammar.symbol_count()) {}

    Result<GrammarAutomaton, Refusal> build() && {
        const std::string_view name = "the shift-reduce automaton";
        if (!find_neighbours()) return past_limit(name, max_neighbour_work, "pairs of symbols");
        add_states();
        for (Symbol terminal = 0; terminal < grammar_.terminal_count(); ++terminal) add_shifts(terminal);
        for (RuleIndex rule = start_rule + 1; rule < static_cast<int>(grammar_.rules().size()); ++rule) {
            add_reductions(rule);
            if (result_.origins.size() > max_pushdown_transitions)
                return past_limit(name, max_pushdown_transitions, "transitions");
        }
        // (q0 S, ε, f)
        result_.add({{q0, grammar_.start()}, std::nullopt, {grammar_.added_start()}}, {Kind::finish});
        return std::move(result_);
    }

private:
    using Kind = GrammarAutomaton::Origin::Kind;
    static constexpr int q0 = end_of_input;

    // S stands on q0, and Y stands on X if a right side has X Y. If B stands on X and B → Y γ, so does Y.
    bool find_neighbours() {
        std::vector<std::pair<int, Symbol>> pairs{{q0, grammar_.start()}};
        for (const Rule& rule : grammar_.rules()) {
            for (std::size_t next = 1; next < rule.right.size(); ++next)
                pairs.emplace_back(rule.right[next - 1], rule.right[next]);
        }
        for (std::size_t next = 0; next < pairs.size(); ++next) {
            const auto [lower, upper] = pairs[next];
            if (!stands_on_[upper].insert(lower).second || grammar_.is_terminal(upper)) continue;
            // An ε-rule adds no pair, but it is work too.
            work_ += grammar_.rules_of(upper).size();
            if (work_ > max_neighbour_work) return false;
            for (const RuleIndex rule : grammar_.rules_of(upper)) {
                const std::vector<Symbol>& right = grammar_.rule(rule).right;
                if (!right.empty()) pairs.emplace_back(lower, right.front());
            }
        }
        return true;
    }

    // Q = T ∪ N ∪ {q0, f},  F = {f}
    void add_states() {
        PushdownAutomaton& automaton = result_.automaton;
        for (Symbol symbol = 0; symbol < grammar_.symbol_count(); ++symbol) {
            automaton.states.push_back({grammar_.name(symbol)});
            if (grammar_.is_terminal(symbol)) automaton.letters.push_back(grammar_.name(symbol));
        }
        automaton.states[q0] = {fresh("q0")};
        automaton.states[grammar_.added_start()] = {fresh("f"), true};
    }

    std::string fresh(std::string name) const {
        while (grammar_.symbol_named(name)) name += '\'';
        return name;
    }

    // (q, x, q x)
    void add_shifts(Symbol terminal) {
        for (const int state : stands_on_[terminal])
            result_.add({{state}, terminal, {state, terminal}}, {Kind::shift});
    }

    // (α, ε, A). A transition needs at least one state on top, so A → ε gives (q, ε, q A).
    void add_reductions(RuleIndex index) {
        const Rule& rule = grammar_.rule(index);
        if (!rule.right.empty())
            return result_.add({rule.right, std::nullopt, {rule.left}}, {Kind::reduction, index});
        for (const int state : stands_on_[rule.left])
            result_.add({{state}, std::nullopt, {state, rule.left}}, {Kind::reduction, index});
    }

    const Grammar& grammar_;
    std::vector<std::set<int>> stands_on_;  // For each symbol, these states may lie right below it.
    std::size_t work_ = 0;
    GrammarAutomaton result_;
};

}  // namespace

Result<GrammarAutomaton, Refusal> shift_reduce_automaton(const Grammar& grammar) {
    return ShiftReduceBuilder(grammar).build();
}

}  // namespace rcma::lab
