// A picture as boxes, labels and arrows. It is laid out once; the window, SVG and TikZ only draw it.
// All text is in a monospaced font, so the layout needs no font. y grows downward.
#pragma once

#include <string>
#include <variant>
#include <vector>

#include "debugger/inspect/frames.hpp"
#include "debugger/picture/palette.hpp"

namespace rcma {

struct Point {
    float x = 0;
    float y = 0;
};

struct Rect {
    float x = 0;
    float y = 0;
    float width = 0;
    float height = 0;

    float right() const { return x + width; }
    float bottom() const { return y + height; }
    Point centre() const { return {x + width / 2, y + height / 2}; }
    bool contains(Point point) const {
        return point.x >= x && point.x < right() && point.y >= y && point.y < bottom();
    }
    Rect inset(float margin) const {
        return {x + margin, y + margin, width - 2 * margin, height - 2 * margin};
    }
};

enum class Lettering : std::uint8_t { plain, bold, small };
enum class Align : std::uint8_t { left, centre, right };
enum class Stroke : std::uint8_t { thin, thick, dashed };

constexpr float font_size(Lettering lettering) {
    return lettering == Lettering::small ? 12 : 15;
}

constexpr float character_width(Lettering lettering = Lettering::plain) {
    return 0.6F * font_size(lettering);
}

float text_width(std::string_view text, Lettering lettering = Lettering::plain);
// The text, cut with "…" to fit.
std::string fitted(std::string_view text, float width, Lettering lettering = Lettering::plain);

struct Box {
    Rect area;
    Ink fill = Ink::none;
    Ink edge = Ink::none;
    Stroke stroke = Stroke::thin;
    float radius = 4;
};

struct Text {
    Point at;  // y is the middle of the line.
    std::string text;
    Ink ink = Ink::text;
    Lettering lettering = Lettering::plain;
    Align align = Align::left;
};

struct Line {
    std::vector<Point> points;
    Ink ink = Ink::faint;
    bool has_head = false;
    Stroke stroke = Stroke::thin;

    // The triangle at the last point, and the line without the part that it covers.
    std::array<Point, 3> head() const;
    std::vector<Point> shaft() const;
};

struct Element {
    std::variant<Box, Text, Line> form;
    Cell cell = 0;  // The stack cell that it moves with, or 0.
};

// A part that the window lets the user point at.
struct Hotspot {
    Rect area;
    std::string title;  // In full, where the picture had to cut it.
    std::optional<Place> place;
    int depth = -1;  // Of the frame.
};

struct Picture {
    float width = 0;
    float height = 0;
    Rect focus;  // What the window keeps in view.
    std::vector<Element> elements;
    std::vector<Hotspot> hotspots;

    template <typename Form>
    void add(Form form, Cell cell = 0) {
        elements.push_back({std::move(form), cell});
    }
    // Grows to hold the other picture at that place.
    void place(Picture other, Point at);
};

}  // namespace rcma
