#include "picture/shapes.hpp"

#include <algorithm>
#include <cmath>

#include "text/assertion.hpp"
#include "text/unicode.hpp"

namespace rcma {

float text_width(std::string_view text, Lettering lettering) {
    return static_cast<float>(column_count(text)) * character_width(lettering);
}

std::string fitted(std::string_view text, float width, Lettering lettering) {
    // The hundredth keeps a rounding error from costing a character that fits exactly.
    const auto room = static_cast<std::size_t>(std::max(width / character_width(lettering) + 0.01F, 1.0F));
    return column_count(text) <= room ? std::string(text) : abbreviate(text, room);
}

std::string first_that_fits(const std::vector<std::string>& texts, float width, Lettering lettering) {
    for (const std::string& text : texts) {
        if (text_width(text, lettering) <= width) return text;
    }
    return fitted(texts.back(), width, lettering);
}

Rect Text::area() const {
    const float width = text_width(text, lettering);
    const float left = align == Align::left ? at.x : at.x - (align == Align::centre ? width / 2 : width);
    const float height = font_size(lettering) - 1;
    return {left, at.y - height / 2, width, height};
}

std::array<Point, 3> Line::head() const {
    RCMA_ASSERT(points.size() >= 2, "an arrow has a direction");
    const Point tip = points.back();
    const Point from = points[points.size() - 2];
    const float length = std::max(std::hypot(tip.x - from.x, tip.y - from.y), 0.01F);
    // `back` leads from the tip to the middle of the head's base, and `side` from there to a corner.
    const Point back{(from.x - tip.x) / length * head_length, (from.y - tip.y) / length * head_length};
    const Point side{back.y * 0.45F, -back.x * 0.45F};
    return {tip,
            {tip.x + back.x + side.x, tip.y + back.y + side.y},
            {tip.x + back.x - side.x, tip.y + back.y - side.y}};
}

std::vector<Point> Line::shaft() const {
    std::vector<Point> result = points;
    if (is_curved) {
        if (has_head) result.pop_back();
        RCMA_ASSERT(result.size() % 3 == 1, "a curve has a start, and three points for each piece");
    } else if (has_head) {
        const std::array<Point, 3> corners = head();
        result.back() = {(corners[1].x + corners[2].x) / 2, (corners[1].y + corners[2].y) / 2};
    }
    return result;
}

void Picture::place(Picture other, Point at) {
    const auto shift = [&](auto& placed) {
        placed.x += at.x;
        placed.y += at.y;
    };
    for (Element& item : other.elements) {
        if (auto* box = std::get_if<Box>(&item.form)) shift(box->area);
        if (auto* text = std::get_if<Text>(&item.form)) shift(text->at);
        if (auto* line = std::get_if<Line>(&item.form))
            std::for_each(line->points.begin(), line->points.end(), shift);
        elements.push_back(std::move(item));
    }
    width = std::max(width, at.x + other.width);
    height = std::max(height, at.y + other.height);
}

}  // namespace rcma
