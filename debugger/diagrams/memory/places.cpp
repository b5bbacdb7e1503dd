#include "debugger/diagrams/memory/places.hpp"

namespace rcma {
namespace {

// Keeping places leaves gaps. Once they waste this much room, all is arranged afresh.
constexpr float max_wasted_height = 380;
constexpr float max_wasted_width = 200;

int sign_of(float number) {
    return (number > 0 ? 1 : 0) - (number < 0 ? 1 : 0);
}

Rect area_of_all(const std::vector<Cluster>& clusters) {
    Rect all;
    for (const Cluster& cluster : clusters) all = all.joined(cluster.area());
    return all;
}

class Settler {
public:
    Settler(const ObjectGraph& graph, const Forest& forest, const SketchedPlaces& earlier)
        : graph_(graph), forest_(forest), earlier_(earlier) {}

    std::vector<Cluster> settle(const std::vector<Arrangements>& trees) {
        for (const Arrangements& tree : trees) {
            // What is freed or lost will not be linked in again.
            const MemoryObject& root = graph_.objects[tree.front().members.front().object];
            const bool counts = root.kind != MemoryObject::Kind::freed && !root.is_lost;
            if (const std::optional<ObjectKey> family = family_of(tree.front()))
                parts_of_family_[*family] += counts ? 1 : 0;
        }
        std::vector<const Cluster*> new_ones;
        for (const Arrangements& tree : trees) {
            if (std::optional<Cluster> cluster = near_earlier_place(tree)) {
                put(std::move(*cluster));
            } else {
                new_ones.push_back(&tree.front());
            }
        }
        for (const Cluster* cluster : new_ones) {
            Cluster below = *cluster;
            below.move_by({0, placed_.empty() ? 0 : area_of_all(placed_).bottom() + node_gap});
            placed_.push_back(std::move(below));
        }
        return std::move(placed_);
    }

    // Gives the root of the structure that the cluster was a part of, if there are other parts of it too.
    std::optional<ObjectKey> family_in_parts(const Cluster& cluster) const {
        const std::optional<ObjectKey> family = family_of(cluster);
        return family && parts_of_family_.at(*family) > 1 ? family : std::nullopt;
    }

private:
    // Gives the root of the one structure that all members were in.
    std::optional<ObjectKey> family_of(const Cluster& cluster) const {
        const SketchedPlace* root = earlier_place(cluster.members.front().object);
        for (const Cluster::Member& member : cluster.members) {
            const SketchedPlace* place = earlier_place(member.object);
            if (place == nullptr || place->root != root->root || place->area.width != member.area.width ||
                place->area.height != member.area.height)
                return std::nullopt;
        }
        return root->root;
    }

    const SketchedPlace* earlier_place(int object) const {
        const auto found = earlier_.find(graph_.objects[object].key);
        return found != earlier_.end() ? &found->second : nullptr;
    }

    // The earlier places still serve if the members were together, and each child is on its proper side.
    bool can_stay(const Cluster& cluster) const {
        if (!family_of(cluster)) return false;
        std::map<int, Rect> areas;
        for (const Cluster::Member& member : cluster.members) areas[member.object] = member.area;
        for (const Cluster::Member& member : cluster.members) {
            for (const ForestEdge& edge : forest_.edges_of(member.object)) {
                const Point wanted = areas[edge.child].corner() - member.area.corner();
                const Point had =
                    earlier_place(edge.child)->area.corner() - earlier_place(member.object)->area.corner();
                // What hangs from a table belongs to one row, so there the very height counts.
                const bool is_level_kept = edge.role != ForestEdge::Role::part || wanted.y == had.y;
                if (sign_of(wanted.x) != sign_of(had.x) || sign_of(wanted.y) != sign_of(had.y) ||
                    !is_level_kept)
                    return false;
            }
        }
        return true;
    }

    std::optional<Cluster> near_earlier_place(const Arrangements& tree) const {
        for (const Cluster& cluster : tree) {
            if (!family_in_parts(cluster) && !can_stay(cluster)) continue;
            Cluster kept = cluster;
            for (Cluster::Member& member : kept.members) member.area = earlier_place(member.object)->area;
            return kept;
        }
        // Each member that had a place votes for the shift that would bring it back there.
        std::optional<Cluster> best;
        int most_votes = -1;
        for (const Cluster& cluster : tree) {
            std::map<std::pair<float, float>, int> votes;
            for (const Cluster::Member& member : cluster.members) {
                const SketchedPlace* place = earlier_place(member.object);
                if (place == nullptr) continue;
                const Point shift = place->area.corner() - member.area.corner();
                const bool is_possible = shift.x >= 0 && shift.y >= 0;
                votes[{std::max(shift.y, 0.0F), std::max(shift.x, 0.0F)}] += is_possible ? 1 : 0;
            }
            for (const auto& [shift, count] : votes) {
                // A lone vote is that of a new node, which must not pull an older structure after it.
                const int weight = count == 1 && cluster.members.size() > 2 ? 0 : count;
                if (weight <= most_votes) continue;
                most_votes = weight;
                best = cluster;
                best->move_by({shift.second, shift.first});
            }
        }
        return best;
    }

    static bool collide(const Cluster& a, const Cluster& b) {
        for (const Cluster::Member& one : a.members) {
            const Rect near = one.area.inset(-node_gap / 2);
            for (const Cluster::Member& other : b.members) {
                if (near.overlaps(other.area)) return true;
            }
        }
        return false;
    }

    // Whatever has grown into the cluster's place pushes it down.
    void put(Cluster cluster) {
        for (auto other = placed_.begin(); other != placed_.end();) {
            if (!collide(cluster, *other)) {
                ++other;
                continue;
            }
            cluster.move_by({0, other->area().bottom() + node_gap - cluster.area().y});
            other = placed_.begin();
        }
        placed_.push_back(std::move(cluster));
    }

    const ObjectGraph& graph_;
    const Forest& forest_;
    const SketchedPlaces& earlier_;
    std::map<ObjectKey, int> parts_of_family_;
    std::vector<Cluster> placed_;
};

}  // namespace

SketchedPlaces settle(const ObjectGraph& graph, const Forest& forest, const std::vector<Arrangements>& trees,
                      const SketchedPlaces& earlier) {
    const SketchedPlaces nothing;
    const std::vector<Cluster> fresh = Settler(graph, forest, nothing).settle(trees);
    Settler settler(graph, forest, earlier);
    const std::vector<Cluster> kept = settler.settle(trees);
    const bool wastes_room = area_of_all(kept).bottom() > area_of_all(fresh).bottom() + max_wasted_height ||
                             area_of_all(kept).right() > area_of_all(fresh).right() + max_wasted_width;
    SketchedPlaces places;
    for (const Cluster& cluster : wastes_room ? fresh : kept) {
        const std::optional<ObjectKey> family = wastes_room ? std::nullopt : settler.family_in_parts(cluster);
        const ObjectKey root = family.value_or(graph.objects[cluster.members.front().object].key);
        for (const Cluster::Member& member : cluster.members)
            places[graph.objects[member.object].key] = {member.area, root};
    }
    return places;
}

}  // namespace rcma
