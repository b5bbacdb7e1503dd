// Finds a way of level and upright lines around obstacles, with few bends and few crossings.
//
// A good way runs close beside an obstacle or another arrow, or in line with its own ends. So only those
// lines are considered. They form a small grid, which is searched by A*.
#pragma once

#include <cstdint>
#include <optional>
#include <span>

#include "picture/arrows/arrow_wish.hpp"

namespace rcma {

// An arrow leaves and meets a box by a straight piece of this length, which has room for its head.
constexpr float stub_length = 12;
// Beside its own ends, it keeps this far from obstacles, and from arrows that run the same way.
constexpr float clearance = 5;

// Gives the far end of the straight piece at that port.
inline Point stub_of(const Port& port) {
    return port.at + outward(port.side) * stub_length;
}

class LaneGrid {
public:
    // The way stays inside `window`. It leads from the stub of one of `starts` to that of one of `ends`.
    LaneGrid(Rect window, std::span<const Rect> obstacles, std::span<const Track> tracks,
             std::vector<Port> starts, std::vector<Port> ends);

    // The work of the search grows with this number.
    std::size_t size() const { return xs_.size() * ys_.size(); }

    // The way includes both ports. `target` tells which tracks it may share.
    std::optional<std::vector<Point>> shortest_way(const Rect& target);

private:
    // Each crossing of the grid has a piece of lane to its right, and one below it.
    struct Piece {
        bool is_blocked = false;
        std::uint8_t crossings = 0;
    };
    struct Range {
        std::size_t begin = 0;
        std::size_t end = 0;
    };

    void add_lanes_around(const Rect& area, float distance);
    static Range lanes_within(const std::vector<float>& lanes, float low, float high);
    static Range pieces_within(const std::vector<float>& lanes, float low, float high);
    template <typename Mark>
    void mark_pieces(const Rect& area, bool are_level, Mark mark);
    void mark_pieces(const Rect& target);

    std::size_t node_at(Point point) const;
    Point point_of(std::size_t node) const { return {xs_[node % xs_.size()], ys_[node / xs_.size()]}; }
    // Gives the next node towards that side, and adds what the piece costs. Gives nothing if it is blocked.
    std::optional<std::size_t> neighbour(std::size_t node, Side side, float& cost) const;
    float least_cost_from(Point point) const;

    Rect window_;
    std::span<const Rect> obstacles_;
    std::span<const Track> tracks_;
    std::vector<Port> starts_;
    std::vector<Port> ends_;
    std::vector<float> xs_;
    std::vector<float> ys_;
    std::vector<Piece> level_pieces_;
    std::vector<Piece> upright_pieces_;
};

}  // namespace rcma
