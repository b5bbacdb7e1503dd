#include "debugger/diagrams/memory/memory_arrows.hpp"

#include "picture/arrows/arrow_router.hpp"

namespace rcma {
namespace {

// Arrows may pass this far to the right of and below all boxes.
constexpr float outer_lanes = 60;

// Only where a box touches the outside of its object can an arrow leave or meet it.
bool lies_open(const Rect& box, const Rect& body, Side side) {
    switch (side) {
    case Side::left: return box.x == body.x;
    case Side::right: return box.right() == body.right();
    case Side::top: return box.y == body.y;
    case Side::bottom: return box.bottom() == body.bottom();
    }
    RCMA_UNREACHABLE("a box has four sides");
}

std::vector<Exit> exits_of(const MemoryObject& object, const Outline& outline, std::size_t field) {
    const Rect& box = outline.fields[field];
    const bool has_text = object.form == MemoryObject::Form::scalar;
    // An arrow that goes up passes beside the field's name, and a variable's starts beside its text.
    const Point aside{box.right() - memory_sizes::dot_room / 2 - (has_text ? 4 : 0), value_y(object, box)};
    const Point middle = has_text ? aside : Point{box.centre().x, aside.y};
    const Exit all[] = {{middle, {{box.right(), middle.y}, Side::right}},
                        {middle, {{middle.x, box.bottom()}, Side::bottom}},
                        {aside, {{aside.x, box.y}, Side::top}},
                        {middle, {{box.x, middle.y}, Side::left}}};
    std::vector<Exit> exits;
    for (const Exit& exit : all) {
        const bool passes_own_text = has_text ? exit.port.side == Side::left
                                              : exit.port.side == Side::top && shows_names_in_boxes(object) &&
                                                    !has_dot_room(object.fields[field], box);
        if (lies_open(box, outline.body, exit.port.side) && !passes_own_text) exits.push_back(exit);
    }
    return exits;
}

// A pointer to a struct points at all of its boxes, and one to an element at that element.
std::optional<Rect> area_of(const Target& target, const MemoryObject& object, const Outline& outline) {
    const bool is_whole = !object.is_array && object.kind == MemoryObject::Kind::block &&
                          target.cells.first == object.cells.first;
    if (object.fields.empty() || is_whole) return outline.body;
    std::optional<Rect> area;
    for (std::size_t number = 0; number < object.fields.size(); ++number) {
        const Place& place = object.fields[number].value.place;
        const bool is_meant = target.cells.contains(place.number) ||
                              Extent{place.number, place.count}.contains(target.cells.first);
        if (object.fields[number].is_fold() || place.is_register || !is_meant) continue;
        area = area ? area->joined(outline.fields[number]) : outline.fields[number];
    }
    return area;
}

// Arrows up would bury those down, so a tree's link to the parent gets one only if it leads somewhere else.
bool is_proper_parent_link(const Forest& forest, const MemoryObject& object, int number, std::size_t field) {
    return forest.is_tree_node(number) && forest.leads_back(object, object.fields[field]) &&
           object.fields[field].target.object == forest.parent_of(number);
}

ArrowRouter router_for(const MemoryLayout& layout) {
    std::vector<Rect> obstacles;
    std::vector<Rect> containers;
    for (const Outline& outline : layout.objects) {
        obstacles.push_back(outline.body);
        for (const Text& label : outline.labels) obstacles.push_back(label.area());
    }
    for (const PlacedCall& call : layout.calls) {
        containers.push_back(call.area);
        for (const Text& label : call.labels) obstacles.push_back(label.area());
    }
    for (const Text& note : layout.notes) obstacles.push_back(note.area());
    return {{1, 1, layout.area.right() + outer_lanes, layout.area.bottom() + outer_lanes},
            std::move(obstacles),
            std::move(containers)};
}

}  // namespace

MemoryArrows route_arrows(const ObjectGraph& graph, const Forest& forest, const MemoryLayout& layout) {
    std::vector<std::pair<MemoryArrows::key_type, ArrowWish>> wishes;
    for (std::size_t number = 0; number < graph.objects.size(); ++number) {
        const MemoryObject& object = graph.objects[number];
        for (std::size_t field = 0; field < object.fields.size(); ++field) {
            const Target& target = object.fields[field].target;
            if (!target.exists() || is_proper_parent_link(forest, object, static_cast<int>(number), field))
                continue;
            const Outline& aimed_at = layout.objects[target.object];
            const std::optional<Rect> area = area_of(target, graph.objects[target.object], aimed_at);
            ArrowWish wish{.exits = exits_of(object, layout.objects[number], field)};
            if (!area || wish.exits.empty()) continue;
            wish.target = *area;
            for (const Side side : {Side::left, Side::top, Side::bottom, Side::right}) {
                if (lies_open(*area, aimed_at.body, side)) wish.open_sides.push_back(side);
            }
            // A node that points to itself gets a loop that can be seen, around its corner.
            if (area->contains(wish.exits[0].start)) {
                wish.exits.resize(1);
                std::erase(wish.open_sides, wish.exits[0].port.side);
            }
            wish.may_slant = !object.is_in_call() && forest.is_tree_node(static_cast<int>(number));
            wishes.emplace_back(std::pair(number, field), std::move(wish));
        }
    }
    // The structures get their arrows before the variables do, so those arrows stay as the variables move.
    // The innermost variables come next, in case there are more arrows than can be led.
    const auto first_of_heap = std::stable_partition(wishes.begin(), wishes.end(), [&](const auto& each) {
        return graph.objects[each.first.first].is_in_call();
    });
    std::reverse(wishes.begin(), first_of_heap);
    std::rotate(wishes.begin(), first_of_heap, wishes.end());

    ArrowRouter router = router_for(layout);
    MemoryArrows arrows;
    for (const auto& [pointer, wish] : wishes) {
        if (auto way = router.straight_way(wish)) arrows[pointer] = std::move(*way);
    }
    for (const auto& [pointer, wish] : wishes) {
        if (arrows.contains(pointer)) continue;
        if (auto way = router.way_around(wish)) arrows[pointer] = std::move(*way);
    }
    return arrows;
}

}  // namespace rcma
