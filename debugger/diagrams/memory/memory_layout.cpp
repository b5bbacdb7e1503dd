#include "debugger/diagrams/memory/memory_layout.hpp"

#include <cmath>

#include "debugger/diagrams/memory/places.hpp"
#include "text/diagnostic.hpp"

namespace rcma {
namespace {

using memory_sizes::padding;
using memory_sizes::value_height;

constexpr float margin = 2;  // Without it the outermost edges would be cut in half.
constexpr float min_call_width = 160;
constexpr float max_title_width = 280;
constexpr float max_name_width = 171;
constexpr float max_line_width = 400;  // A variable that would be wider stands below its name.
constexpr float call_title_height = 30;
constexpr float call_gap = 12;
constexpr float note_height = 24;
constexpr float gutter = 48;  // The arrows of the variables run between the calls and the heap.

// An arrow reaches an element of an array from below, so there must be room for its head and its lane.
float gap_below(const MemoryObject& object) {
    return object.form == MemoryObject::Form::scalar ? 6 : 20;
}

float name_width(const MemoryObject& object) {
    return std::ceil(std::min(text_width(object.name), max_name_width)) + padding;
}

bool stands_below_name(const MemoryObject& object, const Outline& outline) {
    return name_width(object) + outline.area.width > max_line_width;
}

float wanted_call_width(const ObjectGraph& graph, const std::vector<Outline>& outlines) {
    float width = graph.calls.empty() ? 0 : min_call_width;
    for (const ShownCall& call : graph.calls) {
        // The names of the parameters stand below anyway, so the title need not have room for them.
        const std::string& title = call.titles[std::min<std::size_t>(call.titles.size() - 1, 1)];
        width = std::max(width, std::ceil(std::min(text_width(title), max_title_width)) + 2 * padding);
        for (const int number : call.variables) {
            const MemoryObject& object = graph.objects[number];
            const float beside = stands_below_name(object, outlines[number]) ? 0 : name_width(object);
            width = std::max(width, beside + outlines[number].area.width + 2 * padding);
        }
    }
    return width;
}

PlacedCall place_call(const ObjectGraph& graph, const ShownCall& call, Rect area,
                      std::vector<Outline>& outlines) {
    PlacedCall placed;
    const std::vector<std::string> titles(call.titles.begin() + (call.titles.size() > 1 ? 1 : 0),
                                          call.titles.end());
    const float left = area.x + padding;
    placed.labels.push_back({{left, area.y + call_title_height / 2 + 1},
                             first_that_fits(titles, area.width - 2 * padding),
                             call.depth > 0 ? hue_ink(call.depth) : Ink::faint,
                             Lettering::bold});
    float y = area.y + call_title_height;
    for (const int number : call.variables) {
        const MemoryObject& object = graph.objects[number];
        Outline& outline = outlines[number];
        const bool is_below = stands_below_name(object, outline);
        outline.move_by({area.right() - padding - outline.area.width, y + (is_below ? value_height : 0)});
        const float name_y =
            is_below || outline.fields.empty() ? y + value_height / 2 : value_y(object, outline.fields[0]);
        placed.labels.push_back({{left, name_y}, fitted(object.name, max_name_width)});
        y = outline.area.bottom() + gap_below(object);
    }
    for (const int number : call.apart) {
        const Text note{{area.right() - padding, y + value_height / 2},
                        "at the right",
                        Ink::faint,
                        Lettering::small,
                        Align::right};
        placed.labels.push_back(
            {{left, note.at.y}, fitted(graph.objects[number].name, note.area().x - left - 4)});
        placed.labels.push_back(note);
        y += value_height;
    }
    placed.area = {area.x, area.y, area.width, y + 3 - area.y};
    return placed;
}

void place_calls(const ObjectGraph& graph, float width, MemoryLayout& layout) {
    float y = margin;
    for (const ShownCall& call : graph.calls) {
        if (call.folded_before > 0) {
            layout.notes.push_back({{margin + width / 2, y + 6},
                                    "… " + counted(call.folded_before, "more call") + " …",
                                    Ink::faint,
                                    Lettering::small,
                                    Align::centre});
            y += note_height;
        }
        layout.calls.push_back(place_call(graph, call, {margin, y, width, 0}, layout.objects));
        layout.area = layout.area.joined(layout.calls.back().area);
        y = layout.calls.back().area.bottom() + call_gap;
    }
}

}  // namespace

MemoryLayout lay_out_memory(const ObjectGraph& graph, const Forest& forest, MemorySketch& sketch) {
    MemoryLayout layout{.objects = std::vector<Outline>(graph.objects.size()),
                        .came_from = std::vector<Point>(graph.objects.size())};
    const Outliner outliner(graph, forest, sketch);
    for (std::size_t number = 0; number < graph.objects.size(); ++number) {
        if (graph.objects[number].is_in_call())
            layout.objects[number] = outliner.outline_of(graph.objects[number]);
    }
    // The column grows in steps and never shrinks, so the heap seldom has to make way for it.
    const float wanted = wanted_call_width(graph, layout.objects);
    if (wanted > sketch.calls_width) sketch.calls_width = 20 * std::ceil(wanted / 20);
    place_calls(graph, sketch.calls_width, layout);
    layout.heap_x = margin + (sketch.calls_width > 0 ? sketch.calls_width + gutter : 0);

    SketchedPlaces places =
        settle(graph, forest, arrange_forest(graph, forest, outliner, layout.objects), sketch.places);
    for (std::size_t number = 0; number < graph.objects.size(); ++number) {
        const MemoryObject& object = graph.objects[number];
        if (object.is_in_call()) continue;
        const Point corner = places.at(object.key).area.corner();
        layout.objects[number].move_by(corner + Point{layout.heap_x, margin});
        layout.area = layout.area.joined(layout.objects[number].area);
        if (const auto earlier = sketch.places.find(object.key); earlier != sketch.places.end())
            layout.came_from[number] = earlier->second.area.corner() - corner;
    }
    sketch.places = std::move(places);

    if (graph.is_cut) {
        layout.notes.push_back({{margin, layout.area.bottom() + note_height},
                                "… and more objects than fit here",
                                Ink::faint,
                                Lettering::small});
    }
    for (const Text& note : layout.notes) layout.area = layout.area.joined(note.area());
    return layout;
}

}  // namespace rcma
