// What is asked of an arrow: where it may leave its box, and where it may meet its target.
#pragma once

#include <vector>

#include "picture/geometry.hpp"

namespace rcma {

enum class Side { left, right, top, bottom };

inline bool is_upright(Side side) {
    return side == Side::left || side == Side::right;
}

// Gives the direction that leads out of a box through that side.
inline Point outward(Side side) {
    if (is_upright(side)) return {side == Side::left ? -1.0F : 1.0F, 0};
    return {0, side == Side::top ? -1.0F : 1.0F};
}

inline bool are_opposite(Side a, Side b) {
    return outward(a) + outward(b) == Point{};
}

// A place on the edge of a box.
struct Port {
    Point at;
    Side side = Side::right;
};

struct Exit {
    Point start;  // It lies inside the box, and the way from there to the port is free.
    Port port;
};

struct ArrowWish {
    std::vector<Exit> exits;  // Of two that serve equally well, the earlier is taken.
    Rect target;
    std::vector<Side> open_sides;  // The target may be met on these.
    bool may_slant = false;        // It may be one slanted line, as an edge of a tree is.
};

// A level or upright piece of an arrow that has been placed. Another may run along it only on its way to the
// same target, since the reader could not tell the two apart where they part.
struct Track {
    Rect line;
    Rect target;
};

}  // namespace rcma
