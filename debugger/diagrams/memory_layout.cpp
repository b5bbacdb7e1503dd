#include "debugger/diagrams/memory_layout.hpp"

#include <algorithm>
#include <deque>
#include <set>

#include "text/assertion.hpp"

namespace rcma {
namespace {

using namespace memory_sizes;

constexpr float field_name_height = 14;  // A box grows by this much to show its field's name.
constexpr float empty_body_width = 60;

// First each object is measured by itself, with its corner at (0, 0).

float field_width(const Field& field) {
    const float value = field.target.exists() ? 0 : std::min(text_width(field.value.text), 200.0F);
    const float name = std::min(text_width(field.name, Lettering::small), 130.0F);
    return std::max({value, name, 20.0F}) + 10;
}

// The boxes of a table's column are equally wide. In any other object each field is a column of its own.
std::vector<float> column_widths(const MemoryObject& object) {
    const bool is_table = object.columns > 0;
    const std::size_t columns = is_table ? object.columns : object.fields.size();
    // The elements of a plain array are all one column, though they stand side by side.
    std::vector<float> widths(object.is_array && !is_table ? 1 : std::max<std::size_t>(columns, 1));
    for (std::size_t field = 0; field < object.fields.size(); ++field) {
        float& width = widths[field % widths.size()];
        width = std::max(width, field_width(object.fields[field]));
    }
    return widths;
}

// Gives `placed`, which has its labels already, its rectangles.
void measure(const MemoryObject& object, float max_width, PlacedObject& placed) {
    const bool is_gone = object.kind == MemoryObject::Kind::gone;
    const bool has_name_at_left = !object.name.empty() && !is_gone;
    const bool has_field_names = std::any_of(object.fields.begin(), object.fields.end(),
                                             [](const Field& field) { return !field.name.empty(); });
    const float left = has_name_at_left ? std::min(text_width(object.name), max_name_width) + 8 : 1;
    const float top = placed.labels.empty() ? 1 : label_height;
    const float height = value_height + (has_field_names ? field_name_height : 0);
    const std::vector<float> widths = column_widths(object);

    // Where a row that wraps will end is not known yet, so any later label gets it room.
    const auto row_has_label = [&](std::size_t first_field) {
        const auto next = placed.labels.lower_bound(first_field);
        return next != placed.labels.end() &&
               (object.columns == 0 || next->first < first_field + object.columns);
    };
    Point at{left, top};
    placed.body = {left, top, is_gone || object.fields.empty() ? empty_body_width : 0, height};
    for (std::size_t field = 0; field < object.fields.size(); ++field) {
        const float width = widths[field % widths.size()];
        const bool starts_table_row = object.columns > 0 && field % object.columns == 0;
        if (field > 0 && (starts_table_row || at.x + width > max_width))
            at = {left, at.y + height + (row_has_label(field) ? label_height : 0)};
        placed.fields.push_back({at.x, at.y, width, height});
        at.x += width;
        placed.body = {left, top, std::max(placed.body.width, at.x - left), at.y + height - top};
    }
    placed.area = {0, 0, placed.body.right(), placed.body.bottom()};
    for (const auto& [field, text] : placed.labels) {
        const float label_end = placed.box_of(field).x + text_width(text, Lettering::small);
        placed.area.width = std::max(placed.area.width, std::min(label_end, max_width));
    }
}

// Then the graph, which may have shared objects and cycles, is reduced to a forest by breadth-first search.
// Only the forest's edges decide where an object goes; the other pointers just get their arrows.
class SpanningForest {
public:
    explicit SpanningForest(const ObjectGraph& graph) : graph_(graph), is_reached_(graph.objects.size()) {
        std::vector<bool> is_pointed_to(graph.objects.size());
        for (const MemoryObject& object : graph.objects) {
            for (const Field& field : object.fields) {
                if (field.target.exists()) is_pointed_to[field.target.object] = true;
            }
        }
        const auto count = static_cast<int>(graph.objects.size());
        for (int object = 0; object < count; ++object) {
            if (!is_pointed_to[object]) grow_tree_from(object);
        }
        // What is left lies on or behind a cycle, and any of it will do as a root.
        for (int object = 0; object < count; ++object) grow_tree_from(object);
        std::sort(roots_.begin(), roots_.end());
    }

    const std::vector<int>& roots() const { return roots_; }
    // Gives the object that hangs from this field, if the field is an edge of the forest.
    std::optional<int> child_at(const Field& field) const {
        if (!edges_.contains(&field)) return std::nullopt;
        return field.target.object;
    }

private:
    void grow_tree_from(int root) {
        if (is_reached_[root]) return;
        is_reached_[root] = true;
        roots_.push_back(root);
        for (std::deque<int> open{root}; !open.empty(); open.pop_front()) {
            for (const Field& field : graph_.objects[open.front()].fields) {
                const bool leads_on = field.target.exists() && field.link != Field::Link::back;
                if (!leads_on || is_reached_[field.target.object]) continue;
                is_reached_[field.target.object] = true;
                edges_.insert(&field);
                open.push_back(field.target.object);
            }
        }
    }

