#include "compiler/optimiser/analysis/dominators.hpp"

#include <algorithm>

#include "compiler/optimiser/tac/effort.hpp"

namespace rcma::optimiser {

Dominators::Dominators(const Procedure& code) : code_(code), nodes_(code.blocks().size()) {
    search_depth_first();
    find_parents();
    number_tree();
}

bool Dominators::dominates(const Block& one, const Block& other) const {
    const Node& outer = nodes_[one.index];
    const int number = nodes_[other.index].first;
    return is_reachable(other) && outer.first <= number && number < outer.end;
}

// A function can have a hundred thousand blocks in a row, so the search keeps its own stack.
void Dominators::search_depth_first() {
    struct Visit {
        Block* block;
        std::size_t next_target = 0;
    };
    std::vector<bool> is_seen(nodes_.size());
    for (std::vector<Visit> path{{&code_.entry()}}; !path.empty();) {
        Visit& visit = path.back();
        if (visit.next_target == visit.block->exit.targets.size()) {
            nodes_[visit.block->index].finished = static_cast<int>(order_.size());
            order_.push_back(visit.block);
            path.pop_back();
            continue;
        }
        Block* target = visit.block->exit.targets[visit.next_target++];
        if (!is_seen[target->index]) path.push_back({target});
        is_seen[target->index] = true;
    }
    std::reverse(order_.begin(), order_.end());
}

// A block's parent is the nearest common dominator of its predecessors. Loops make that an equation, which is
// solved by repeating until nothing changes.
void Dominators::find_parents() {
    Effort effort(code_);
    const auto common_dominator = [&](const Block* one, const Block* other) {
        while (one != other) {
            effort.spend();
            const Block*& deeper = nodes_[one->index].finished < nodes_[other->index].finished ? one : other;
            deeper = nodes_[deeper->index].parent;
        }
        return one;
    };
    nodes_[0].parent = &code_.entry();
    for (bool has_changed = true; has_changed;) {
        has_changed = false;
        for (const Block* block : std::span(order_).subspan(1)) {
            const Block* parent = nullptr;
            // From the last to the first, a long chain of `else if` is climbed only once.
            for (auto each = block->predecessors.rbegin(); each != block->predecessors.rend(); ++each) {
                effort.spend();
                if (nodes_[(*each)->index].parent == nullptr) continue;
                parent = parent != nullptr ? common_dominator(parent, *each) : *each;
            }
            has_changed = has_changed || nodes_[block->index].parent != parent;
            nodes_[block->index].parent = parent;
        }
    }
    for (Block* block : code_.blocks()) {
        if (block->index > 0 && is_reachable(*block))
            nodes_[nodes_[block->index].parent->index].children.push_back(block);
    }
}

void Dominators::number_tree() {
    std::vector<int> sizes(nodes_.size(), 1);
    for (auto block = order_.rbegin(); block + 1 != order_.rend(); ++block)
        sizes[nodes_[(*block)->index].parent->index] += sizes[(*block)->index];
    for (const Block* block : order_) {
        Node& node = nodes_[block->index];
        node.end = node.first + 1;
        for (const Block* child : node.children) {
            nodes_[child->index].first = node.end;
            node.end += sizes[child->index];
        }
    }
}

// A block's frontier is where its rule ends: it has the blocks that it does not dominate, but that follow one
// that it does.
std::vector<std::vector<const Block*>> Dominators::frontiers() const {
    Effort effort(code_);
    std::vector<std::vector<const Block*>> frontiers(nodes_.size());
    for (const Block* meeting : order_) {
        for (const Block* block : meeting->predecessors) {
            if (!is_reachable(*block)) continue;
            for (; block != nodes_[meeting->index].parent; block = nodes_[block->index].parent) {
                effort.spend();
                std::vector<const Block*>& frontier = frontiers[block->index];
                if (!frontier.empty() && frontier.back() == meeting) break;
                frontier.push_back(meeting);
            }
        }
    }
    return frontiers;
}

// An assignment meets others at its block's frontier, and such a meeting counts as an assignment in turn.
// These are the places at which SSA form would have a φ.
std::vector<std::vector<Name>> Dominators::meeting_names() const {
    std::vector<std::vector<const Block*>> assigned_in(code_.names.size());
    for (const Block* block : order_) {
        for (const Operation& operation : block->operations) {
            if (operation.result != no_name) assigned_in[operation.result].push_back(block);
        }
    }
    const std::vector<std::vector<const Block*>> frontier_of = frontiers();
    std::vector<std::vector<Name>> meeting(nodes_.size());
    Effort effort(code_);
    for (Name name = 0; name < std::ssize(assigned_in); ++name) {
        std::vector<const Block*>& waiting = assigned_in[name];
        // A temporary is never read before it is assigned, so with one assignment it has nothing to meet.
        if (code_.names[name].is_temporary() && waiting.size() == 1) continue;
        while (!waiting.empty()) {
            const Block* block = waiting.back();
            waiting.pop_back();
            for (const Block* place : frontier_of[block->index]) {
                effort.spend();
                std::vector<Name>& names = meeting[place->index];
                if (!names.empty() && names.back() == name) continue;
                names.push_back(name);
                waiting.push_back(place);
            }
        }
    }
    return meeting;
}

}  // namespace rcma::optimiser
