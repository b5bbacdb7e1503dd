#include "lab/scanner/joint_automaton.hpp"

#include <algorithm>

#include "lab/regular/powerset.hpp"

namespace rcma::lab {
namespace {

// Each part has the limits of its own algorithms. These two keep many parts from adding up.
constexpr std::size_t max_joint_nodes = 20'000;
constexpr std::size_t max_joint_entries = 4'000'000;

class JointAutomatonBuilder {
public:
    explicit JointAutomatonBuilder(const Scanner& scanner) : scanner_(scanner) {
        result_.matches_empty.resize(scanner.rules.size());
    }

    Result<JointAutomaton, Refusal> build() && {
        for (const ScannerState& state : scanner_.states) {
            if (result_.sets.size() > max_states) return refusal(max_states, "states");
            if (entries_ > max_joint_entries) return refusal(max_joint_entries, "table entries");
            if (std::optional<Refusal> refused = add_part(state)) return std::move(*refused);
        }
        return std::move(result_);
    }

private:
    static Refusal refusal(std::size_t limit, std::string_view units) {
        return past_limit("the joint automaton", limit, units,
                          "large counts such as {1000} make large automata");
    }

    std::optional<Refusal> add_part(const ScannerState& state) {
        std::vector<Expression> alternatives;
        for (const int rule : state.rules) {
            nodes_ += alternatives.emplace_back(scanner_.rules[rule].expression).size();
            if (nodes_ > max_joint_nodes) return refusal(max_joint_nodes, "nodes of expressions");
        }
        const JointExpression joint = joint_expression(alternatives);
        const Result<BerrySethi, Refusal> nfa = berry_sethi(joint.expression);
        if (!nfa) return nfa.problem();
        Result<Powerset, Refusal> made = powerset(nfa->automaton);
        if (!made) return made.problem();
        count_entries(nfa->automaton, *made);

        JointAutomaton::Origin& origin = result_.origins.emplace_back();
        origin.leaves = nfa->automaton.states;
        for (std::size_t next = 0; next < state.rules.size(); ++next) {
            origin.last.push_back(nfa->states_of(nfa->last[joint.roots[next]]));
            result_.matches_empty[state.rules[next]] = nfa->empty[joint.roots[next]];
        }
        result_.automaton.add_part(std::move(made->dfa), final_sets(state, origin, made->sets), "q");
        result_.sets.insert(result_.sets.end(), made->sets.begin(), made->sets.end());
        return std::nullopt;
    }

    // F_i = {q ∈ F \ (F_1 ∪ … ∪ F_{i-1}) | q ∩ last[e_i] ≠ ∅}
    // The start state has no leaf, so it is in none of these, and no token is ever empty.
    std::vector<int> final_sets(const ScannerState& state, const JointAutomaton::Origin& origin,
                                const std::vector<StateSet>& sets) {
        std::vector<int> rule_ending_at(origin.leaves.size(), no_rule);
        for (std::size_t next = 0; next < state.rules.size(); ++next) {
            for (const int leaf : origin.last[next]) rule_ending_at[leaf] = state.rules[next];
        }
        std::vector<int> least_rules;
        for (const StateSet& set : sets) {
            // The leaves are numbered from left to right, so their rules rise.
            std::vector<int>& rules = result_.matching_rules.emplace_back();
            for (const int leaf : set) {
                const int rule = rule_ending_at[leaf];
                if (rule != no_rule && (rules.empty() || rules.back() != rule)) rules.push_back(rule);
            }
            least_rules.push_back(rules.empty() ? no_rule : rules.front());
        }
        return least_rules;
    }

    void count_entries(const FiniteAutomaton& nfa, const Powerset& made) {
        const std::vector<std::vector<int>> edges = nfa.edges_by_source();
        entries_ += nfa.edges.size() * 8 + made.sets.size() * made.dfa.letters.run_count();
        for (const StateSet& set : made.sets) {
            for (const int leaf : set) entries_ += edges[leaf].size() + made.dfa.letters.count();
        }
    }

    const Scanner& scanner_;
    JointAutomaton result_;
    std::size_t nodes_ = 0;
    std::size_t entries_ = 0;
};

}  // namespace

void ScannerAutomaton::add_part(Dfa dfa, const std::vector<int>& rules, std::string_view prefix) {
    const int start = whole.state_count();
    const int first_edge = whole.edge_count();
    for (const int rule : rules) {
        const int state = whole.state_count();
        whole.add_state({std::string(prefix) + std::to_string(state), state == start, rule != no_rule});
        dfa.automaton.states[state - start] = whole.states.back();
        rule_of.push_back(rule);
    }
    for (const FiniteAutomaton::Edge& edge : dfa.automaton.edges)
        whole.edges.push_back({start + edge.from, edge.label, start + edge.to});
    parts.push_back({std::move(dfa), start, first_edge});
}

int ScannerAutomaton::part_of(int state) const {
    const auto is_reached = [&](const Part& part) { return part.start <= state; };
    return static_cast<int>(std::partition_point(parts.begin(), parts.end(), is_reached) - parts.begin()) - 1;
}

int ScannerAutomaton::after(int part, int state, char32_t letter) const {
    const int next = parts[part].dfa.after(state - parts[part].start, letter);
    return next == no_state ? no_state : parts[part].start + next;
}

Result<JointAutomaton, Refusal> joint_automaton(const Scanner& scanner) {
    return JointAutomatonBuilder(scanner).build();
}

Result<MinimalScanner, Refusal> minimal_scanner(const ScannerAutomaton& joint) {
    MinimalScanner result;
    for (const ScannerAutomaton::Part& part : joint.parts) {
        std::vector<int> kinds;
        kinds.reserve(part.dfa.next.size());
        for (int state = 0; state < part.dfa.state_count(); ++state)
            kinds.push_back(joint.rule_of[part.start + state] - no_rule);
        Result<Minimisation, Refusal> minimal = minimise(part.dfa, kinds);
        if (!minimal) return minimal.problem();
        std::vector<int> rules;
        for (const StateSet& members : minimal->members)
            rules.push_back(joint.rule_of[part.start + members.front()]);
        result.automaton.add_part(minimal->dfa, rules, "");
        minimal->dfa = result.automaton.parts.back().dfa;
        result.minimisations.push_back(std::move(*minimal));
    }
    return result;
}

}  // namespace rcma::lab
