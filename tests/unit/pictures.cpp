#include "tests/unit/pictures.hpp"

#include <fmt/core.h>

#include <cmath>

namespace rcma::testing {
namespace {

template <typename Form>
std::vector<const Form*> all_of_form(const Picture& picture) {
    std::vector<const Form*> found;
    for (const Element& element : picture.elements) {
        if (const auto* form = std::get_if<Form>(&element.form)) found.push_back(form);
    }
    return found;
}

// It walks along each piece that comes near the area.
bool passes_through(const Line& line, const Rect& area) {
    for (std::size_t number = 1; number < line.points.size(); ++number) {
        const Point from = line.points[number - 1];
        const Point way = line.points[number] - from;
        const Rect piece = spanned_by(from, from + way);
        if (!piece.overlaps(area)) continue;
        if (piece.width == 0 || piece.height == 0) return true;
        const int length = static_cast<int>(std::hypot(way.x, way.y)) + 1;
        for (int part = 0; part <= length; ++part) {
            if (area.contains(from + way * (static_cast<float>(part) / static_cast<float>(length))))
                return true;
        }
    }
    return false;
}

}  // namespace

std::string words_in(const Picture& picture) {
    std::string words = "|";
    for (const Text* text : all_of_form<Text>(picture)) words += text->text + "|";
    return words;
}

const Text& text_starting(const Picture& picture, std::string_view start) {
    const std::vector<const Text*> texts = all_of_form<Text>(picture);
    const auto found = std::find_if(texts.begin(), texts.end(),
                                    [&](const Text* each) { return each->text.starts_with(start); });
    REQUIRE_MESSAGE(found != texts.end(), start, " is not in ", words_in(picture));
    return **found;
}

std::vector<Line> arrows_of(const Picture& picture) {
    std::vector<Line> arrows;
    for (const Line* line : all_of_form<Line>(picture)) {
        if (line->has_head) arrows.push_back(*line);
    }
    return arrows;
}

std::string flaw_in(const Picture& picture) {
    std::vector<std::pair<Rect, const Text*>> texts;
    for (const Text* text : all_of_form<Text>(picture)) {
        if (text->text.empty()) continue;
        const Rect area = text->area().inset(0.5F);
        if (area.x < 0 || area.y < 0 || area.right() > picture.width || area.bottom() > picture.height)
            return text->text + " sticks out";
        for (const auto& [other_area, other] : texts) {
            if (area.overlaps(other_area)) return text->text + " covers " + other->text;
        }
        texts.emplace_back(area, text);
    }
    const std::vector<const Box*> boxes = all_of_form<Box>(picture);
    for (const Line& arrow : arrows_of(picture)) {
        const Point start = arrow.points.front();
        const auto flaw = [&](const std::string& what) {
            return fmt::format("an arrow from {:.0f}, {:.0f} crosses {}", start.x, start.y, what);
        };
        for (const auto& [area, text] : texts) {
            if (passes_through(arrow, area)) return flaw(text->text);
        }
        // An arrow has to leave the boxes that it starts in, and to enter a call's box to reach a variable.
        for (const Box* box : boxes) {
            const Rect inside = box->area.inset(0.5F);
            if (!inside.contains(start) && !inside.contains(arrow.points.back()) &&
                passes_through(arrow, inside))
                return flaw(fmt::format("the box at {:.0f}, {:.0f}", box->area.x, box->area.y));
        }
    }
    return "";
}

std::string false_arrow_in(const Diagram& picture, const RunView& run) {
    const auto place_at = [&](Point point) -> std::optional<Place> {
        for (const Hotspot& spot : picture.hotspots) {
            const Subject& subject = picture.subject_of(spot);
            if (subject.place && spot.area.inset(-0.5F).contains(point)) return subject.place;
        }
        return std::nullopt;
    };
    for (const Line& arrow : arrows_of(picture)) {
        const std::optional<Place> pointer = place_at(arrow.points.front());
        if (!pointer) return "an arrow starts in no value";
        const Shadow shadow = run.shadow_of(*pointer);
        const std::optional<Place> target = place_at(arrow.points.back());
        // A freed block has no cells, and an arrow to a whole block may end at a fold of it.
        if (!target && shadow.owner == Owner::heap) continue;
        const Extent reach{shadow.start, shadow.owner == Owner::heap
                                             ? run.machine.heap.size(shadow.start)
                                             : Cell{shadow.begin} + shadow.size - shadow.start};
        if (!target || !run.is_alive(shadow) || !reach.contains(target->number))
            return "the arrow of " + name_of(*pointer) + " ends elsewhere";
    }
    return "";
}

}  // namespace rcma::testing
