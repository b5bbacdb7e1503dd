#include "debugger/diagrams/memory/object_graph.hpp"

#include <fmt/core.h>

#include <map>

#include "debugger/diagrams/folding.hpp"
#include "debugger/diagrams/memory/fields.hpp"
#include "debugger/diagrams/memory/lost_blocks.hpp"
#include "debugger/explain/pointer_names.hpp"
#include "debugger/inspect/values.hpp"
#include "text/files.hpp"

namespace rcma {
namespace {

constexpr std::size_t max_objects_apart = 100;
constexpr std::size_t max_variables_of_call = 40;

// Starts from the variables, and follows the pointers in each object that it finds. Which object a pointer
// belongs to is told by its shadow, so even a pointer to a freed block gets its arrow.
class GraphMaker {
public:
    GraphMaker(const RunView& run, const MemoryOptions& options)
        : run_(run), machine_(run.machine), info_(machine_.program.debug), options_(options) {}

    ObjectGraph make() {
        add_globals();
        add_calls();
        const FieldMaker fields(run_, options_, elements_in_use(),
                                [this](Place place, debug::Index type) { return target_of(place, type); });
        // The innermost variables are followed first, so what they point to is shown even of a huge heap.
        for (auto number = graph_.objects.size(); number-- > 0;) fill(number, fields);
        std::size_t filled = variable_count_;
        for (; filled < graph_.objects.size(); ++filled) fill(filled, fields);
        add_unreached_blocks(fields);
        add_returned_value();
        std::erase_if(graph_.calls, [&](const ShownCall& call) {
            return call.variables.empty() && (call.depth == 0 || options_.level == Level::machine);
        });
        return std::move(graph_);
    }

private:
    int add_object(MemoryObject object, ObjectContent content) {
        const auto number = static_cast<int>(graph_.objects.size());
        known_[object.key] = number;
        graph_.objects.push_back(std::move(object));
        contents_.push_back(std::move(content));
        return number;
    }

    bool has_room_apart() {
        const bool has_room = graph_.objects.size() < variable_count_ + max_objects_apart;
        graph_.is_cut = graph_.is_cut || !has_room;
        return has_room;
    }

    // Several sources and functions may each have a `static` variable of one name.
    std::string shown_name(const debug::Variable& variable) const {
        if (!variable.is_static()) return variable.name;
        if (variable.function != debug::none && !variable.is_anonymous)
            return fmt::format("{} ({})", variable.name, info_.functions[variable.function].name);
        const FileIndex file = variable.declaration.file;
        const auto is_namesake = [&](debug::Index index) {
            const debug::Variable& other = info_.variables[index];
            return other.declaration.file != file && other.name == variable.name &&
                   info_.is_users_variable(other);
        };
        if (!info_.is_users_variable(variable) ||
            std::none_of(info_.globals.begin(), info_.globals.end(), is_namesake))
            return variable.name;
        return fmt::format("{} ({})", variable.name, name_without_folder((*info_.sources)[file].name()));
    }

    ObjectKey key_of(debug::Index variable, int depth) const {
        return {info_.variables[variable].is_static() ? 0 : run_.calls[depth].step, variable};
    }

    int add_variable(debug::Index index, const Frame& frame, int depth, Place place) {
        const debug::Variable& variable = info_.variables[index];
        return add_object({.key = key_of(index, depth),
                           .name = shown_name(variable),
                           .depth = variable.is_static() ? 0 : depth,
                           .cells = place.is_register ? Extent{} : Extent{place.number, place.count},
                           .type = variable.type,
                           .stands_apart = is_table_of_pointers(info_, variable.type)},
                          {place, row_lengths(machine_, frame, info_.types[variable.type])});
    }

    // Like a fold, its one box stands for no place.
    int add_homeless(debug::Index index, int depth) {
        const Field note{.value = {.place = {.count = 0}, .text = "no home", .is_unset = true}};
        return add_object({.key = key_of(index, depth),
                           .name = info_.variables[index].name,
                           .depth = depth,
                           .fields = {note}},
                          {.place = note.value.place});
    }

    void list_variable(ShownCall& call, debug::Index index, const Frame& frame) {
        const debug::Variable& variable = info_.variables[index];
        const std::optional<Place> place = locate(machine_, frame, variable);
        if (options_.level == Level::source && is_homeless(info_, frame, variable))
            return call.variables.push_back(add_homeless(index, call.depth));
        if (!place) return;
        const bool is_in_other_pictures = options_.level == Level::machine && !variable.is_static() &&
                                          !info_.has_cells(variable) &&
                                          !is_data_pointer(info_, variable.type);
        if (is_in_other_pictures) return;
        const int number = add_variable(index, frame, call.depth, *place);
        (graph_.objects[number].stands_apart ? call.apart : call.variables).push_back(number);
    }

