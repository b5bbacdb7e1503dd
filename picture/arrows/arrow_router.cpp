#include "picture/arrows/arrow_router.hpp"

#include <cmath>

#include "picture/arrows/lane_grid.hpp"

namespace rcma {
namespace {

// It counts the nodes of all grids, and allows for a few hundred arrows between neighbours.
constexpr std::size_t max_work = 150'000;
// A way is sought close to its ends first, which is much quicker.
constexpr float search_distances[] = {stub_length + 2, 70, 400};
constexpr float corner_distance = 6;  // An arrow does not meet a box closer to a corner.
constexpr float entry_distance = 10;  // Arrows that meet one side of a box are this far apart.

// The method of Liang and Barsky: it narrows the part of the line that lies between each pair of edges.
bool crosses(Point from, Point to, const Rect& area) {
    float enters = 0;
    float leaves = 1;
    const auto narrow = [&](float start, float way, float low, float high) {
        if (way == 0) return start > low && start < high;
        enters = std::max(enters, std::min((low - start) / way, (high - start) / way));
        leaves = std::min(leaves, std::max((low - start) / way, (high - start) / way));
        return enters < leaves;
    };
    return narrow(from.x, to.x - from.x, area.x, area.right()) &&
           narrow(from.y, to.y - from.y, area.y, area.bottom());
}

// Gives the point of that side of the box which is level with `point`, or straight above or below it.
Point on_side(const Rect& box, Side side, Point point) {
    if (is_upright(side)) return {side == Side::left ? box.x : box.right(), point.y};
    return {point.x, side == Side::top ? box.y : box.bottom()};
}

bool is_on_box(const Rect& box, Side side, Point point) {
    const Rect inner = box.inset(corner_distance);
    return is_upright(side) ? point.y >= inner.y && point.y <= inner.bottom()
                            : point.x >= inner.x && point.x <= inner.right();
}

// Gives the open side of the target that faces the exit.
std::optional<Side> facing_side(const ArrowWish& wish, const Port& port) {
    for (const Side side : wish.open_sides) {
        const Point way = on_side(wish.target, side, port.at) - port.at;
        const Point heading = outward(port.side);
        if (are_opposite(side, port.side) && way.x * heading.x + way.y * heading.y >= stub_length)
            return side;
    }
    return std::nullopt;
}

// From below, an arrow meets a row of boxes at the first, or it would seem to mean a later one.
Point middle_of_entries(const Rect& target, Side side) {
    const Point middle = target.centre();
    return side == Side::bottom ? Point{std::min(middle.x, target.x + 2 * entry_distance), middle.y} : middle;
}

bool has_end_in(const ArrowWish& wish, const Rect& container) {
    return container.contains(wish.exits.front().start) || container.contains(wish.target.centre());
}

}  // namespace

ArrowRouter::ArrowRouter(Rect bounds, std::vector<Rect> obstacles, std::vector<Rect> containers)
    : bounds_(bounds),
      obstacles_(std::move(obstacles)),
      containers_(std::move(containers)),
      work_left_(max_work) {
    // An arrow may cross the edge of its container, but must not hide in it.
    for (const Rect& box : containers_) {
        for (const float x : {box.x, box.right()}) tracks_.push_back({{x, box.y, 0, box.height}});
        for (const float y : {box.y, box.bottom()}) tracks_.push_back({{box.x, y, box.width, 0}});
    }
}

// Most of a large picture is far from any one arrow.
ArrowRouter ArrowRouter::part_within(Rect window, const ArrowWish& wish) const {
    const Rect reach = window.inset(-2 * stub_length);
    ArrowRouter part(window, {}, {});
    for (const Rect& obstacle : obstacles_) {
        if (reach.overlaps(obstacle)) part.obstacles_.push_back(obstacle);
    }
    for (const Rect& container : containers_) {
        if (reach.overlaps(container) && !has_end_in(wish, container)) part.obstacles_.push_back(container);
    }
    for (const Track& track : tracks_) {
        if (reach.overlaps(track.line)) part.tracks_.push_back(track);
    }
    return part;
}

// The line may start and end on the edge of a box, so its two tips are left out of the test.
bool ArrowRouter::is_free(Point from, Point to, const ArrowWish& wish) const {
    constexpr float margin = 2;
    const Point way = to - from;
    const Point tip = way * (0.5F / std::max(std::hypot(way.x, way.y), 1.0F));
    const Rect line = spanned_by(from, to);
    const Rect reach = line.inset(-clearance);
    const auto is_in_the_way = [&](const Rect& obstacle) {
        if (!reach.overlaps(obstacle)) return false;
        const Rect near = obstacle.inset(-margin);
        const bool is_own = obstacle.inset(-0.5F).contains(from) || obstacle.inset(-0.5F).contains(to);
        return crosses(from + tip, to - tip, is_own ? obstacle : near);
    };
    const auto is_taken = [&](const Track& track) {
        if (!reach.overlaps(track.line)) return false;
        const bool is_parallel =
            (way.y == 0 && track.line.height == 0) || (way.x == 0 && track.line.width == 0);
        const bool is_same_lane = way.y == 0 ? track.line.y == from.y : track.line.x == from.x;
        return is_parallel && !(is_same_lane && track.target == wish.target);
    };
    return std::none_of(obstacles_.begin(), obstacles_.end(), is_in_the_way) &&
           std::none_of(tracks_.begin(), tracks_.end(), is_taken) &&
           std::none_of(containers_.begin(), containers_.end(),
                        [&](const Rect& each) { return is_in_the_way(each) && !has_end_in(wish, each); });
}

std::optional<std::vector<Point>> ArrowRouter::slanted_way(const ArrowWish& wish, const Exit& exit) const {
    const std::optional<Side> side = facing_side(wish, exit.port);
    if (!side || is_upright(*side)) return std::nullopt;
    // An arrow down meets the middle of its target. One up keeps to the side, so the two do not cover each
    // other.
    const float towards_exit = exit.start.x < wish.target.centre().x ? -1 : 1;
    for (const float shift : {*side == Side::top ? 0.0F : 0.15F, 0.3F, -0.2F}) {
        const float x = wish.target.centre().x + towards_exit * shift * wish.target.width;
        const Point end = on_side(wish.target, *side, {x, 0});
        if (is_free(exit.port.at, end, wish)) return std::vector{exit.start, exit.port.at, end};
    }
    return std::nullopt;
}

std::optional<std::vector<Point>> ArrowRouter::straight_way(const ArrowWish& wish) {
    for (const Exit& exit : wish.exits) {
        if (auto way = wish.may_slant ? slanted_way(wish, exit) : std::nullopt)
            return take(std::move(*way), wish.target);
        const std::optional<Side> side = facing_side(wish, exit.port);
        if (!side || !is_on_box(wish.target, *side, exit.port.at)) continue;
        const Point end = on_side(wish.target, *side, exit.port.at);
        if (is_free(exit.port.at, end, wish)) return take({exit.start, end}, wish.target);
    }
    return std::nullopt;
}

// An entry that no arrow has taken yet comes first, so that each arrow shows its own head where it can.
std::vector<Port> ArrowRouter::entries_of(const ArrowWish& wish) const {
    std::vector<Port> entries;
    std::vector<Port> shared;
    for (const Side side : wish.open_sides) {
        for (const float shift : {0.0F, -entry_distance, entry_distance}) {
            const Point at =
                on_side(wish.target, side, middle_of_entries(wish.target, side) + Point{shift, shift});
            const Point stub = stub_of({at, side});
            if (!is_on_box(wish.target, side, at) || !bounds_.contains(stub) || !is_free(stub, at, wish))
                continue;
            const bool is_taken = std::any_of(tracks_.begin(), tracks_.end(), [&](const Track& track) {
                return track.line.inset(-clearance - 2).contains(at);
            });
            (is_taken ? shared : entries).push_back({at, side});
        }
    }
    entries.insert(entries.end(), shared.begin(), shared.end());
    return entries;
}

std::vector<Port> ArrowRouter::free_exits_of(const ArrowWish& wish) const {
    std::vector<Port> ports;
    for (const Exit& exit : wish.exits) {
        const Point stub = stub_of(exit.port);
        if (bounds_.contains(stub) && is_free(exit.port.at, stub, wish)) ports.push_back(exit.port);
    }
    return ports;
}

std::optional<std::vector<Point>> ArrowRouter::way_around(const ArrowWish& wish) {
    Rect ends = wish.target;
    for (const Exit& exit : wish.exits) ends = ends.joined(spanned_by(exit.port.at, exit.port.at));
    for (const float distance : search_distances) {
        const Rect near = ends.inset(-distance);
        const Rect window =
            spanned_by({std::max(near.x, bounds_.x), std::max(near.y, bounds_.y)},
                       {std::min(near.right(), bounds_.right()), std::min(near.bottom(), bounds_.bottom())});
        const ArrowRouter part = part_within(window, wish);
        const std::vector<Port> starts = part.free_exits_of(wish);
        const std::vector<Port> entries = part.entries_of(wish);
        if (starts.empty() || entries.empty()) break;
        LaneGrid grid(window, part.obstacles_, part.tracks_, starts, entries);
        if (grid.size() > work_left_) {
            work_left_ /= 2;
            break;
        }
        work_left_ -= grid.size();
        std::optional<std::vector<Point>> way = grid.shortest_way(wish.target);
        if (!way) continue;
        const auto is_used = [&](const Exit& exit) { return stub_of(exit.port) == (*way)[1]; };
        way->front() = std::find_if(wish.exits.begin(), wish.exits.end(), is_used)->start;
        return take(std::move(*way), wish.target);
    }
    return std::nullopt;
}

// Drops the points at which the way goes straight on, and records its pieces.
std::vector<Point> ArrowRouter::take(std::vector<Point> way, const Rect& target) {
    std::vector<Point> corners{way.front()};
    for (std::size_t number = 1; number < way.size(); ++number) {
        const Point last = corners.back();
        const Point here = way[number];
        const bool goes_on = number + 1 < way.size() && ((last.x == here.x && here.x == way[number + 1].x) ||
                                                         (last.y == here.y && here.y == way[number + 1].y));
        if (goes_on) continue;
        if (last.x == here.x || last.y == here.y) tracks_.push_back({spanned_by(last, here), target});
        corners.push_back(here);
    }
    return corners;
}

}  // namespace rcma