    const ObjectGraph& graph_;
    std::vector<bool> is_reached_;
    std::vector<int> roots_;
    std::set<const Field*> edges_;
};

// Last, each tree is arranged from its leaves upward. A cluster is an object with all that hangs from it.
struct Cluster {
    struct Member {
        int object = 0;
        Point at;  // It is relative to the cluster's corner.
    };

    float width = 0;
    float height = 0;
    std::vector<Member> members;

    // Lets the members reach that far out of the top.
    void lift(float distance) {
        for (Member& member : members) member.at.y -= distance;
        height -= distance;
    }

    void place(const Cluster& other, Point at) {
        for (const Member& member : other.members)
            members.push_back({member.object, {member.at.x + at.x, member.at.y + at.y}});
        width = std::max(width, at.x + other.width);
        height = std::max(height, at.y + other.height);
    }
};

class Arranger {
public:
    Arranger(const ObjectGraph& graph, const std::vector<PlacedObject>& measured, float width)
        : graph_(graph), forest_(graph), measured_(measured), width_(width) {}

    Cluster arrange_all() const {
        std::vector<Cluster> trees;
        for (const int root : forest_.roots()) trees.push_back(list_from(root));
        return in_rows(trees, 2 * gap, gap);
    }

private:
    // Puts the parts side by side, and starts a new row where the width runs out.
    Cluster in_rows(const std::vector<Cluster>& parts, float gap_across, float gap_down) const {
        Cluster all;
        Point at;
        for (const Cluster& part : parts) {
            if (at.x > 0 && at.x + part.width > width_) at = {0, all.height + gap_down};
            all.place(part, at);
            at.x += part.width + gap_across;
        }
        return all;
    }

    // Arranges an object and those that follow it by `next` links. Most lists have only that one object.
    Cluster list_from(int first) const {
        std::vector<int> list{first};
        for (std::size_t number = 0; number < list.size(); ++number) {
            for (const Field& field : graph_.objects[list[number]].fields) {
                const std::optional<int> child = forest_.child_at(field);
                if (child && field.link == Field::Link::next) list.push_back(*child);
            }
        }
        // The bodies line up, whether or not a label stands above them.
        float body_top = 0;
        for (const int object : list) body_top = std::max(body_top, measured_[object].body.y);
        std::vector<Cluster> parts;
        for (const int object : list)
            parts.emplace_back().place(with_children(object), {0, body_top - measured_[object].body.y});
        return in_rows(parts, link_gap, link_gap);
    }

    // Arranges an object above all that hangs from it, except what follows it in a list.
    Cluster with_children(int object) const {
        const Rect& area = measured_[object].area;
        std::vector<Cluster> below;
        bool is_tree_node = false;
        bool has_child = false;
        for (const Field& field : graph_.objects[object].fields) {
            const bool is_branch = field.link == Field::Link::left || field.link == Field::Link::right;
            is_tree_node = is_tree_node || is_branch;
            const std::optional<int> child = forest_.child_at(field);
            if (child && field.link != Field::Link::next) {
                has_child = true;
                below.push_back(list_from(*child));
                // A child's label goes into the gap above it, so that a tree's levels stay level.
                if (is_branch) below.back().lift(measured_[*child].body.y);
            } else if (is_branch) {
                // An empty branch keeps some room, so that an only child hangs to its own side.
                below.push_back({.width = area.width * 0.75F});
            }
        }
        Cluster self{.width = area.width, .height = area.height, .members = {{.object = object}}};
        if (!has_child) return self;
        if (is_tree_node) return centred_above(self, below);
        Cluster all = self;
        all.place(in_rows(below, gap, link_gap), {0, self.height + link_gap});
        return all;
    }

    static Cluster centred_above(const Cluster& parent, const std::vector<Cluster>& children) {
        Cluster row;
        for (const Cluster& child : children) row.place(child, {row.width > 0 ? row.width + gap : 0, 0});
        const float indent = (row.width - parent.width) / 2;
        Cluster all;
        all.place(parent, {std::max(indent, 0.0F), 0});
        all.place(row, {std::max(-indent, 0.0F), parent.height + (label_height + 2)});
        return all;
    }

    const ObjectGraph& graph_;
    SpanningForest forest_;
    const std::vector<PlacedObject>& measured_;
    float width_;
};

void move_by(PlacedObject& placed, Point distance) {
    placed.area = placed.area.moved(distance);
    placed.body = placed.body.moved(distance);
    for (Rect& box : placed.fields) box = box.moved(distance);
}

}  // namespace

MemoryLayout lay_out_memory(const ObjectGraph& graph, float width) {
    std::vector<PlacedObject> objects(graph.objects.size());
    for (const PointerVariable& pointer : graph.pointers) {
        if (!pointer.target.exists()) continue;
        std::string& label = objects[pointer.target.object].labels[graph.field_at(pointer.target)];
        label += (label.empty() ? "" : ", ") + pointer.name;
    }
    for (std::size_t number = 0; number < objects.size(); ++number)
        measure(graph.objects[number], width, objects[number]);

    const Cluster all = Arranger(graph, objects, width).arrange_all();
    RCMA_ASSERT(all.members.size() == objects.size(), "every object is placed once");
    for (const Cluster::Member& member : all.members) move_by(objects[member.object], member.at);
    return {std::move(objects), all.width, all.height};
}

}  // namespace rcma
