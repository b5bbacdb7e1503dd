#include "debugger/diagrams/object_graph.hpp"

#include <fmt/core.h>

#include <algorithm>
#include <map>

#include "debugger/diagrams/stack_blocks.hpp"
#include "debugger/inspect/values.hpp"
#include "text/unicode.hpp"

namespace rcma {
namespace {

using Kind = debug::Type::Kind;

constexpr std::size_t max_objects = 64;
constexpr std::size_t max_pointers = 24;
constexpr Cell max_fields = 32;
constexpr Cell max_table_cells = 144;
constexpr int outer_frames = 2;

bool points_back(std::string_view name) {
    const std::string lower = lower_case(name);
    return lower == "up" || lower.starts_with("pre") || lower.starts_with("back") ||
           lower.starts_with("parent") || lower.starts_with("vor");
}

// A list's `next` goes last and a tree's children to both ends, as textbooks draw them.
void order_links(std::vector<Field>& fields) {
    const auto is_forward = [](const Field& field) { return field.link == Field::Link::next; };
    if (std::count_if(fields.begin(), fields.end(), is_forward) > 1) {
        for (Field& field : fields) field.link = is_forward(field) ? Field::Link::right : field.link;
        std::find_if(fields.begin(), fields.end(), [](const Field& field) {
            return field.link == Field::Link::right;
        })->link = Field::Link::left;
    }
    const auto rank = [](const Field& field) {
        return field.link == Field::Link::left   ? 0
               : field.link == Field::Link::back ? 1
               : field.link == Field::Link::none ? 2
                                                 : 3;
    };
    std::stable_sort(fields.begin(), fields.end(),
                     [&](const Field& a, const Field& b) { return rank(a) < rank(b); });
}

class GraphMaker {
public:
    explicit GraphMaker(const RunView& run)
        : run_(run), machine_(run.machine), info_(machine_.program.debug) {}

    ObjectGraph make(int selected_depth) {
        info_.is_compiled() ? add_globals() : add_labelled_data();
        const int innermost = run_.calls.depth();
        int shown = selected_depth >= 0 ? selected_depth : innermost;
        if (const debug::Function* function = frame_at(run_, shown).function;
            function != nullptr && function->is_library)
            --shown;
        for (int depth = 1; depth < std::min(shown, outer_frames + 1); ++depth) add_frame(depth, false);
        if (shown >= 0) add_frame(shown, true);
        fill_new_objects();
        add_unreached_blocks();
        return std::move(graph_);
    }

private:
    struct Layout {
        debug::Index type = debug::none;
        Cell size = 0;
    };

    bool is_data_pointer(debug::Index type) const {
        return type != debug::none && info_.types[type].kind == Kind::pointer &&
               info_.types[info_.types[type].element].kind != Kind::function;
    }

    int add_object(MemoryObject object, StepCount key, Layout content) {
        const auto found = known_.find({object.address, key});
        if (found != known_.end()) return found->second;
        graph_.is_cut = graph_.is_cut || graph_.objects.size() == max_objects;
        if (graph_.objects.size() == max_objects || !machine_.store.contains(object.address, content.size))
            return -1;
        const auto number = static_cast<int>(graph_.objects.size());
        known_[{object.address, key}] = number;
        graph_.objects.push_back(std::move(object));
        contents_.push_back(content);
        return number;
    }

    int add_variable(const debug::Variable& variable, Cell address, Cell size, int depth) {
        const bool is_global = variable.home == debug::Home::global;
        const MemoryObject object{is_global ? MemoryObject::Kind::global : MemoryObject::Kind::local,
                                  variable.is_anonymous ? "" : variable.name, depth, address};
        return add_object(object, is_global ? 0 : run_.calls[depth].step, {variable.type, size});
    }

