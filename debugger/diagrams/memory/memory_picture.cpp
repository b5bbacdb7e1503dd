#include "debugger/diagrams/memory/memory_picture.hpp"

#include <fmt/core.h>

#include "debugger/diagrams/memory/memory_arrows.hpp"
#include "debugger/inspect/values.hpp"

namespace rcma {
namespace {

constexpr float edge_room = 4;

std::size_t digest_of(const Machine& machine, const ShownValue& value) {
    if (value.is_unset) return 0;
    if (value.place.count > 1 || value.text.ends_with('"')) return std::hash<std::string>()(value.text);
    return std::hash<Cell>()(value.place.read(machine)) * 2 + 1;
}

// A step by line runs many instructions, so what it has written is found by comparing.
void mark_changes(ObjectGraph& graph, const Machine& machine, MemorySketch& sketch) {
    if (std::exchange(sketch.step, machine.steps) != machine.steps)
        sketch.earlier_values = std::move(sketch.values);
    sketch.values.clear();
    for (MemoryObject& object : graph.objects) {
        for (Field& field : object.fields) {
            if (field.is_fold()) continue;
            const std::pair key(object.key, field.path);
            const std::size_t digest = sketch.values[key] = digest_of(machine, field.value);
            const auto earlier = sketch.earlier_values.find(key);
            field.value.was_read = false;
            field.value.was_written = earlier != sketch.earlier_values.end() && earlier->second != digest;
        }
    }
}

// In the middle of a statement, a value that is left over in a register may seem to lead to a lost block.
void keep_lost_marks(ObjectGraph& graph, StepCount step, MemorySketch& sketch) {
    std::map<ObjectKey, StepCount> lost_since;
    for (MemoryObject& object : graph.objects) {
        const auto earlier = sketch.lost_since.find(object.key);
        const bool was_lost = earlier != sketch.lost_since.end() && earlier->second <= step;
        object.is_lost =
            object.is_lost || (was_lost && object.is_unreached && object.kind == MemoryObject::Kind::block);
        if (object.is_lost) lost_since[object.key] = was_lost ? earlier->second : step;
    }
    sketch.lost_since = std::move(lost_since);
}

class MemoryPainter {
public:
    MemoryPainter(const ObjectGraph& graph, const MemoryLayout& layout, const MemoryArrows& arrows)
        : graph_(graph), layout_(layout), arrows_(arrows) {}

    MemoryDiagram paint(int selected_depth) {
        for (std::size_t number = 0; number < graph_.calls.size(); ++number)
            add_call(graph_.calls[number], layout_.calls[number], selected_depth);
        for (const Text& note : layout_.notes) picture_.add(note);
        for (std::size_t number = 0; number < graph_.objects.size(); ++number) add_object(number);
        Rect all = layout_.area;
        for (const auto& [pointer, way] : arrows_) {
            add_arrow(graph_.objects[pointer.first], pointer.second, way);
            for (const Point point : way) all = all.joined(spanned_by(point, point));
        }
        picture_.width = all.right() + edge_room;
        picture_.height = all.bottom() + edge_room;
        picture_.came_from = layout_.came_from;
        return std::move(picture_);
    }

private:
    static Ink ink_of(const MemoryObject& object) {
        if (object.is_lost || object.kind == MemoryObject::Kind::freed) return Ink::error;
        if (object.kind == MemoryObject::Kind::block) return Ink::text;
        return object.depth > 0 ? hue_ink(object.depth) : Ink::faint;
    }

    void add_call(const ShownCall& call, const PlacedCall& placed, int selected_depth) {
        const bool is_call = call.depth > 0;
        picture_.add(Box{placed.area, is_call ? fill_ink(call.depth) : Ink::shade,
                         is_call ? hue_ink(call.depth) : Ink::outline,
                         is_call && call.depth == selected_depth ? Stroke::thick : Stroke::thin, 7});
        for (const Text& label : placed.labels) picture_.add(label);
        if (is_call) picture_.add_hotspot(placed.area, call.titles.front(), {.depth = call.depth});
    }

    void add_object(std::size_t number) {
        const MemoryObject& object = graph_.objects[number];
        const Outline& outline = layout_.objects[number];
        group_ = static_cast<Group>(number) + 1;
        if (!object.is_in_call()) picture_.heap_x = layout_.heap_x;
        picture_.has_variable_apart = picture_.has_variable_apart || object.stands_apart;
        for (const Text& label : outline.labels) picture_.add(label, group_);
        if (object.fields.empty()) {
            const bool is_freed = object.kind == MemoryObject::Kind::freed;
            picture_.add(
                Box{outline.body, is_freed ? Ink::errorFill : Ink::shade, ink_of(object), Stroke::dashed},
                group_);
            picture_.add(Text{outline.body.centre(), is_freed ? "freed" : "empty", ink_of(object),
                              Lettering::plain, Align::centre},
                         group_);
        }
        for (std::size_t field = 0; field < object.fields.size(); ++field)
            add_field(object, object.fields[field], outline.fields[field], arrows_.contains({number, field}));
    }

