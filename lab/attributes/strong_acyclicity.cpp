#include "lab/attributes/strong_acyclicity.hpp"

#include <algorithm>

namespace rcma::lab {
namespace {

// An edge counts each time that it is sorted into a graph, and each time that a search may follow it.
constexpr std::size_t max_acyclicity_work = 30'000'000;
constexpr std::size_t work_of_sorting = 30;

// The slides begin with the rules of L, and go on to S → L. In that order a rule is visited twice only if it
// is recursive. Among those of one component, the rules with the fewest nonterminals come first.
std::vector<RuleIndex> rules_from_leaves(const AttributeSystem& system) {
    const Grammar& grammar = system.grammar();
    Successors uses(grammar.symbol_count());
    std::vector<std::size_t> nonterminals(grammar.rules().size());
    std::vector<RuleIndex> rules = system.written_rules();
    for (const RuleIndex rule : rules) {
        for (const Symbol symbol : grammar.rule(rule).right) {
            uses[grammar.rule(rule).left].push_back(symbol);
            if (!grammar.is_terminal(symbol)) ++nonterminals[rule];
        }
    }
    const std::vector<int> component_of = strong_components(uses).component_of;
    const auto rank_of = [&](RuleIndex rule) {
        return std::pair(component_of[grammar.rule(rule).left], nonterminals[rule]);
    };
    std::stable_sort(rules.begin(), rules.end(),
                     [&](RuleIndex one, RuleIndex other) { return rank_of(one) < rank_of(other); });
    return rules;
}

class AcyclicityTest {
public:
    explicit AcyclicityTest(const AttributeSystem& system)
        : system_(system), order_(rules_from_leaves(system)), users_(system.grammar().symbol_count()) {
        test_.relations.resize(users_.size());
        for (std::size_t rank = 0; rank < order_.size(); ++rank) {
            waiting_.emplace(rank, std::nullopt);
            for (const Symbol symbol : system.grammar().rule(order_[rank]).right)
                users_[symbol].push_back(rank);
        }
    }

    // R(X) ⊇ ⟦p⟧♯(R(X₁), …, R(Xₖ)) for each rule p: X → X₁ … Xₖ. The least solution is reached from ∅, once
    // no rule waits for another visit.
    Result<StrongAcyclicity, Refusal> run() {
        while (!waiting_.empty()) {
            const auto [rank, grown] = *waiting_.begin();
            waiting_.erase(waiting_.begin());
            visit({.rule = order_[rank], .grown = grown});
            if (work_ > max_acyclicity_work)
                return past_limit("the test for strong acyclicity", max_acyclicity_work, "steps of work");
        }
        for (const RuleIndex rule : system_.written_rules()) look_for_cycle(rule);
        return std::move(test_);
    }

private:
    // ⟦p⟧♯(L₁, …, Lₖ) = π₀((D(p) ∪ L₁[1] ∪ … ∪ Lₖ[k])⁺)
    void visit(StrongAcyclicity::Visit visit) {
        const Symbol left = system_.grammar().rule(visit.rule).left;
        const auto attribute_count = static_cast<int>(system_.attributes[left].size());
        const LocalDependencies edges = test_.edges(system_, visit.rule, StrongAcyclicity::all_visits);
        const OccurrenceGraph graph(edges);
        work_ += (edges.size() + 1) * (attribute_count + work_of_sorting);
        for (int from = 0; from < attribute_count; ++from) {
            for (const AttributeOccurrence to : graph.reached_from({0, from})) {
                const AttributePair pair(from, to.attribute);
                if (to.position == 0 && test_.relations[left].emplace(pair, test_.visits.size()).second)
                    visit.added.push_back(pair);
            }
        }
        if (!visit.added.empty()) {
            for (const std::size_t rank : users_[left]) waiting_.emplace(rank, left);
            work_ += users_[left].size() * work_of_sorting;
        }
        test_.visits.push_back(std::move(visit));
    }

    // The system is strongly acyclic if each D(p) ∪ R*(X₁)[1] ∪ … ∪ R*(Xₖ)[k] is acyclic.
    void look_for_cycle(RuleIndex rule) {
        LocalDependencies cycle =
            OccurrenceGraph(test_.edges(system_, rule, StrongAcyclicity::all_visits)).cycle();
        if (cycle.empty()) return;
        LocalDependencies local = OccurrenceGraph(local_dependencies(system_, rule)).cycle();
        const bool is_local = !local.empty();
        test_.cycles.push_back({rule, std::move(is_local ? local : cycle), is_local});
    }

    const AttributeSystem& system_;
    const std::vector<RuleIndex> order_;
    std::vector<std::vector<std::size_t>> users_;  // Each symbol has the ranks of the rules that use it.
    std::map<std::size_t, std::optional<Symbol>> waiting_;
    StrongAcyclicity test_;
    std::size_t work_ = 0;
};

}  // namespace

// L[i] = {(a[i], b[i]) | (a, b) ∈ L}
LocalDependencies StrongAcyclicity::below(const AttributeSystem& system, RuleIndex rule,
                                          std::size_t visit_count) const {
    LocalDependencies found;
    int position = 0;
    for (const Symbol symbol : system.grammar().rule(rule).right) {
        ++position;
        for (const auto& [pair, visit] : relations[symbol]) {
            if (visit < visit_count) found.push_back({{position, pair.first}, {position, pair.second}});
        }
    }
    return found;
}

LocalDependencies StrongAcyclicity::edges(const AttributeSystem& system, RuleIndex rule,
                                          std::size_t visit_count) const {
    LocalDependencies all = local_dependencies(system, rule);
    const LocalDependencies more = below(system, rule, visit_count);
    all.insert(all.end(), more.begin(), more.end());
    return all;
}

LocalDependencies StrongAcyclicity::path_of(const AttributeSystem& system, std::size_t visit,
                                            AttributePair pair) const {
    return OccurrenceGraph(edges(system, visits[visit].rule, visit)).path({0, pair.first}, {0, pair.second});
}

Result<StrongAcyclicity, Refusal> test_strong_acyclicity(const AttributeSystem& system) {
    return AcyclicityTest(system).run();
}

}  // namespace rcma::lab
