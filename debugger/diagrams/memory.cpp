// Draws the picture of globals and the heap. object_graph says what it shows, memory_layout where each
// object goes, and memory_arrows how the arrows run.

#include <fmt/core.h>

#include <algorithm>

#include "debugger/diagrams/diagrams.hpp"
#include "debugger/diagrams/memory_arrows.hpp"
#include "text/assertion.hpp"

namespace rcma {
namespace {

using namespace memory_sizes;

constexpr float natural_width = 640;
constexpr float edge_room = 2;  // Without it the outermost edges would be cut in half.

Ink edge_ink(const MemoryObject& object) {
    switch (object.kind) {
    case MemoryObject::Kind::global: return Ink::faint;
    case MemoryObject::Kind::local: return hue_ink(object.depth);
    case MemoryObject::Kind::heap: return Ink::text;
    case MemoryObject::Kind::gone: return Ink::error;
    }
    RCMA_UNREACHABLE("every kind of object has a colour");
}

// Draws a pointer as the dot that its arrow starts from, and any other value as text.
void draw_value(Diagram& picture, const Field& field, const Rect& box) {
    const Point centre = value_centre(box);
    if (field.target.exists()) {
        picture.add(Box{.area = {centre.x - 3, centre.y - 3, 6, 6}, .fill = Ink::text, .radius = 3});
    } else if (field.value.is_null) {
        picture.add(Text{centre, field.value.text, Ink::faint, Lettering::small, Align::centre});
    } else {
        picture.add(Text{centre, fitted(field.value.text, box.width - 4),
                         field.value.is_unset ? Ink::faint : Ink::text, Lettering::plain, Align::centre});
    }
}

// "S[12] = 5: a, 3"
std::string hotspot_title(const MemoryObject& object, const Field& field) {
    const bool has_both_names = !object.name.empty() && !field.name.empty();
    const std::string name = object.name + (has_both_names ? ", " : "") + field.name;
    return fmt::format("S[{}] = {}{}{}", field.value.place.number, field.value.text, name.empty() ? "" : ": ",
                       name);
}

void draw_field(Diagram& picture, const MemoryObject& object, const Field& field, const Rect& box) {
    Box frame = value_frame(box, field.value, edge_ink(object));
    frame.radius = 0;
    if (frame.fill == Ink::paper && object.kind == MemoryObject::Kind::local)
        frame.fill = fill_ink(object.depth);
    picture.add(frame);
    if (!field.name.empty()) {
        picture.add(Text{{box.centre().x, box.y + 10},
                         fitted(field.name, box.width - 4, Lettering::small),
                         Ink::faint,
                         Lettering::small,
                         Align::centre});
    }
    draw_value(picture, field, box);
    if (field.is_fold()) return;
    if (field.value.was_written) picture.focus = box;
    picture.add_hotspot(box, hotspot_title(object, field), {.place = field.value.place});
}

// A label may reach to the next one in its row, or else to the end of the object.
void draw_labels(Diagram& picture, const PlacedObject& placed) {
    for (auto label = placed.labels.begin(); label != placed.labels.end(); ++label) {
        const Rect& box = placed.box_of(label->first);
        const auto next = std::next(label);
        const bool has_neighbour = next != placed.labels.end() && placed.box_of(next->first).y == box.y;
        const float end = has_neighbour ? placed.box_of(next->first).x - 2 : placed.area.right();
        picture.add(Text{{box.x, box.y - label_height + 8},
                         fitted(label->second, end - box.x, Lettering::small),
                         Ink::accent,
                         Lettering::small});
        picture.add(Line{
            .points = {{box.x + 6, box.y - 14}, {box.x + 6, box.y}}, .ink = Ink::accent, .has_head = true});
    }
}

void draw_object(Diagram& picture, const MemoryObject& object, const PlacedObject& placed) {
    if (object.kind == MemoryObject::Kind::gone) {
        picture.add(Box{placed.body, Ink::errorFill, edge_ink(object), Stroke::dashed});
        picture.add(Text{placed.body.centre(), object.name, Ink::error, Lettering::plain, Align::centre});
    } else if (!object.name.empty()) {
        const Ink ink = object.kind == MemoryObject::Kind::local ? edge_ink(object) : Ink::text;
        picture.add(Text{{placed.area.x, value_centre(placed.box_of(0)).y},
                         fitted(object.name, max_name_width),
                         ink,
                         Lettering::bold});
    }
    for (std::size_t field = 0; field < object.fields.size(); ++field)
        draw_field(picture, object, object.fields[field], placed.fields[field]);
    draw_labels(picture, placed);
}

// "p = NULL, q = ?"
std::string pointers_without_target(const ObjectGraph& graph) {
    std::string text;
    for (const PointerVariable& pointer : graph.pointers) {
        if (!pointer.target.exists())
            text += (text.empty() ? "" : ", ") + pointer.name + " = " + pointer.text;
    }
    return text;
}

void add_footnote(Diagram& picture, const std::string& text, float width) {
    const std::string shown = fitted(text, width, Lettering::small);
    picture.add(Text{{0, picture.height + 12}, shown, Ink::accent, Lettering::small});
    picture.width = std::max(picture.width, text_width(shown, Lettering::small));
    picture.height += 22;
}

}  // namespace

Diagram memory_picture(const RunView& run, Room room, int selected_depth) {
    const ObjectGraph graph = object_graph(run, selected_depth);
    if (graph.objects.empty() && graph.pointers.empty()) return {};
    const float width = room.width > 0 ? room.width - edge_room : natural_width;
    const MemoryLayout layout = lay_out_memory(graph, width);
    std::vector<Line> arrows = route_arrows(graph, layout);

    Diagram picture;
    picture.width = layout.width + edge_room;
    // An arrow may pass under the last row.
    picture.height = layout.height + (arrows.empty() ? edge_room : gap);
    for (std::size_t number = 0; number < graph.objects.size(); ++number)
        draw_object(picture, graph.objects[number], layout.objects[number]);
    for (Line& arrow : arrows) picture.add(std::move(arrow));
    if (graph.is_cut) add_footnote(picture, "… and more objects than fit here", width);
    if (const std::string text = pointers_without_target(graph); !text.empty())
        add_footnote(picture, text, width);
    return picture;
}

MemoryUse memory_use(const Program& program) {
    using Kind = debug::Type::Kind;
    const debug::Info& info = program.debug;
    MemoryUse use = !info.has_source_info && program.data_size > 0 ? MemoryUse::objects : MemoryUse::none;
    for (const debug::Variable& variable : info.variables) {
        if (variable.is_anonymous || !variable.declaration.known() ||
            (*info.sources)[variable.declaration.file].built_in())
            continue;
        const debug::Type& type = info.types[variable.type];
        const bool points = type.kind == Kind::pointer && info.types[type.element].kind != Kind::function;
        if (points || type.kind == Kind::array || !type.members.empty()) return MemoryUse::objects;
        if (variable.is_static()) use = MemoryUse::scalars;
    }
    return use;
}

}  // namespace rcma
