#include "lab/grammar/strong_components.hpp"

#include <algorithm>

namespace rcma::lab {
namespace {

// A depth-first search numbers the nodes as it enters them. A node's `low` is the least number that it can
// reach among the nodes that have no component yet. If that is its own, it is the first of a component.
// The search keeps its own stack, since a path may be as long as the grammar.
class ComponentSearch {
public:
    explicit ComponentSearch(const Successors& graph)
        : graph_(graph), number_(graph.size(), none), low_(graph.size()) {
        found_.component_of.assign(graph.size(), none);
    }

    StrongComponents run() {
        for (int root = 0; root < static_cast<int>(graph_.size()); ++root) {
            if (number_[root] == none) enter(root);
            while (!path_.empty()) advance();
        }
        return std::move(found_);
    }

private:
    static constexpr int none = -1;

    struct Visit {
        int node = 0;
        std::size_t edge = 0;
    };

    void enter(int node) {
        number_[node] = low_[node] = entered_++;
        unplaced_.push_back(node);
        path_.push_back({node});
    }

    void advance() {
        Visit& visit = path_.back();
        if (visit.edge == graph_[visit.node].size()) return leave(visit.node);
        const int next = graph_[visit.node][visit.edge];
        // The edge is looked at again when the search comes back from there.
        if (number_[next] == none) return enter(next);
        if (found_.component_of[next] == none) low_[visit.node] = std::min(low_[visit.node], low_[next]);
        ++visit.edge;
    }

    void leave(int node) {
        path_.pop_back();
        if (low_[node] != number_[node]) return;
        std::vector<int> members;
        while (found_.component_of[node] == none) {
            members.push_back(unplaced_.back());
            unplaced_.pop_back();
            found_.component_of[members.back()] = static_cast<int>(found_.members.size());
        }
        std::sort(members.begin(), members.end());
        found_.members.push_back(std::move(members));
    }

    const Successors& graph_;
    std::vector<int> number_;
    std::vector<int> low_;
    int entered_ = 0;
    std::vector<Visit> path_;
    std::vector<int> unplaced_;
    StrongComponents found_;
};

}  // namespace

StrongComponents strong_components(const Successors& graph) {
    return ComponentSearch(graph).run();
}

std::vector<bool> nodes_on_cycles(const Successors& graph) {
    const std::vector<int> component_of = strong_components(graph).component_of;
    std::vector<bool> is_on_cycle(graph.size());
    for (std::size_t node = 0; node < graph.size(); ++node) {
        for (const int next : graph[node]) {
            if (component_of[next] == component_of[node]) is_on_cycle[node] = true;
        }
    }
    return is_on_cycle;
}

}  // namespace rcma::lab
