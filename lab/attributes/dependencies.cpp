#include "lab/attributes/dependencies.hpp"

#include <algorithm>

namespace rcma::lab {

// D(p) = {(a[i], b[j]) | the equation for b[j] in p uses a[i]}
LocalDependencies local_dependencies(const AttributeSystem& system, RuleIndex rule) {
    LocalDependencies dependencies;
    for (const AttributeEquation& equation : system.equations[rule]) {
        for (const AttributeOccurrence argument : equation.arguments)
            dependencies.push_back({argument, equation.target});
    }
    return dependencies;
}

OccurrenceGraph::OccurrenceGraph(const LocalDependencies& edges) {
    for (const LocalDependency& edge : edges) nodes_.insert(nodes_.end(), {edge.from, edge.to});
    std::sort(nodes_.begin(), nodes_.end());
    nodes_.erase(std::unique(nodes_.begin(), nodes_.end()), nodes_.end());
    successors_.resize(nodes_.size());
    for (const LocalDependency& edge : edges)
        successors_[node_of(edge.from).value_or(0)].push_back(node_of(edge.to).value_or(0));
}

std::optional<int> OccurrenceGraph::node_of(AttributeOccurrence occurrence) const {
    const auto found = std::lower_bound(nodes_.begin(), nodes_.end(), occurrence);
    if (found == nodes_.end() || *found != occurrence) return std::nullopt;
    return static_cast<int>(found - nodes_.begin());
}

// The search goes breadth first. The start itself counts as reached only if a cycle leads back to it.
std::vector<int> OccurrenceGraph::predecessors_from(int start) const {
    std::vector<int> predecessors(nodes_.size(), unreached);
    std::vector<int> queue{start};
    for (std::size_t head = 0; head < queue.size(); ++head) {
        const int node = queue[head];
        for (const int next : successors_[node]) {
            if (predecessors[next] != unreached) continue;
            predecessors[next] = node;
            queue.push_back(next);
        }
    }
    return predecessors;
}

std::vector<AttributeOccurrence> OccurrenceGraph::reached_from(AttributeOccurrence start) const {
    const std::optional<int> first = node_of(start);
    if (!first) return {};
    const std::vector<int> predecessors = predecessors_from(*first);
    std::vector<AttributeOccurrence> reached;
    for (std::size_t node = 0; node < nodes_.size(); ++node) {
        if (predecessors[node] != unreached) reached.push_back(nodes_[node]);
    }
    return reached;
}

LocalDependencies OccurrenceGraph::path(AttributeOccurrence start, AttributeOccurrence end) const {
    const std::optional<int> first = node_of(start);
    const std::optional<int> last = node_of(end);
    if (!first || !last) return {};
    const std::vector<int> predecessors = predecessors_from(*first);
    if (predecessors[*last] == unreached) return {};
    LocalDependencies edges;
    for (int node = *last; edges.empty() || node != *first; node = predecessors[node])
        edges.push_back({nodes_[predecessors[node]], nodes_[node]});
    return {edges.rbegin(), edges.rend()};
}

LocalDependencies OccurrenceGraph::cycle() const {
    const std::vector<bool> is_on_cycle = nodes_on_cycles(successors_);
    for (std::size_t node = 0; node < nodes_.size(); ++node) {
        if (is_on_cycle[node]) return path(nodes_[node], nodes_[node]);
    }
    return {};
}

}  // namespace rcma::lab