    void add_field(const MemoryObject& object, const Field& field, const Rect& box, bool has_arrow) {
        Box frame = value_frame(box, field.value, ink_of(object));
        if (object.form != MemoryObject::Form::scalar) {
            // Boxes that share their edges would turn each other's dashes into a muddle.
            frame.radius = 0;
            if (frame.stroke == Stroke::dashed) frame.stroke = Stroke::thin;
        }
        picture_.add(frame, group_);
        if (shows_names_in_boxes(object) && !field.name.empty()) {
            const bool makes_way = field.is_pointer && has_dot_room(field, box);
            const float room = box.width - (makes_way ? memory_sizes::dot_room : 2);
            picture_.add(Text{{box.x + room / 2 + (makes_way ? 3.0F : 1.0F), box.y + 10},
                              fitted(field.name, room, Lettering::small),
                              Ink::faint,
                              Lettering::small,
                              Align::centre},
                         group_);
        }
        add_value(object, field, box, has_arrow);
        if (field.value.was_written) picture_.focus = box;

        Subject subject{.depth = object.is_in_call() && object.depth > 0 ? object.depth : -1,
                        .type = field.value.type,
                        .name = object.name + field.path,
                        .fold = field.fold};
        if (!field.is_fold()) subject.place = field.value.place;
        if (field.is_fold() && !field.fold) return;
        const std::string title =
            field.is_fold() ? object.name : fmt::format("{} = {}", subject.name, field.value.text);
        picture_.add_hotspot(box, title, std::move(subject));
    }

    void add_value(const MemoryObject& object, const Field& field, const Rect& box, bool has_arrow) {
        const ShownValue& value = field.value;
        const Ink ink = value.is_dangling                 ? Ink::error
                        : value.is_unset || value.is_null ? Ink::faint
                                                          : Ink::text;
        const float y = value_y(object, box);
        if (object.form == MemoryObject::Form::scalar) {
            const float room = box.width - 16 - (field.is_pointer ? memory_sizes::dot_room : 0);
            const bool is_at_left = field.is_pointer;
            return picture_.add(Text{{is_at_left ? box.x + 8 : box.right() - 8, y},
                                     fitted(value.text, room),
                                     ink,
                                     Lettering::plain,
                                     is_at_left ? Align::left : Align::right},
                                group_);
        }
        if (has_arrow) return;
        const Lettering lettering = field.is_pointer && !value.is_unset ? Lettering::small : Lettering::plain;
        picture_.add(Text{{box.centre().x, y},
                          fitted(value.text, box.width - 2, lettering),
                          ink,
                          lettering,
                          Align::centre},
                     group_);
    }

    void add_arrow(const MemoryObject& object, std::size_t field, const std::vector<Point>& way) {
        const bool is_global = object.kind == MemoryObject::Kind::variable && object.depth == 0;
        const Ink own_ink = is_global || object.is_lost ? Ink::text : ink_of(object);
        const Ink ink = object.fields[field].value.is_dangling ? Ink::error : own_ink;
        picture_.add(Box{.area = {way[0].x - 3, way[0].y - 3, 6, 6}, .fill = ink, .radius = 3},
                     MemoryDiagram::arrow_group);
        picture_.add(Line{.points = way, .ink = ink, .has_head = true}, MemoryDiagram::arrow_group);
    }

    const ObjectGraph& graph_;
    const MemoryLayout& layout_;
    const MemoryArrows& arrows_;
    MemoryDiagram picture_;
    Group group_ = no_group;
};

}  // namespace

MemoryDiagram memory_picture(const RunView& run, const MemoryOptions& options, MemorySketch& sketch) {
    ObjectGraph graph = object_graph(run, options);
    if (options.level == Level::source) mark_changes(graph, run.machine, sketch);
    if (graph.objects.empty() && graph.calls.empty()) return {};
    keep_lost_marks(graph, run.machine.steps, sketch);
    const Forest forest(graph);
    const MemoryLayout layout = lay_out_memory(graph, forest, sketch);
    MemoryDiagram picture =
        MemoryPainter(graph, layout, route_arrows(graph, forest, layout)).paint(options.selected_depth);

    // The view follows a call and a return, and otherwise what has been written.
    const int innermost = graph.calls.empty() ? 0 : graph.calls.back().depth;
    if (std::exchange(sketch.innermost_depth, innermost) != innermost && !graph.calls.empty())
        picture.focus = layout.calls.back().area;
    return picture;
}

MemoryDiagram memory_picture(const RunView& run, const MemoryOptions& options) {
    MemorySketch sketch;
    return memory_picture(run, options, sketch);
}

MemoryUse memory_use(const Program& program) {
    const debug::Info& info = program.debug;
    MemoryUse use = !info.has_source_info && program.data_size > 0 ? MemoryUse::objects : MemoryUse::none;
    for (const debug::Variable& variable : info.variables) {
        if (!info.is_users_variable(variable)) continue;
        if (is_data_pointer(info, variable.type) || is_aggregate(info.types[variable.type]))
            return MemoryUse::objects;
        if (variable.is_static()) use = MemoryUse::scalars;
    }
    return use;
}

}  // namespace rcma
