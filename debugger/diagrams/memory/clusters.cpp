#include "debugger/diagrams/memory/clusters.hpp"

#include <cmath>

namespace rcma {
namespace {

using Role = ForestEdge::Role;

constexpr float link_gap = 34;     // An arrow crosses this gap between neighbours in a row.
constexpr float sibling_gap = 16;  // The branches of a tree keep this distance.
constexpr float level_gap = 30;
constexpr float chain_gap = 8;  // The chains of a table keep this distance.

enum class Heading { down, up, right };

class Arranger {
public:
    Arranger(const ObjectGraph& graph, const Forest& forest, const Outliner& outliner,
             std::vector<Outline>& outlines)
        : graph_(graph), forest_(forest), outliner_(outliner), outlines_(outlines) {}

    // Arranges an object and those that follow it in a list. Most lists have only that one object.
    Cluster list_from(int first, Heading heading) {
        std::vector<Cluster> nodes;
        for (std::optional<int> node = first; node; node = next_of(*node))
            nodes.push_back(node_with_parts(*node, heading));
        Cluster list;
        Rect taken;
        for (Cluster& node : nodes) {
            // The nodes themselves line up, however far their parts reach to the sides.
            const Rect area = node.area();
            Point at = Point{} - node.members.front().area.corner();
            if (!list.members.empty() && heading == Heading::down) at.y = taken.bottom() + node_gap;
            if (!list.members.empty() && heading == Heading::up) at.y = taken.y - node_gap - area.height;
            if (!list.members.empty() && heading == Heading::right) at.x = taken.right() + link_gap;
            taken = area.moved(at);
            list.add(std::move(node), at);
        }
        list.move_by(Point{} - list.area().corner());
        return list;
    }

    std::optional<int> next_of(int object) const {
        for (const ForestEdge& edge : forest_.edges_of(object)) {
            if (edge.role == Role::next) return edge.child;
        }
        return std::nullopt;
    }

private:
    Cluster alone(int object, std::span<const float> row_heights = {}) {
        outlines_[object] = outliner_.outline_of(graph_.objects[object], row_heights);
        return {{{object, outlines_[object].area}}};
    }

    Cluster node_with_parts(int object, Heading heading) {
        std::vector<ForestEdge> parts = forest_.edges_of(object);
        std::erase_if(parts, [](const ForestEdge& edge) { return edge.role == Role::next; });
        if (parts.empty()) return alone(object);
        if (forest_.is_tree_node(object)) return tree(object, parts);
        if (graph_.objects[object].form == MemoryObject::Form::table) return table(object, parts);
        // In a list that runs down, the way down is taken.
        const bool is_way_down_taken = heading != Heading::right && forest_.is_list_node(object);
        return is_way_down_taken ? parts_at_right(object, parts) : parts_below(object, parts, heading);
    }

    // Each row is as tall as its chain, so that every arrow is level.
    Cluster table(int object, const std::vector<ForestEdge>& parts) {
        const MemoryObject& whole = graph_.objects[object];
        std::vector<Cluster> chains(whole.row_names.size());
        for (const ForestEdge& edge : parts) {
            Cluster& chain = chains[edge.field / whole.column_count()];
            const float y = chain.members.empty() ? 0 : chain.area().bottom() + chain_gap;
            chain.add(list_from(edge.child, Heading::right), {0, y});
        }
        std::vector<float> heights;
        heights.reserve(chains.size());
        for (const Cluster& chain : chains)
            heights.push_back(chain.members.empty() ? 0
                                                    : 2 * std::ceil((chain.area().height + chain_gap) / 2));
        Cluster all = alone(object, heights);
        const Outline& outline = outlines_[object];
        for (std::size_t row = 0; row < chains.size(); ++row)
            all.add(std::move(chains[row]),
                    {outline.body.right() + link_gap, outline.fields[row * whole.column_count()].y});
        all.move_by(Point{} - all.area().corner());
        return all;
    }

