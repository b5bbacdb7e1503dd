// A picture as boxes, labels and arrows. It is laid out once; the window, SVG and TikZ only draw it.
// All text is in a monospaced font, so the layout needs no font. A picture does not know what it shows.
#pragma once

#include <array>
#include <cstdint>
#include <string>
#include <variant>
#include <vector>

#include "picture/geometry.hpp"
#include "picture/palette.hpp"

namespace rcma {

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
// Gives the text as it is if it fits the width, and otherwise cuts it with "…".
std::string fitted(std::string_view text, float width, Lettering lettering = Lettering::plain);
// Gives the first of the texts that fits the width, or else the last one cut.
std::string first_that_fits(const std::vector<std::string>& texts, float width,
                            Lettering lettering = Lettering::plain);

struct Box {
    Rect area;
    Ink fill = Ink::none;
    Ink edge = Ink::none;
    Stroke stroke = Stroke::thin;
    float radius = 4;
};

struct Text {
    Point at;  // y is the middle of the line; `align` says which part of the text is at x.
    std::string text;
    Ink ink = Ink::text;
    Lettering lettering = Lettering::plain;
    Align align = Align::left;

    // The letters lie within this rectangle.
    Rect area() const;
};

constexpr float head_length = 9;

struct Line {
    std::vector<Point> points;
    Ink ink = Ink::faint;
    bool has_head = false;
    Stroke stroke = Stroke::thin;
    // After the first point, each three then make a cubic Bézier curve: two that steer it, and its end.
    // With a head there is one more point, the tip.
    bool is_curved = false;

    // The corners of the arrowhead, whose tip is the last point.
    std::array<Point, 3> head() const;
    // The line without the part that its head covers. A line drawn up to the tip would blunt it.
    std::vector<Point> shaft() const;
};

// Elements of the same group move together when a picture is animated. Whoever makes the picture says
// what the numbers stand for.
using Group = std::int64_t;
constexpr Group no_group = 0;

struct Element {
    std::variant<Box, Text, Line> form;
    Group group = no_group;
};

// A part of a picture that the user can point at.
struct Hotspot {
    Rect area;
    std::string title;   // The whole text, which the picture may have had to cut.
    std::size_t id = 0;  // Whoever makes the picture says what it stands for.
};

struct Picture {
    float width = 0;
    float height = 0;
    Rect focus;                     // The window keeps this part in view.
    std::vector<Element> elements;  // Later ones are drawn over earlier ones.
    std::vector<Hotspot> hotspots;

    template <typename Form>
    void add(Form form, Group group = no_group) {
        elements.push_back({std::move(form), group});
    }
    // Adds the elements of another picture with its corner at that point, and grows to hold them.
    // Its hotspots are left out, because their ids mean nothing here.
    void place(Picture other, Point at);
};

}  // namespace rcma
