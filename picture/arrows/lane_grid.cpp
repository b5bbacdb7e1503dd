#include "picture/arrows/lane_grid.hpp"

#include <cmath>
#include <limits>
#include <queue>

namespace rcma {
namespace {

constexpr float lane_distance = 8;
constexpr float bend_cost = 24;
constexpr float crossing_cost = 40;
// Estimating a little too much makes the search go straight for its goal, at the price of a few units.
constexpr float eagerness = 1.15F;

// A state of the search is a node, together with the side towards which the way was going.
constexpr std::size_t side_count = 4;
constexpr std::size_t no_state = std::numeric_limits<std::size_t>::max();

std::size_t state_of(std::size_t node, Side heading) {
    return node * side_count + static_cast<std::size_t>(heading);
}

bool is_level(const Track& track) {
    return track.line.height == 0;
}

void keep_within(std::vector<float>& lanes, float low, float high) {
    std::erase_if(lanes, [&](float lane) { return lane < low || lane > high; });
}

void sort_without_repeats(std::vector<float>& lanes) {
    std::sort(lanes.begin(), lanes.end());
    lanes.erase(std::unique(lanes.begin(), lanes.end()), lanes.end());
}

}  // namespace

LaneGrid::LaneGrid(Rect window, std::span<const Rect> obstacles, std::span<const Track> tracks,
                   std::vector<Port> starts, std::vector<Port> ends)
    : window_(window),
      obstacles_(obstacles),
      tracks_(tracks),
      starts_(std::move(starts)),
      ends_(std::move(ends)) {
    for (const Rect& obstacle : obstacles) {
        if (obstacle.overlaps(window)) add_lanes_around(obstacle, stub_length);
    }
    for (const Track& track : tracks) {
        if (!track.line.inset(-1).overlaps(window)) continue;
        const float lane = is_level(track) ? track.line.y : track.line.x;
        std::vector<float>& lanes = is_level(track) ? ys_ : xs_;
        lanes.insert(lanes.end(), {lane - lane_distance, lane, lane + lane_distance});
    }
    add_lanes_around(window, 0);
    keep_within(xs_, window.x, window.right());
    keep_within(ys_, window.y, window.bottom());
    for (const std::vector<Port>* ports : {&starts_, &ends_}) {
        for (const Port& port : *ports) add_lanes_around(spanned_by(stub_of(port), stub_of(port)), 0);
    }
    sort_without_repeats(xs_);
    sort_without_repeats(ys_);
}

void LaneGrid::add_lanes_around(const Rect& area, float distance) {
    xs_.insert(xs_.end(), {area.x - distance, area.right() + distance});
    ys_.insert(ys_.end(), {area.y - distance, area.bottom() + distance});
}

LaneGrid::Range LaneGrid::lanes_within(const std::vector<float>& lanes, float low, float high) {
    return {static_cast<std::size_t>(std::upper_bound(lanes.begin(), lanes.end(), low) - lanes.begin()),
            static_cast<std::size_t>(std::lower_bound(lanes.begin(), lanes.end(), high) - lanes.begin())};
}

// The piece that starts just before the stretch reaches into it too.
LaneGrid::Range LaneGrid::pieces_within(const std::vector<float>& lanes, float low, float high) {
    const Range inside = lanes_within(lanes, low, high);
    return {std::max<std::size_t>(inside.begin, 1) - 1, inside.end};
}

template <typename Mark>
void LaneGrid::mark_pieces(const Rect& area, bool are_level, Mark mark) {
    if (!area.overlaps(window_.inset(-stub_length))) return;
    const Range columns = (are_level ? pieces_within : lanes_within)(xs_, area.x, area.right());
    const Range rows = (are_level ? lanes_within : pieces_within)(ys_, area.y, area.bottom());
    for (std::size_t row = rows.begin; row < rows.end; ++row) {
        for (std::size_t column = columns.begin; column < columns.end; ++column)
            mark((are_level ? level_pieces_ : upright_pieces_)[row * xs_.size() + column]);
    }
}

void LaneGrid::mark_pieces(const Rect& target) {
    level_pieces_.resize(size());
    upright_pieces_.resize(size());
    const auto block = [](Piece& piece) { piece.is_blocked = true; };
    for (const Rect& obstacle : obstacles_) {
        mark_pieces(obstacle.inset(-clearance), true, block);
        mark_pieces(obstacle.inset(-clearance), false, block);
    }
    for (const Track& track : tracks_) {
        const Rect near = track.line.inset(-clearance - 1);
        if (track.target == target) {
            // The way may join this track, but must not run just beside it.
            const Point aside = (is_level(track) ? Point{0, 1} : Point{1, 0}) * (clearance + 1);
            mark_pieces(spanned_by(near.corner(), Point{near.right(), near.bottom()} - aside),
                        is_level(track), block);
            mark_pieces(spanned_by(near.corner() + aside, {near.right(), near.bottom()}), is_level(track),
                        block);
            continue;
        }
        mark_pieces(near, is_level(track), block);
        mark_pieces(track.line.inset(-0.25F), !is_level(track), [](Piece& piece) { piece.crossings = 1; });
    }
}

std::size_t LaneGrid::node_at(Point point) const {
    const auto column = std::lower_bound(xs_.begin(), xs_.end(), point.x) - xs_.begin();
    const auto row = std::lower_bound(ys_.begin(), ys_.end(), point.y) - ys_.begin();
    return static_cast<std::size_t>(row) * xs_.size() + static_cast<std::size_t>(column);
}

std::optional<std::size_t> LaneGrid::neighbour(std::size_t node, Side side, float& cost) const {
    const std::size_t column = node % xs_.size();
    const std::size_t row = node / xs_.size();
    const bool is_at_border = (side == Side::left && column == 0) || (side == Side::top && row == 0) ||
                              (side == Side::right && column + 1 == xs_.size()) ||
                              (side == Side::bottom && row + 1 == ys_.size());
    if (is_at_border) return std::nullopt;
    const bool goes_level = is_upright(side);
    const std::size_t stride = goes_level ? 1 : xs_.size();
    const std::size_t next = side == Side::left || side == Side::top ? node - stride : node + stride;
    const Piece& piece = (goes_level ? level_pieces_ : upright_pieces_)[std::min(node, next)];
    if (piece.is_blocked) return std::nullopt;
    const Point way = point_of(next) - point_of(node);
    cost += std::abs(way.x + way.y) + crossing_cost * static_cast<float>(piece.crossings);
    return next;
}

float LaneGrid::least_cost_from(Point point) const {
    float least = std::numeric_limits<float>::max();
    for (const Port& end : ends_) {
        const Point way = stub_of(end) - point;
        least = std::min(least, std::abs(way.x) + std::abs(way.y));
    }
    return least;
}

std::optional<std::vector<Point>> LaneGrid::shortest_way(const Rect& target) {
    mark_pieces(target);
    // Behind the states of the grid there is one for each end, which is reached from that end's stub.
    const std::size_t first_goal = size() * side_count;
    std::vector<float> costs(first_goal + ends_.size(), std::numeric_limits<float>::max());
    std::vector<std::size_t> came_from(costs.size(), no_state);
    std::vector<bool> is_done(costs.size());
    using Entry = std::pair<float, std::size_t>;
    std::priority_queue<Entry, std::vector<Entry>, std::greater<>> open;
    const auto reach = [&](std::size_t state, std::size_t from, float cost) {
        if (cost >= costs[state] || is_done[state]) return;
        costs[state] = cost;
        came_from[state] = from;
        const float rest = state < first_goal ? least_cost_from(point_of(state / side_count)) : 0;
        open.emplace(cost + eagerness * rest, state);
    };
    for (std::size_t number = 0; number < starts_.size(); ++number)
        reach(state_of(node_at(stub_of(starts_[number])), starts_[number].side), no_state,
              static_cast<float>(number));

    while (!open.empty() && open.top().second < first_goal) {
        const std::size_t state = open.top().second;
        open.pop();
        if (is_done[state]) continue;
        is_done[state] = true;
        const std::size_t node = state / side_count;
        const auto heading = static_cast<Side>(state % side_count);
        for (std::size_t number = 0; number < ends_.size(); ++number) {
            const Port& end = ends_[number];
            if (point_of(node) != stub_of(end) || heading == end.side) continue;
            const float bend = are_opposite(heading, end.side) ? 0 : bend_cost;
            reach(first_goal + number, state, costs[state] + bend + 2 * static_cast<float>(number));
        }
        for (const Side side : {Side::right, Side::bottom, Side::left, Side::top}) {
            float cost = costs[state] + (side == heading ? 0 : bend_cost);
            if (are_opposite(side, heading)) continue;
            if (const auto next = neighbour(node, side, cost)) reach(state_of(*next, side), state, cost);
        }
    }
    if (open.empty()) return std::nullopt;

    std::size_t state = open.top().second;
    std::vector<Point> way{ends_[state - first_goal].at};
    while (came_from[state] != no_state) {
        state = came_from[state];
        way.push_back(point_of(state / side_count));
    }
    way.push_back(way.back() - outward(static_cast<Side>(state % side_count)) * stub_length);
    std::reverse(way.begin(), way.end());
    return way;
}

}  // namespace rcma