    Cluster parts_at_right(int object, const std::vector<ForestEdge>& parts) {
        Cluster all = alone(object);
        Point at{all.area().right() + link_gap, 0};
        for (const ForestEdge& edge : parts) {
            all.add(list_from(edge.child, Heading::right), at);
            at.y = all.area().bottom() + node_gap;
        }
        return all;
    }

    Cluster parts_below(int object, const std::vector<ForestEdge>& parts, Heading heading) {
        Cluster all = alone(object);
        Point at{0, all.area().bottom() + node_gap};
        for (const ForestEdge& edge : parts) {
            Cluster part = list_from(edge.child, heading == Heading::right ? Heading::right : Heading::down);
            const float width = part.area().width;
            all.add(std::move(part), at);
            at.x += width + link_gap;
        }
        return all;
    }

    // Gives how far right `next` must go to keep its distance from `row` on every level.
    static float distance_beside(const Cluster& row, const Cluster& next) {
        float distance = 0;
        for (const Cluster::Member& left : row.members) {
            for (const Cluster::Member& right : next.members) {
                if (left.area.y < right.area.bottom() + node_gap &&
                    right.area.y < left.area.bottom() + node_gap)
                    distance = std::max(distance, left.area.right() + sibling_gap - right.area.x);
            }
        }
        return distance;
    }

    // An only child hangs to the side on which its link stands among the links that lead on.
    float side_of(int object, const ForestEdge& edge) const {
        const MemoryObject& node = graph_.objects[object];
        int balance = 0;
        for (std::size_t number = 0; number < node.fields.size(); ++number) {
            const Field& field = node.fields[number];
            if (field.link && number != edge.field && !forest_.leads_back(node, field))
                balance += number < edge.field ? 1 : -1;
        }
        return edge.role == Role::branch ? static_cast<float>(std::clamp(balance, -1, 1)) : 0;
    }

    // The subtrees move as close together as their outlines allow, and the parent stands above their roots.
    Cluster tree(int object, const std::vector<ForestEdge>& children) {
        Cluster row;
        std::vector<float> middles;
        for (const ForestEdge& edge : children) {
            Cluster child = list_from(edge.child, Heading::down);
            const float x = distance_beside(row, child);
            middles.push_back(x + child.members.front().area.centre().x);
            row.add(std::move(child), {x, 0});
        }
        Cluster all = alone(object);
        const Rect parent = all.area();
        const float lean =
            children.size() == 1 ? side_of(object, children[0]) * (parent.width + sibling_gap) / 2 : 0;
        const float x = parent.centre().x + lean - (middles.front() + middles.back()) / 2;
        all.add(std::move(row), {std::round(x), parent.bottom() + level_gap});
        all.move_by(Point{} - all.area().corner());
        return all;
    }

    const ObjectGraph& graph_;
    const Forest& forest_;
    const Outliner& outliner_;
    std::vector<Outline>& outlines_;
};

}  // namespace

Rect Cluster::area() const {
    Rect all = members.front().area;
    for (const Member& member : members) all = all.joined(member.area);
    return all;
}

void Cluster::move_by(Point distance) {
    for (Member& member : members) member.area = member.area.moved(distance);
}

void Cluster::add(Cluster other, Point at) {
    other.move_by(at);
    members.insert(members.end(), other.members.begin(), other.members.end());
}

std::vector<Arrangements> arrange_forest(const ObjectGraph& graph, const Forest& forest,
                                         const Outliner& outliner, std::vector<Outline>& outlines) {
    Arranger arranger(graph, forest, outliner, outlines);
    std::vector<Arrangements> all;
    for (const int root : forest.roots()) {
        all.push_back({arranger.list_from(root, Heading::down)});
        if (arranger.next_of(root)) all.back().push_back(arranger.list_from(root, Heading::up));
    }
    return all;
}

}  // namespace rcma
