#include "lab/regular/state_elimination.hpp"

#include <algorithm>
#include <map>
#include <set>

#include "lab/regular/syntax/parser.hpp"
#include "text/limits.hpp"

namespace rcma::lab {
namespace {

constexpr std::size_t max_bypasses = 10'000;
constexpr std::size_t max_written_bytes = 2'000'000;

Refusal past_elimination_limit(std::size_t limit, std::string_view units) {
    return past_limit("state elimination", limit, units,
                      "an expression can be exponentially larger than its automaton");
}

class StateEliminator {
public:
    explicit StateEliminator(const FiniteAutomaton& automaton)
        : automaton_(automaton), leaving_(automaton.states.size() + 2), sources_(leaving_.size()) {
        result_.start = automaton.state_count();
        result_.end = result_.start + 1;
    }

    Result<StateElimination, Refusal> eliminate() {
        find_useful_states();
        if (remaining_.size() > max_eliminated_states)
            return past_elimination_limit(max_eliminated_states, "states");
        add_first_edges();
        while (!remaining_.empty() && !refusal_) eliminate(cheapest_state());
        if (refusal_) return std::move(*refusal_);
        result_.result = term_between(result_.start, result_.end);
        return std::move(result_);
    }

private:
    void find_useful_states() {
        const std::vector<bool> is_reachable = automaton_.reachable_states();
        const std::vector<bool> is_live = automaton_.live_states();
        for (int state = 0; state < automaton_.state_count(); ++state) {
            if (is_reachable[state] && is_live[state]) {
                remaining_.insert(state);
            } else {
                result_.useless.push_back(state);
            }
        }
    }

    void add_first_edges() {
        const auto add = [&](int from, const EdgeLabel& label, int to) {
            if (!refusal_) set_term(from, to, Term::choice(term_between(from, to), Term::of(label)));
        };
        for (const int state : remaining_) {
            if (automaton_.states[state].is_start) add(result_.start, {}, state);
            if (automaton_.states[state].is_final) add(state, {}, result_.end);
        }
        for (const FiniteAutomaton::Edge& edge : automaton_.edges) {
            if (remaining_.contains(edge.from) && remaining_.contains(edge.to))
                add(edge.from, edge.label, edge.to);
        }
        for (int from = 0; from <= result_.start; ++from) {
            for (const auto& [to, term] : leaving_[from]) result_.first_edges.push_back({from, to, term});
        }
    }

    // Any order is right, but the expression stays far shorter if the state goes first whose edges will be
    // copied least. A term that enters is copied for each edge that leaves, and the other way round.
    int cheapest_state() {
        for (const int state : remaining_) {
            if (!costs_.contains(state)) costs_[state] = cost_of(state);
        }
        const auto is_cheaper = [](const auto& one, const auto& other) { return one.second < other.second; };
        return std::min_element(costs_.begin(), costs_.end(), is_cheaper)->first;
    }

    std::size_t cost_of(int state) const {
        const std::vector<int> sources = other_sources(state);
        const std::vector<int> targets = other_targets(state);
        std::size_t cost = term_between(state, state).node_count() * (sources.size() * targets.size() - 1);
        for (const int from : sources) cost += term_between(from, state).node_count() * (targets.size() - 1);
        for (const int to : targets) cost += term_between(state, to).node_count() * (sources.size() - 1);
        return cost;
    }

    // For each p → q → r:  R(p, r) := R(p, r) | R(p, q) R(q, q)* R(q, r)
    void eliminate(int state) {
        const std::vector<int> sources = other_sources(state);
        const std::vector<int> targets = other_targets(state);
        for (const int from : sources) {
            for (const int to : targets) {
                if (refusal_) return;
                StateElimination::Bypass step{from,
                                              state,
                                              to,
                                              term_between(from, state),
                                              term_between(state, state),
                                              term_between(state, to),
                                              term_between(from, to)};
                step.result = Term::choice(
                    step.direct, Term::concatenation({step.entering, Term::star(step.loop), step.leaving}));
                result_.steps.push_back(step);
                set_term(from, to, step.result);
            }
        }
        for (const int from : sources) leaving_[from].erase(state);
        for (const int to : targets) sources_[to].erase(state);
        remaining_.erase(state);
        costs_.erase(state);
    }

    std::vector<int> other_sources(int state) const {
        std::vector<int> sources(sources_[state].begin(), sources_[state].end());
        std::erase(sources, state);
        return sources;
    }

    std::vector<int> other_targets(int state) const {
        std::vector<int> targets;
        for (const auto& edge : leaving_[state]) targets.push_back(edge.first);
        std::erase(targets, state);
        return targets;
    }

    const Term& term_between(int from, int to) const {
        const auto found = leaving_[from].find(to);
        return found == leaving_[from].end() ? nothing_ : found->second;
    }

    void set_term(int from, int to, const Term& term) {
        leaving_[from].insert_or_assign(to, term);
        sources_[to].insert(from);
        costs_.erase(from);
        costs_.erase(to);
        written_bytes_ += term.text().size();
        if (written_bytes_ > max_written_bytes)
            refusal_ = past_elimination_limit(max_written_bytes, "bytes of labels");
        if (result_.steps.size() > max_bypasses) refusal_ = past_elimination_limit(max_bypasses, "steps");
        if (term.depth() > max_nesting) refusal_ = past_elimination_limit(max_nesting, "nested parentheses");
        if (term.node_count() > max_expression_nodes || term.text().size() > max_file_bytes / 2)
            refusal_ = past_elimination_limit(max_expression_nodes, "nodes");
    }

    const FiniteAutomaton& automaton_;
    const Term nothing_;
    std::vector<std::map<int, Term>> leaving_;
    std::vector<std::set<int>> sources_;
    std::set<int> remaining_;
    std::map<int, std::size_t> costs_;  // A cost is dropped when an edge of its state changes.
    std::size_t written_bytes_ = 0;
    std::optional<Refusal> refusal_;
    StateElimination result_;
};

}  // namespace

Result<StateElimination, Refusal> eliminate_states(const FiniteAutomaton& automaton) {
    return StateEliminator(automaton).eliminate();
}

}  // namespace rcma::lab