    int add_block(Cell address, debug::Index pointed_to) {
        const HeapBlock& block = run_.heap_block(address);
        debug::Index type = allocated_type(info_, block.site);
        if (type == debug::none || info_.types[type].size == 0) type = pointed_to;
        if (type != debug::none && info_.types[type].size == 0) type = debug::none;
        return add_object({MemoryObject::Kind::heap, "", 0, address}, block.key,
                          {type, machine_.heap.size(address)});
    }

    Target target_of(Place place, debug::Index type) {
        const Shadow pointer = run_.shadow_of(place);
        const Cell address = place.read(machine_);
        if (pointer.content != Content::pointer) return {};
        if (!run_.is_alive(pointer)) {
            return {add_object({MemoryObject::Kind::gone, pointer.owner == Owner::heap ? "freed" : "gone", 0,
                                pointer.start},
                               ~pointer.key, {}),
                    address};
        }
        if (pointer.owner == Owner::heap)
            return {add_block(pointer.start, info_.types[type].element), address};
        const debug::Variable& variable = info_.variables[pointer.origin];
        const Cell size = info_.types[variable.type].size;
        return {add_variable(variable, pointer.start, size > 0 ? size : pointer.size, pointer.depth),
                address};
    }

    void add_pointer(std::string name, Place place, debug::Index type, bool shows_null) {
        if (graph_.pointers.size() == max_pointers) return;
        const Target target = target_of(place, type);
        if (target.object >= 0 || shows_null)
            graph_.pointers.push_back({std::move(name), shown_value(run_, place, type).text, target});
    }

    void add_globals() {
        for (const debug::Index index : info_.globals) {
            const debug::Variable& variable = info_.variables[index];
            if (graph_.is_cut) return;
            const bool is_own =
                variable.declaration.known() && !(*info_.sources)[variable.declaration.file].built_in();
            if (variable.is_anonymous || !is_own || !machine_.store.contains(variable.location)) continue;
            if (is_data_pointer(variable.type)) {
                add_pointer(variable.name, {false, variable.location}, variable.type, true);
            } else {
                add_variable(variable, variable.location, info_.types[variable.type].size, 0);
            }
        }
    }

    void add_labelled_data() {
        const LabelIndex labels(machine_.program, debug::Label::Kind::data);
        const std::vector<const debug::Label*>& all = labels.all();
        for (std::size_t number = 0; number < all.size(); ++number) {
            const Cell end =
                number + 1 < all.size() ? all[number + 1]->address : machine_.program.data_size + 1;
            if (end > all[number]->address)
                add_object({MemoryObject::Kind::global, all[number]->name, 0, all[number]->address}, 0,
                           {debug::none, end - all[number]->address});
        }
    }

    void add_frame(int depth, bool is_shown) {
        const Frame frame = frame_at(run_, depth);
        for (const debug::Index index : variables_at(info_, frame.pc)) {
            const debug::Variable& variable = info_.variables[index];
            const std::optional<Place> place =
                variable.home == debug::Home::global ? std::nullopt : locate(machine_, frame, variable);
            if (!place || frame.function->is_library) continue;
            const debug::Type& type = info_.types[variable.type];
            if (is_data_pointer(variable.type)) {
                add_pointer(
                    is_shown ? variable.name : fmt::format("{}:{}", frame.function->name, variable.name),
                    *place, variable.type, is_shown);
            } else if (frame.pc >= frame.function->body &&
                       (type.kind == Kind::array || !type.members.empty())) {
                add_variable(variable, place->number, place->count, depth);
            }
        }
    }

    void add_unreached_blocks() {
        std::vector<Heap::Block> blocks = machine_.heap.live_blocks(2 * max_objects);
        std::reverse(blocks.begin(), blocks.end());
        for (const Heap::Block& block : blocks) {
            add_block(block.address, debug::none);
            fill_new_objects();
        }
    }

    // Filling an object finds further ones.
    void fill_new_objects() {
        for (; filled_ < graph_.objects.size(); ++filled_) {
            MemoryObject object = graph_.objects[filled_];
            fill(object, contents_[filled_]);
            graph_.objects[filled_] = std::move(object);
        }
    }

