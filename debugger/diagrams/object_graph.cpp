#include "debugger/diagrams/object_graph.hpp"

#include <fmt/core.h>

#include <algorithm>
#include <map>
#include <utility>

#include "debugger/diagrams/folding.hpp"
#include "debugger/inspect/values.hpp"
#include "text/assertion.hpp"
#include "text/files.hpp"
#include "text/unicode.hpp"

namespace rcma {
namespace {

using Kind = debug::Type::Kind;

constexpr std::size_t max_objects = 64;
constexpr std::size_t max_pointers = 24;
constexpr Cell max_fields = 32;
constexpr Cell max_table_cells = 144;
constexpr int outer_frames = 2;  // The variables of this many outermost calls are always shown.

// Knows the usual names of a link to the predecessor or the parent; "vor" is for the German Vorgänger.
bool points_back(std::string_view name) {
    const std::string lower = lower_case(name);
    return lower == "up" || lower.starts_with("pre") || lower.starts_with("back") ||
           lower.starts_with("parent") || lower.starts_with("vor");
}

// A list's `next` goes last and a tree's children to both ends, as textbooks draw them.
int rank_in_box(Field::Link link) {
    switch (link) {
    case Field::Link::left: return 0;
    case Field::Link::back: return 1;
    case Field::Link::none: return 2;
    case Field::Link::next:
    case Field::Link::right: return 3;
    }
    RCMA_UNREACHABLE("every link has a rank");
}

void order_links(std::vector<Field>& fields) {
    // One link that leads on makes a list. Several make a tree, and the first of them is the left child.
    const auto leads_on = [](const Field& field) { return field.link == Field::Link::next; };
    if (std::count_if(fields.begin(), fields.end(), leads_on) > 1) {
        Field::Link side = Field::Link::left;
        for (Field& field : fields) {
            if (leads_on(field)) field.link = std::exchange(side, Field::Link::right);
        }
    }
    std::stable_sort(fields.begin(), fields.end(), [](const Field& a, const Field& b) {
        return rank_in_box(a.link) < rank_in_box(b.link);
    });
}

// Starts from the variables, and follows the pointers in each object that it finds. Which object a pointer
// belongs to is told by its shadow, so even a pointer past the end or to a freed block gets its arrow.
class GraphMaker {
public:
    explicit GraphMaker(const RunView& run)
        : run_(run), machine_(run.machine), info_(machine_.program.debug) {}

    ObjectGraph make(int selected_depth) {
        if (info_.has_source_info) {
            add_globals();
        } else {
            add_labelled_data();
        }
        const int innermost = run_.calls.depth();
        int shown = selected_depth >= 0 ? selected_depth : innermost;
        // Inside the library, the user cares about the call that went there.
        if (const debug::Function* function = frame_at(run_, shown).function;
            function != nullptr && function->is_library)
            --shown;
        for (int depth = 1; depth < std::min(shown, outer_frames + 1); ++depth)
            add_frame(depth, /*is_shown=*/false);
        if (shown >= 0) add_frame(shown, /*is_shown=*/true);
        fill_new_objects();
        add_unreached_blocks();
        return std::move(graph_);
    }

private:
    // What an object holds. A heap block may hold its type many times over, and may have no known type.
    struct Layout {
        debug::Index type = debug::none;
        Cell size = 0;
        std::vector<Cell> rows;  // A variable-length array of several dimensions has these.
    };

    bool is_data_pointer(debug::Index type) const {
        return type != debug::none && info_.types[type].kind == Kind::pointer &&
               info_.types[info_.types[type].element].kind != Kind::function &&
               !info_.types[info_.types[type].element].is_stream;
    }

