// Points and rectangles. x grows to the right and y grows downward, as on a screen.
#pragma once

#include <algorithm>

namespace rcma {

struct Point {
    float x = 0;
    float y = 0;

    Point operator+(Point other) const { return {x + other.x, y + other.y}; }
    Point operator-(Point other) const { return {x - other.x, y - other.y}; }
    Point operator*(float factor) const { return {x * factor, y * factor}; }
    bool operator==(const Point&) const = default;
};

struct Rect {
    float x = 0;
    float y = 0;
    float width = 0;
    float height = 0;

    float right() const { return x + width; }
    float bottom() const { return y + height; }
    Point corner() const { return {x, y}; }
    Point centre() const { return {x + width / 2, y + height / 2}; }
    bool contains(Point point) const {
        return point.x >= x && point.x < right() && point.y >= y && point.y < bottom();
    }
    // Rectangles that only touch do not overlap.
    bool overlaps(const Rect& other) const {
        return x < other.right() && other.x < right() && y < other.bottom() && other.y < bottom();
    }
    Rect moved(Point by) const { return {x + by.x, y + by.y, width, height}; }
    Rect inset(float margin) const {
        return {x + margin, y + margin, width - 2 * margin, height - 2 * margin};
    }
    // Gives the smallest rectangle that holds both.
    Rect joined(const Rect& other) const {
        const Point low{std::min(x, other.x), std::min(y, other.y)};
        return {low.x, low.y, std::max(right(), other.right()) - low.x,
                std::max(bottom(), other.bottom()) - low.y};
    }
    bool operator==(const Rect&) const = default;
};

// Gives the rectangle that has these two corners.
inline Rect spanned_by(Point a, Point b) {
    return Rect{a.x, a.y}.joined({b.x, b.y});
}

}  // namespace rcma
