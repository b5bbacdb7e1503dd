// Leads arrows through a picture, one after the other, so that none crosses a box or a text, and none runs
// along another that goes elsewhere. Where there is no such way, it says so rather than draw a false one.
#pragma once

#include <optional>

#include "picture/arrows/arrow_wish.hpp"

namespace rcma {

class ArrowRouter {
public:
    // Arrows stay within `bounds`. A container holds obstacles, and only an arrow with an end in it may
    // enter.
    ArrowRouter(Rect bounds, std::vector<Rect> obstacles, std::vector<Rect> containers);

    // These two give the arrow's points, and keep later arrows off it. The first is quick, and finds only a
    // straight line. Call it for all arrows before the second, so that no detour takes a straight line's
    // place.
    std::optional<std::vector<Point>> straight_way(const ArrowWish& wish);
    // The work for one picture is limited, so with very many arrows the last get no way.
    std::optional<std::vector<Point>> way_around(const ArrowWish& wish);

private:
    ArrowRouter part_within(Rect window, const ArrowWish& wish) const;
    bool is_free(Point from, Point to, const ArrowWish& wish) const;
    std::optional<std::vector<Point>> slanted_way(const ArrowWish& wish, const Exit& exit) const;
    std::vector<Port> free_exits_of(const ArrowWish& wish) const;
    std::vector<Port> entries_of(const ArrowWish& wish) const;
    std::vector<Point> take(std::vector<Point> way, const Rect& target);

    Rect bounds_;
    std::vector<Rect> obstacles_;
    std::vector<Rect> containers_;
    std::vector<Track> tracks_;
    std::size_t work_left_;
};

}  // namespace rcma