    // Gives the index of the object, which is added if it is new, or -1 if it cannot be shown. Objects that
    // have had the same address at different times differ in their keys.
    int add_object(MemoryObject object, StepCount key, const Layout& content) {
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

    // Several sources may each have a `static` variable of one name.
    std::string shown_name(const debug::Variable& variable) const {
        const FileIndex file = variable.declaration.file;
        const auto is_namesake = [&](debug::Index index) {
            const debug::Variable& other = info_.variables[index];
            return other.declaration.file != file && other.name == variable.name && is_own(other);
        };
        if (!variable.is_static() || std::none_of(info_.globals.begin(), info_.globals.end(), is_namesake))
            return variable.name;
        return fmt::format("{} ({})", variable.name, name_without_folder((*info_.sources)[file].name()));
    }

    bool is_own(const debug::Variable& variable) const {
        return variable.declaration.known() && !(*info_.sources)[variable.declaration.file].built_in();
    }

    int add_variable(const debug::Variable& variable, Cell address, Cell size, int depth) {
        const bool is_global = variable.is_static();
        const MemoryObject object{is_global ? MemoryObject::Kind::global : MemoryObject::Kind::local,
                                  variable.is_anonymous ? "" : shown_name(variable), depth, address};
        return add_object(
            object, is_global ? 0 : run_.calls[depth].step,
            {variable.type, size, row_lengths(machine_, frame_at(run_, depth), info_.types[variable.type])});
    }

    // A block's type is the one that malloc's result was converted to, or else the one that is pointed to.
    int add_block(Cell address, debug::Index pointed_to) {
        const HeapBlock& block = run_.heap_block(address);
        debug::Index type = allocated_type(info_, block.site);
        if (type == debug::none || info_.types[type].size == 0) type = pointed_to;
        if (type != debug::none && info_.types[type].size == 0) type = debug::none;
        return add_object({.kind = MemoryObject::Kind::heap, .address = address}, block.key,
                          {type, machine_.heap.size(address)});
    }

    Target target_of(Place place, debug::Index type) {
        const Shadow pointer = run_.shadow_of(place);
        const Cell address = place.read(machine_);
        if (pointer.content != Content::pointer) return {};
        if (!run_.is_alive(pointer)) {
            const MemoryObject gone{.kind = MemoryObject::Kind::gone,
                                    .name = pointer.owner == Owner::heap ? "freed" : "gone",
                                    .address = pointer.start};
            // A local whose block has ended has the key of its call, as has a living one in the same cells.
            return {add_object(gone, ~pointer.key, {}), address};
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
        if (target.exists() || shows_null)
            graph_.pointers.push_back({std::move(name), shown_value(run_, place, type).text, target});
    }

    void add_globals() {
        for (const debug::Index index : info_.globals) {
            const debug::Variable& variable = info_.variables[index];
            if (graph_.is_cut) return;
            const Cell address = variable.usual_home.location;
            if (variable.is_anonymous || !is_own(variable) || !machine_.store.contains(address)) continue;
            if (is_data_pointer(variable.type)) {
                add_pointer(shown_name(variable), {false, address}, variable.type, true);
            } else {
                add_variable(variable, address, info_.types[variable.type].size, 0);
            }
        }
    }

    // In assembly, each data label starts an object that reaches to the next.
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

    // Adds the pointers, arrays and structs of a call. Its other variables are in the other two pictures.
    void add_frame(int depth, bool is_shown) {
        const Frame frame = frame_at(run_, depth);
        for (const debug::Index index : variables_at(info_, frame.pc)) {
            const debug::Variable& variable = info_.variables[index];
            const std::optional<Place> place =
                variable.is_static() ? std::nullopt : locate(machine_, frame, variable);
            if (!place || frame.function->is_library) continue;
            const debug::Type& type = info_.types[variable.type];
            if (is_data_pointer(variable.type)) {
                add_pointer(
                    is_shown ? variable.name : fmt::format("{}:{}", frame.function->name, variable.name),
                    *place, variable.type, is_shown);
            } else if (frame.pc >= frame.function->body && !place->is_register &&
                       (type.kind == Kind::array || !type.members.empty())) {
                add_variable(variable, place->number, place->count, depth);
            }
        }
    }

    // A block that no shown pointer leads to is drawn all the same: it may be a leak.
    void add_unreached_blocks() {
        std::vector<Heap::Block> blocks = machine_.heap.live_blocks(2 * max_objects);
        std::reverse(blocks.begin(), blocks.end());
        for (const Heap::Block& block : blocks) {
            add_block(block.address, debug::none);
            fill_new_objects();
        }
    }

    // Filling an object finds further ones, which moves the vector. So it is a copy that is filled.
    void fill_new_objects() {
        for (; filled_ < graph_.objects.size(); ++filled_) {
            MemoryObject object = graph_.objects[filled_];
            const Layout content = contents_[filled_];
            fill(object, content);
            graph_.objects[filled_] = std::move(object);
        }
    }

    void fill(MemoryObject& object, const Layout& content) {
        const bool is_typed = content.type != debug::none;
        // A heap block that is larger than its type is an array of that type, and several cells without a
        // type are an array of cells.
        const bool repeats_type = is_typed ? object.kind == MemoryObject::Kind::heap &&
                                                 content.size > info_.types[content.type].size
                                           : content.size > 1;
        if (repeats_type) return fill_array(object, content.type, content.size);
        if (!content.rows.empty()) return fill_array(object, content.type, content.size, content.rows);
        if (is_typed && info_.types[content.type].kind == Kind::array)
            return fill_array(object, info_.types[content.type].element, content.size);
        add_fields(object, "", content.type, object.address, std::min(cells_of(content.type), content.size));
        order_links(object.fields);
    }

    Cell cells_of(debug::Index type) const {
        return type == debug::none ? 1 : std::max<Cell>(info_.types[type].size, 1);
    }

    // An array of scalars is one row of boxes. An array of anything larger is a table with a row for each.
    void fill_array(MemoryObject& object, debug::Index element, Cell size, std::span<const Cell> rows = {}) {
        object.is_array = true;
        // With `rows`, the whole array's own type serves as that of a row.
        const Cell stride =
            rows.empty() ? cells_of(element) : row_size(cells_of(info_.types[element].element), rows);
        const bool is_table = stride > 1;
        const Cell limit = is_table ? std::max<Cell>(max_table_cells / stride, 4) : max_fields;
        const Cell touched = touched_offset(run_, object.address, size);
        Cell next = 0;
        for (const Cell number : shown_of(size / stride, limit, touched < 0 ? -1 : touched / stride)) {
            if (number > next)
                object.fields.insert(object.fields.end(), std::max<std::size_t>(object.columns, 1),
                                     Field::fold());
            next = number + 1;
            const std::string prefix = is_table ? fmt::format("[{}]", number) : std::to_string(number);
            add_fields(object, prefix, element, object.address + number * stride, stride,
                       rows.subspan(rows.empty() ? 0 : 1));
            if (is_table && number == 0) object.columns = object.fields.size();
        }
    }

    // Adds a field for each scalar of the value at `address`. Their names start with `prefix`.
    void add_fields(MemoryObject& object, const std::string& prefix, debug::Index type, Cell address,
                    Cell size, std::span<const Cell> rows = {}) {
        Cell shown = 0;
        for (Cell offset = 0; offset < size; offset += object.fields.back().value.place.count) {
            if (++shown > max_fields / 2) return object.fields.push_back(Field::fold());
            const ObjectPart part =
                type == debug::none ? ObjectPart{} : part_at(info_, type, offset, debug::none, rows);
            const std::string name =
                prefix.empty() && part.path.starts_with('.') ? part.path.substr(1) : prefix + part.path;
            Field field{name, shown_value(run_, {.number = address + offset}, part.type)};
            const bool is_pointer = part.type != debug::none && info_.types[part.type].kind == Kind::pointer;
            if (const Cell length = std::min(text_length(type, offset, part), size - offset); length > 1) {
                widen_to_text(field, length);
            } else if (is_data_pointer(part.type)) {
                field.target = target_of(field.value.place, part.type);
                const bool points_to_own_type =
                    info_.types[info_.types[part.type].element].name == info_.types[type].name;
                if (points_to_own_type && !object.is_array)
                    field.link = points_back(name) ? Field::Link::back : Field::Link::next;
            } else if (is_pointer && !field.value.is_unset) {
                // A pointer to a function or a file is shown as the name of that.
                field.value.text = value_text(machine_, part.type, field.value.place);
            }
            object.fields.push_back(std::move(field));
        }
    }

    // Turns the field of a first character, such as name[0], into that of the whole string.
    void widen_to_text(Field& field, Cell length) const {
        field.name.resize(field.name.size() - std::string_view("[0]").size());
        field.value.place.count = length;
        field.value.was_written = run_.has_just_written(field.value.place);
        if (!field.value.is_unset) field.value.text = characters_text(machine_, field.value.place);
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
    std::vector<Layout> contents_;                     // There is one for each object, at the same index.
    std::map<std::pair<Cell, StepCount>, int> known_;  // It finds an object by its address and key.
    std::size_t filled_ = 0;                           // The objects before this index have their fields.
};

}  // namespace

std::size_t ObjectGraph::field_at(Target target) const {
    RCMA_ASSERT(target.exists(), "only a pointer that has a target points at a field");
    const MemoryObject& object = objects[target.object];
    // A pointer to a struct goes to its first box, whichever member is shown there.
    if (target.address == object.address) return 0;
    const auto address_of = [&](std::size_t field) { return object.fields[field].value.place.number; };
    std::size_t found = 0;
    for (std::size_t field = 0; field < object.fields.size(); ++field) {
        if (object.fields[field].is_fold()) continue;
        if (address_of(field) <= target.address && address_of(field) >= address_of(found)) found = field;
    }
    return found;
}

ObjectGraph object_graph(const RunView& run, int selected_depth) {
    return GraphMaker(run).make(selected_depth);
}

}  // namespace rcma