    void add_globals() {
        ShownCall globals{.titles = {info_.has_source_info ? "globals" : "data"}};
        for (const debug::Index index : info_.globals) {
            if (!info_.is_users_variable(info_.variables[index])) continue;
            graph_.is_cut = graph_.objects.size() == max_variables_of_call;
            if (graph_.is_cut) break;
            list_variable(globals, index, {});
        }
        if (!info_.has_source_info) add_labelled_data(globals);
        graph_.calls.push_back(std::move(globals));
    }

    // In assembly, each data label starts an object that reaches to the next.
    void add_labelled_data(ShownCall& globals) {
        const LabelIndex labels(machine_.program, debug::Label::Kind::data);
        const std::vector<const debug::Label*>& all = labels.all();
        graph_.is_cut = all.size() > max_variables_of_call;
        for (std::size_t number = 0; number < std::min(all.size(), max_variables_of_call); ++number) {
            const Cell start = all[number]->address;
            const Cell end =
                number + 1 < all.size() ? all[number + 1]->address : machine_.program.data_size + 1;
            if (end <= start || !machine_.store.contains(start, end - start)) continue;
            globals.variables.push_back(
                add_object({.key = {0, start}, .name = all[number]->name, .cells = {start, end - start}},
                           {{.number = start, .count = end - start}}));
        }
    }

    // A variable that an inner declaration hides is still there, and says that it is hidden.
    void list_locals(ShownCall& call, const Frame& frame) {
        const std::vector<debug::Index> visible = variables_at(info_, frame.pc);
        for (const debug::Index index : frame.function->variables) {
            const debug::Variable& variable = info_.variables[index];
            if (variable.is_anonymous || variable.is_static() || !variable.scope.contains(frame.pc)) continue;
            graph_.is_cut = graph_.is_cut || call.variables.size() == max_variables_of_call;
            if (call.variables.size() == max_variables_of_call) return;
            const std::size_t number = graph_.objects.size();
            list_variable(call, index, frame);
            if (number < graph_.objects.size() && std::count(visible.begin(), visible.end(), index) == 0)
                graph_.objects[number].name += " (hidden)";
        }
    }

    void add_calls() {
        int next = 1;
        for (const int depth : shown_depths(run_.calls.depth(), options_.selected_depth)) {
            if (depth == 0) continue;
            const int folded = depth - std::exchange(next, depth + 1);
            const Frame frame = frame_at(run_, depth);
            if (frame.function == nullptr || frame.function->is_library) continue;
            ShownCall call{.depth = depth, .titles = call_titles(run_, frame), .folded_before = folded};
            list_locals(call, frame);
            graph_.calls.push_back(std::move(call));
        }
        variable_count_ = graph_.objects.size();
    }

    // Any whole number among the variables may be an index, and the innermost call's count first.
    ElementsInUse elements_in_use() const {
        ElementsInUse in_use;
        const auto note = [&](debug::Index index, const Frame& frame) {
            const debug::Variable& variable = info_.variables[index];
            const std::optional<Place> place = locate(machine_, frame, variable);
            if (!place || place->count != 1 || run_.shadow_of(*place).is_unusable()) return;
            const debug::Type& type = info_.types[variable.type];
            if (is_data_pointer(info_, variable.type)) in_use.addresses.push_back(place->read(machine_));
            if (type.kind == debug::Type::Kind::integer)
                in_use.indices.push_back(typed_value(place->read(machine_), type));
        };
        for (auto call = graph_.calls.rbegin(); call->depth > 0; ++call) {
            const Frame frame = frame_at(run_, call->depth);
            const std::vector<debug::Index> locals = variables_at(info_, frame.pc, max_variables_of_call);
            for (auto index = locals.rbegin(); index != locals.rend(); ++index) note(*index, frame);
        }
        for (const int number : graph_.calls.front().variables) {
            if (info_.has_source_info)
                note(static_cast<debug::Index>(graph_.objects[number].key.variable), {});
        }
        return in_use;
    }

    int block_of(const Shadow& pointer, debug::Index pointee) {
        const bool is_alive = run_.is_alive(pointer);
        if (!has_room_apart()) return -1;
        const Cell size = is_alive ? machine_.heap.size(pointer.start) : 0;
        return add_object({.key = {pointer.key},
                           .kind = is_alive ? MemoryObject::Kind::block : MemoryObject::Kind::freed,
                           .name = block_name(pointer),
                           .cells = {pointer.start, size},
                           .type = type_of_block(info_, pointer, pointee)},
                          {{.number = pointer.start, .count = size}});
    }

