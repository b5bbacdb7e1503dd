#include "lab/attributes/pass_plan.hpp"

#include <algorithm>

namespace rcma::lab {
namespace {

// A traversal evaluates a node's inherited attributes as it enters the node, and the others as it leaves it.
int moment_in_rule(const AttributeSystem& system, RuleIndex rule, AttributeOccurrence occurrence) {
    const bool is_inherited = system.attribute_at(rule, occurrence).is_inherited();
    if (occurrence.position > 0) return 2 * occurrence.position - (is_inherited ? 1 : 0);
    return is_inherited ? 0 : 2 * static_cast<int>(system.grammar().rule(rule).right.size()) + 1;
}

// Its graph has a node for each attribute of each symbol, and edges to those that it needs in some rule. What
// the word gives is there before the first pass, and is left out.
class PassPlanner {
public:
    explicit PassPlanner(const AttributeSystem& system) : system_(system) {
        for (Symbol symbol = 0; symbol < system.grammar().symbol_count(); ++symbol) {
            first_nodes_.push_back(static_cast<int>(members_.size()));
            for (int attribute = 0; attribute < static_cast<int>(system.attributes[symbol].size());
                 ++attribute)
                members_.push_back({symbol, attribute});
        }
        needs_.resize(members_.size());
        successors_.resize(members_.size());
        passes_.resize(members_.size());
        for (const RuleIndex rule : system.written_rules()) add_rule(rule);
    }

    PassPlan plan() {
        const StrongComponents components = strong_components(successors_);
        for (const std::vector<int>& nodes : components.members) {
            const OwnedAttribute first = members_[nodes.front()];
            if (!plan_.obstacle && !system_.attribute(first).is_given())
                add_group(nodes, components.component_of);
        }
        std::stable_sort(
            plan_.groups.begin(), plan_.groups.end(),
            [](const PassPlan::Group& one, const PassPlan::Group& other) { return one.pass < other.pass; });
        return std::move(plan_);
    }

private:
    int node_of(RuleIndex rule, AttributeOccurrence occurrence) const {
        return first_nodes_[system_.symbol_at(rule, occurrence.position)] + occurrence.attribute;
    }

    void add_rule(RuleIndex rule) {
        const LocalDependencies dependencies = local_dependencies(system_, rule);
        const LocalDependencies cycle = OccurrenceGraph(dependencies).cycle();
        if (!cycle.empty() && !plan_.obstacle)
            plan_ = {.obstacle = RuleDependency{rule, cycle.front()}, .is_obstacle_on_cycle = true};
        for (const LocalDependency& dependency : dependencies) {
            if (system_.attribute_at(rule, dependency.from).is_given()) continue;
            needs_[node_of(rule, dependency.to)].push_back({rule, dependency});
            successors_[node_of(rule, dependency.to)].push_back(node_of(rule, dependency.from));
        }
    }

    // pass(b) ≥ pass(a) if b needs a, and pass(b) > pass(a) if the traversal comes to b first.
    void add_group(const std::vector<int>& nodes, const std::vector<int>& component_of) {
        PassPlan::Group group;
        for (const int node : nodes) {
            group.members.push_back(members_[node]);
            for (const RuleDependency& need : needs_[node]) {
                const int source = node_of(need.rule, need.dependency.from);
                const bool is_late = runs_against_traversal(system_, need);
                if (is_late && component_of[source] == component_of[node]) {
                    plan_.obstacle = need;
                    return;
                }
                const int earliest = passes_[source] + (is_late ? 1 : 0);
                if (earliest <= group.pass) continue;
                group.pass = earliest;
                group.reason = need;
            }
        }
        for (const int node : nodes) passes_[node] = group.pass;
        plan_.groups.push_back(std::move(group));
    }

    const AttributeSystem& system_;
    std::vector<int> first_nodes_;
    std::vector<OwnedAttribute> members_;
    std::vector<std::vector<RuleDependency>> needs_;
    Successors successors_;
    std::vector<int> passes_;
    PassPlan plan_;
};

}  // namespace

bool runs_against_traversal(const AttributeSystem& system, const RuleDependency& edge) {
    return !system.attribute_at(edge.rule, edge.dependency.from).is_given() &&
           moment_in_rule(system, edge.rule, edge.dependency.from) >
               moment_in_rule(system, edge.rule, edge.dependency.to);
}

PassPlan plan_passes(const AttributeSystem& system) {
    return PassPlanner(system).plan();
}

}  // namespace rcma::lab