    void fill(MemoryObject& object, Layout content) {
        const debug::Type* type = content.type == debug::none ? nullptr : &info_.types[content.type];
        const bool repeats = content.size > (type == nullptr ? 1 : type->size) &&
                             (type == nullptr || object.kind == MemoryObject::Kind::heap);
        object.is_array = repeats || (type != nullptr && type->kind == Kind::array);
        const debug::Index element = !object.is_array || repeats ? content.type : type->element;
        const Cell stride = element == debug::none ? 1 : std::max<Cell>(info_.types[element].size, 1);
        const Cell count = object.is_array ? content.size / stride : std::min<Cell>(content.size, 1);
        const Cell touched = touched_offset(run_, object.address, content.size);
        Cell next = 0;
        for (const Cell number :
             shown_of(count, stride == 1 ? max_fields : std::max<Cell>(max_table_cells / stride, 4),
                      touched < 0 ? -1 : touched / stride)) {
            if (number > next)
                object.fields.insert(object.fields.end(), std::max<std::size_t>(object.columns, 1),
                                     {"", {{false, 0, 0}, "…"}});
            next = number + 1;
            const std::string prefix = !object.is_array ? ""
                                       : stride == 1    ? std::to_string(number)
                                                        : fmt::format("[{}]", number);
            add_fields(object, prefix, element, object.address + number * stride,
                       std::min(stride, content.size));
            if (number == 0 && object.is_array && stride > 1) object.columns = object.fields.size();
        }
        if (!object.is_array) order_links(object.fields);
    }

    void add_fields(MemoryObject& object, const std::string& prefix, debug::Index type, Cell address,
                    Cell size) {
        Cell shown = 0;
        for (Cell offset = 0; offset < size; ++offset) {
            if (++shown > max_fields / 2) return object.fields.push_back({"", {{false, 0, 0}, "…"}});
            const ObjectPart part = type == debug::none ? ObjectPart{} : part_at(info_, type, offset);
            const std::string name =
                prefix.empty() && part.path.starts_with('.') ? part.path.substr(1) : prefix + part.path;
            Field field{name, shown_value(run_, {false, address + offset}, part.type)};
            if (const Cell length = std::min(text_length(type, offset, part), size - offset); length > 1) {
                field.name.resize(field.name.size() - 3);
                field.value.place.count = length;
                field.value.was_written = run_.has_just_written(field.value.place);
                if (!field.value.is_unset) field.value.text = characters_text(machine_, field.value.place);
                offset += length - 1;
            } else if (is_data_pointer(part.type)) {
                field.target = target_of(field.value.place, part.type);
                const bool is_link =
                    info_.types[info_.types[part.type].element].name == info_.types[type].name;
                if (is_link && !object.is_array)
                    field.link = points_back(name) ? Field::Link::back : Field::Link::next;
            } else if (part.type != debug::none && info_.types[part.type].kind == Kind::pointer &&
                       !field.value.is_unset) {
                field.value.text = value_text(machine_, part.type, field.value.place);
            }
            object.fields.push_back(std::move(field));
        }
    }

    // A struct's array of characters is one field. This gives its length if it starts here, else 0.
    Cell text_length(debug::Index type, Cell offset, const ObjectPart& part) const {
        if (part.type == debug::none || info_.types[part.type].kind != Kind::character ||
            !part.path.ends_with("[0]") || !part.path.starts_with('.'))
            return 0;
        return info_.types[part.array].size > 0 ? info_.types[part.array].size
                                                : info_.types[type].size - offset;
    }

    const RunView& run_;
    const Machine& machine_;
    const debug::Info& info_;
    ObjectGraph graph_;
    std::vector<Layout> contents_;  // Beside the objects.
    std::map<std::pair<Cell, StepCount>, int> known_;
    std::size_t filled_ = 0;
};

}  // namespace

ObjectGraph object_graph(const RunView& run, int selected_depth) {
    return GraphMaker(run).make(selected_depth);
}

}  // namespace rcma