    // A variable may be pointed to although no call lists it: it is hidden, or in a fold, or the library's.
    int unlisted_variable_of(const Shadow& pointer) {
        const debug::Variable& variable = info_.variables[pointer.origin];
        const Frame frame = variable.is_static() ? Frame{} : frame_at(run_, pointer.depth);
        const std::optional<Place> place = locate(machine_, frame, variable);
        if (!place || place->is_register || !has_room_apart()) return -1;
        const int number = add_variable(pointer.origin, frame, pointer.depth, *place);
        graph_.objects[number].stands_apart = true;
        return number;
    }

    Target target_of(Place place, debug::Index type) {
        const Shadow pointer = pointer_in(run_, place, type);
        if (pointer.content != Content::pointer || pointer.owner == Owner::literal) return {};
        const bool is_block = pointer.owner == Owner::heap;
        if (!is_block && !run_.is_alive(pointer)) return {};
        const debug::Index pointee = type != debug::none ? info_.types[type].element : debug::none;
        const auto found =
            known_.find(is_block ? ObjectKey{pointer.key} : key_of(pointer.origin, pointer.depth));
        const int object = found != known_.end() ? found->second
                           : is_block            ? block_of(pointer, pointee)
                                                 : unlisted_variable_of(pointer);
        const Cell size = pointee != debug::none ? std::max<Cell>(info_.types[pointee].size, 1) : 1;
        return {object, {place.read(machine_), size}};
    }

    // Filling an object finds further ones, which moves the vectors. So it is a copy that is filled.
    void fill(std::size_t number, const FieldMaker& fields) {
        if (graph_.objects[number].kind == MemoryObject::Kind::freed) return;
        MemoryObject object = graph_.objects[number];
        fields.fill(object, ObjectContent(contents_[number]));
        graph_.objects[number] = std::move(object);
    }

    // A block that no shown pointer leads to is drawn all the same: it may be a leak.
    void add_unreached_blocks(const FieldMaker& fields) {
        const std::size_t reached_count = graph_.objects.size();
        std::vector<Shadow> blocks;
        for (const Heap::Block& block : machine_.heap.live_blocks(3 * max_objects_apart)) {
            const HeapBlock& record = run_.heap_block(block.address);
            if (!record.is_kept_by_library) blocks.push_back(heap_pointer(record, block.address, block.size));
        }
        // A block that has a type of its own comes first, since it may tell the types of the others.
        std::sort(blocks.begin(), blocks.end(), [&](const Shadow& a, const Shadow& b) {
            return std::pair(allocated_type(info_, a.origin) == debug::none, a.key) <
                   std::pair(allocated_type(info_, b.origin) == debug::none, b.key);
        });
        for (const Shadow& block : blocks) {
            if (known_.contains({block.key}) || fields.has_shown_as_text(block.start)) continue;
            std::size_t filled = graph_.objects.size();
            if (block_of(block, debug::none) < 0) break;
            for (; filled < graph_.objects.size(); ++filled) fill(filled, fields);
        }
        if (graph_.objects.size() == reached_count) return;
        for (std::size_t number = reached_count; number < graph_.objects.size(); ++number)
            graph_.objects[number].is_unreached = true;
        const std::set<Cell> lost = lost_blocks(run_);
        for (MemoryObject& object : graph_.objects)
            object.is_lost = object.kind == MemoryObject::Kind::block && lost.contains(object.cells.first);
    }

    // Stepping by line stops in the caller just after a return, while the result is still in R0.
    void add_returned_value() {
        if (options_.level != Level::source || !run_.has_just_returned()) return;
        const debug::Function* callee = info_.function_at(run_.last_operands().address);
        if (callee == nullptr || callee->is_library || graph_.calls.back().depth != run_.calls.depth())
            return;
        const debug::Type& type = info_.types[callee->result_type];
        if (type.size != 1 || is_aggregate(type) || graph_.calls.back().depth == 0) return;
        const Place result{.is_register = true, .number = 0};
        Field field{.value = shown_value(run_, result, callee->result_type, Level::source),
                    .is_pointer = is_data_pointer(info_, callee->result_type)};
        // It may point to a block that is shown, but it brings in no further one.
        const auto block = known_.find({pointer_in(run_, result, callee->result_type).key});
        if (field.is_pointer && block != known_.end()) field.target = target_of(result, callee->result_type);
        graph_.calls.back().variables.push_back(add_object({.key = {machine_.steps, -2},
                                                            .name = callee->name + " returned",
                                                            .depth = run_.calls.depth(),
                                                            .fields = {field}},
                                                           {}));
    }

    const RunView& run_;
    const Machine& machine_;
    const debug::Info& info_;
    const MemoryOptions& options_;
    ObjectGraph graph_;
    std::vector<ObjectContent> contents_;  // There is one for each object, at the same index.
    std::map<ObjectKey, int> known_;
    std::size_t variable_count_ = 0;  // The objects before this index are the variables of the shown calls.
};

}  // namespace

ObjectGraph object_graph(const RunView& run, const MemoryOptions& options) {
    return GraphMaker(run, options).make();
}

}  // namespace rcma
