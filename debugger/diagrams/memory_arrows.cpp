#include "debugger/diagrams/memory_arrows.hpp"

#include <algorithm>

namespace rcma {
namespace {

using namespace memory_sizes;

// An arrow starts at `from`, inside the object `body`, and ends at the edge of `to`.
std::vector<Point> route(const Rect& body, Point from, const Rect& to, Field::Link link) {
    const float under_body = body.bottom() + gap - 2;
    const bool is_next = link == Field::Link::next;
    const bool is_in_same_row = to.y < from.y && from.y < to.bottom();
    if (is_in_same_row) {
        // The next node of a list is reached straight across the gap.
        const bool is_right_neighbour = to.x > body.right() && to.x - body.right() < 8 * link_gap;
        if (is_next && is_right_neighbour) return {from, {to.x, from.y}};
        // Any other arrow passes under the boxes between, and comes up from below.
        const float y = under_body + 4;
        return {from, {from.x, y}, {to.centre().x, y}, {to.centre().x, to.bottom()}};
    }
    const bool is_above = to.y < from.y;
    if (is_above) return {from, {to.centre().x, to.bottom()}};
    if (is_next) {
        // The list has wrapped. The arrow runs between the rows, and comes down at the right end of the
        // node, because a label stands at the left.
        const float x = to.right() - 8;
        return {from, {from.x, under_body}, {x, under_body}, {x, to.y}};
    }
    return {from, {std::min(to.centre().x, to.right() - 6), to.y}};
}

// A pointer to the start of a struct points at all of it. Any other points at one box.
const Rect& area_of(Target target, const ObjectGraph& graph, const MemoryLayout& layout) {
    const PlacedObject& placed = layout.objects[target.object];
    const std::size_t field = graph.field_at(target);
    return field == 0 && !graph.objects[target.object].is_array ? placed.body : placed.box_of(field);
}

}  // namespace

std::vector<Line> route_arrows(const ObjectGraph& graph, const MemoryLayout& layout) {
    std::vector<Line> arrows;
    for (std::size_t object = 0; object < graph.objects.size(); ++object) {
        const std::vector<Field>& fields = graph.objects[object].fields;
        const PlacedObject& placed = layout.objects[object];
        for (std::size_t number = 0; number < fields.size(); ++number) {
            const Field& field = fields[number];
            if (!field.target.exists()) continue;
            const Point from = value_centre(placed.fields[number]);
            const Rect& to = area_of(field.target, graph, layout);
            arrows.push_back(
                {.points = route(placed.body, from, to, field.link), .ink = Ink::text, .has_head = true});
        }
    }
    return arrows;
}

}  // namespace rcma
