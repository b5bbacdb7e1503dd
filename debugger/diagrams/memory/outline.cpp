#include "debugger/diagrams/memory/outline.hpp"

#include <cmath>

namespace rcma {
namespace {

using namespace memory_sizes;
using Form = MemoryObject::Form;

constexpr float label_height = 17;
constexpr float max_label_width = 150;
constexpr float max_value_width = 310;
constexpr float max_row_width_in_call = 330;
constexpr float max_row_width_apart = 560;

ColumnKey column_of(const MemoryObject& object, const Field& field) {
    const bool is_struct = !object.is_array && object.form != Form::scalar;
    return {is_struct ? ObjectKey{no_limit, object.type} : object.key, field.column};
}

// A lone pointer has its target's name beside the arrow's start. In a struct or an array, the arrow is
// enough.
// A tree is as wide as all its leaves, so its nodes are as narrow as they can be.
float wanted_width(const MemoryObject& object, const Field& field, bool is_in_tree) {
    const float value = std::min(text_width(field.value.text), max_value_width);
    if (object.form == Form::scalar) return std::max(value + (field.is_pointer ? dot_room : 0) + 16, 68.0F);
    const float name = shows_names_in_boxes(object)
                           ? std::min(text_width(field.name, Lettering::small), max_label_width)
                           : 0;
    if (field.is_character) return std::max({value + 4, name + 4, 22.0F});
    if (is_in_tree && !field.is_pointer) return std::max({value + 8, name + 6, 28.0F});
    if (!field.is_pointer) return std::max({value + 12, name + 10, object.is_array ? 32.0F : 44.0F});
    const bool has_arrow_or_null = field.target.exists() || field.value.is_null || field.value.is_unset;
    return std::max({has_arrow_or_null ? 0 : text_width(field.value.text, Lettering::small) + 8,
                     name + (is_in_tree ? 5 : dot_room + 8), is_in_tree ? 34.0F : 48.0F});
}

// A variable that stands among the blocks says that it is none.
std::string title_of(const MemoryObject& object) {
    const std::string name = fitted(object.name, max_label_width, Lettering::small);
    if (object.kind == MemoryObject::Kind::variable)
        return name + (object.depth > 0 ? " (local)" : " (global)");
    return object.is_lost ? name + " is lost" : name;
}

Ink title_ink(const MemoryObject& object) {
    if (object.is_lost || object.kind == MemoryObject::Kind::freed) return Ink::error;
    if (object.kind == MemoryObject::Kind::block) return Ink::faint;
    return object.depth > 0 ? hue_ink(object.depth) : Ink::text;
}

}  // namespace

void Outline::move_by(Point distance) {
    area = area.moved(distance);
    body = body.moved(distance);
    for (Rect& box : fields) box = box.moved(distance);
    for (Text& label : labels) label.at = label.at + distance;
}

// Whole numbers keep the edges of neighbours exactly equal, which the arrows rely on.
Outliner::Outliner(const ObjectGraph& graph, const Forest& forest, MemorySketch& sketch) : sketch_(sketch) {
    ColumnWidths widths;
    for (std::size_t number = 0; number < graph.objects.size(); ++number) {
        const MemoryObject& object = graph.objects[number];
        const bool is_in_tree = !object.is_in_call() && forest.is_tree_node(static_cast<int>(number));
        // A type that has turned out to make trees starts afresh with narrower boxes.
        if (is_in_tree && sketch.tree_types.insert(object.type).second)
            std::erase_if(sketch.widths, [&](const auto& each) {
                return each.first.first == ObjectKey{no_limit, object.type};
            });
        for (const Field& field : object.fields) {
            const ColumnKey column = column_of(object, field);
            const auto earlier = sketch.widths.find(column);
            float wanted = wanted_width(object, field, is_in_tree);
            if (!object.column_names.empty()) {
                const float name = text_width(object.column_names[field.column], Lettering::small);
                wanted = std::max(wanted, std::min(name, max_label_width) + (field.is_character ? 5 : 10));
            }
            float& width = widths[column];
            width = std::max(
                {width, 2 * std::ceil(wanted / 2), earlier != sketch.widths.end() ? earlier->second : 0});
        }
    }
    sketch.widths = std::move(widths);
}

float Outliner::width_of(const MemoryObject& object, const Field& field) const {
    return sketch_.widths.at(column_of(object, field));
}

void Outliner::add_row(Outline& outline, const MemoryObject& object) const {
    const float height = value_height + (shows_names_in_boxes(object) ? name_height : 0);
    // A short string stays in one row, whatever that takes.
    const bool is_short_string = object.form == Form::characters && object.fields.size() <= 16;
    const float room = object.is_in_call() && !is_short_string ? max_row_width_in_call : max_row_width_apart;
    Point at;
    for (const Field& field : object.fields) {
        const float width = width_of(object, field);
        if (at.x > 0 && at.x + width > room) at = {0, at.y + height};
        outline.fields.push_back({at.x, at.y, width, height});
        at.x += width;
    }
}

void Outliner::add_table(Outline& outline, const MemoryObject& object,
                         std::span<const float> row_heights) const {
    const std::size_t columns = object.column_count();
    float y = 0;
    for (std::size_t row = 0; row < object.row_names.size(); ++row) {
        const float height = std::max(value_height, row < row_heights.size() ? row_heights[row] : 0);
        outline.labels.push_back({{-6, y + height / 2},
                                  fitted(object.row_names[row], max_label_width, Lettering::small),
                                  Ink::faint,
                                  Lettering::small,
                                  Align::right});
        float x = 0;
        for (std::size_t column = 0; column < columns; ++column) {
            const float width = width_of(object, object.fields[row * columns + column]);
            outline.fields.push_back({x, y, width, height});
            x += width;
        }
        y += height;
    }
    for (std::size_t column = 0; column < object.column_names.size(); ++column) {
        const Rect& box = outline.fields[column];
        outline.labels.push_back({{box.centre().x, -label_height / 2},
                                  fitted(object.column_names[column], box.width - 4, Lettering::small),
                                  Ink::faint,
                                  Lettering::small,
                                  Align::centre});
    }
}

Outline Outliner::outline_of(const MemoryObject& object, std::span<const float> row_heights) const {
    Outline outline;
    if (object.form == Form::table) {
        add_table(outline, object, row_heights);
    } else {
        add_row(outline, object);
    }
    // A freed block keeps the room that it had, so that nothing around it moves.
    const auto earlier = sketch_.places.find(object.key);
    if (object.fields.empty()) outline.body = {0, 0, 84, value_height + name_height};
    if (object.fields.empty() && earlier != sketch_.places.end()) {
        outline.body.width = std::clamp(earlier->second.area.width, 60.0F, max_row_width_apart);
        outline.body.height = std::clamp(earlier->second.area.height - label_height, value_height, 100.0F);
    }
    for (const Rect& box : outline.fields) outline.body = outline.body.joined(box);

    outline.area = outline.body;
    std::erase_if(outline.labels, [](const Text& label) { return label.text.empty(); });
    for (const Text& label : outline.labels) outline.area = outline.area.joined(label.area());
    outline.area.y = object.column_names.empty() ? 0 : -label_height;
    if (!object.is_in_call()) {
        outline.area.y -= label_height;
        outline.labels.push_back({{std::floor(outline.area.x), outline.area.y + 8},
                                  title_of(object),
                                  title_ink(object),
                                  Lettering::small});
        outline.area = outline.area.joined(outline.labels.back().area());
    }
    outline.area = spanned_by({std::floor(outline.area.x), outline.area.y},
                              {std::ceil(outline.area.right()), outline.body.bottom()});
    outline.move_by(Point{} - outline.area.corner());
    return outline;
}

}  // namespace rcma
