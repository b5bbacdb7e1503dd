#include "debugger/explain/pointer_names.hpp"

#include <fmt/core.h>

#include "debugger/inspect/values.hpp"
#include "text/unicode.hpp"

namespace rcma {
namespace {

// Nothing leads from a cell to the start of its block, so that is looked for among so many cells before it.
constexpr Cell max_cells_searched = 4096;
constexpr std::size_t max_literal_length = 18;

Shadow block_around(const RunView& run, Cell address) {
    const Heap& heap = run.machine.heap;
    for (Cell start = address; start >= std::max(heap.bottom(), address - max_cells_searched); --start) {
        const HeapBlock& block = run.heap_block(start);
        if (block.key == 0) continue;
        return address - start < std::max<Cell>(heap.size(start), 1)
                   ? heap_pointer(block, start, heap.size(start))
                   : Shadow{};
    }
    return {};
}

Shadow local_around(const RunView& run, Cell address) {
    const int depth = run.calls.depth_of_cell(address);
    const Frame frame = frame_at(run, depth);
    if (frame.function == nullptr) return {};
    for (const debug::Index index : frame.function->variables) {
        const debug::Variable& variable = run.machine.program.debug.variables[index];
        if (!variable.scope.contains(frame.pc) || !run.machine.program.debug.has_cells(variable)) continue;
        const std::optional<Place> place = locate(run.machine, frame, variable);
        if (!place || place->is_register || !Extent{place->number, place->count}.contains(address)) continue;
        const auto start = static_cast<std::int32_t>(place->number);
        return {.content = Content::pointer,
                .owner = Owner::frame,
                .origin = index,
                .depth = depth,
                .start = start,
                .begin = start,
                .size = static_cast<std::int32_t>(place->count),
                .key = run.calls[depth].step};
    }
    return {};
}

// Gives the way to the part that starts `offset` cells into a value of the type.
std::string path_to_part(const debug::Info& info, debug::Index type, Cell offset, debug::Index pointee,
                         std::span<const Cell> rows = {}) {
    const debug::Type& whole = info.types[type];
    const bool has_pointee = pointee != debug::none && info.types[pointee].size > 0;
    if (offset == 0 && !has_pointee) return "";
    if (whole.kind != debug::Type::Kind::array && offset != 0 && !is_aggregate(whole))
        return fmt::format(" {} {}", offset < 0 ? '-' : '+', std::abs(offset));
    // A pointer without a type that has been moved along an array of structs most likely means one of them.
    if (!has_pointee && whole.kind == debug::Type::Kind::array) pointee = whole.element;
    return part_at(info, type, offset, pointee, rows).path;
}

std::string name_in_block(const RunView& run, const Shadow& pointer, Cell offset, debug::Index pointee) {
    const debug::Info& info = run.machine.program.debug;
    std::string name = block_name(pointer);
    if (offset == 0) return name;
    const debug::Index type = type_of_block(info, pointer, pointee);
    if (type == debug::none) return fmt::format("{}[{}]", name, offset);
    const Cell size = run.is_alive(pointer) ? run.machine.heap.size(pointer.start) : pointer.size;
    const Cell stride = info.types[type].size;
    const bool is_inside_one = offset > 0 && offset < size && !repeats_type(info, type, size);
    if (is_inside_one) return name + path_to_part(info, type, offset, pointee);
    const Cell number = offset / stride - (offset % stride < 0 ? 1 : 0);
    return fmt::format("{}[{}]{}", name, number, path_to_part(info, type, offset - number * stride, pointee));
}

}  // namespace

Shadow owner_of_cell(const RunView& run, Cell address) {
    const Machine& machine = run.machine;
    const debug::Info& info = machine.program.debug;
    if (!machine.store.contains(address)) return {};
    if (address >= machine.heap.bottom()) return block_around(run, address);
    if (const debug::Variable* global = info.global_at(address))
        return global_pointer(info, static_cast<debug::Index>(global - info.variables.data()));
    return address <= machine.sp ? local_around(run, address) : Shadow{};
}

Shadow pointer_in(const RunView& run, Place place, debug::Index type) {
    const debug::Info& info = run.machine.program.debug;
    const Shadow shadow = run.shadow_of(place);
    const Cell address = place.read(run.machine);
    if (shadow.is_unusable() || (type != debug::none && !is_data_pointer(info, type))) return {};
    // No object is so far from a cell of S, and the arithmetic of the names must not overflow.
    if (address < -max_memory || address > 2 * max_memory) return {};
    if (shadow.content == Content::pointer) return shadow;
    // Assembly has neither types nor shadows, but few of its numbers are as large as the heap's addresses.
    const bool may_be_pointer =
        type != debug::none || (!info.has_source_info && address >= run.machine.heap.bottom());
    return may_be_pointer ? owner_of_cell(run, address) : Shadow{};
}

debug::Index type_of_block(const debug::Info& info, const Shadow& pointer, debug::Index pointee) {
    const debug::Index allocated = allocated_type(info, pointer.origin);
    if (allocated != debug::none) return allocated;
    return pointee != debug::none && info.types[pointee].size > 0 ? pointee : debug::none;
}

bool repeats_type(const debug::Info& info, debug::Index type, Cell size) {
    const debug::Type& one = info.types[type];
    const bool has_flexible_member = !one.members.empty() && info.types[one.members.back().type].size == 0;
    return size >= 2 * one.size && !has_flexible_member;
}

std::string name_of_target(const RunView& run, const Shadow& pointer, Cell address, debug::Index pointee) {
    RCMA_ASSERT(pointer.content == Content::pointer, "only a pointer has a target");
    const debug::Info& info = run.machine.program.debug;
    const Cell offset = address - pointer.start;
    if (pointer.owner == Owner::heap) return name_in_block(run, pointer, offset, pointee);

    const debug::Variable& variable = info.variables[pointer.origin];
    const debug::Type& type = info.types[variable.type];
    if (pointer.owner == Owner::literal && offset >= 0 && offset < type.size) {
        // A literal has no name, so it is its own.
        const std::string text =
            characters_text(run.machine, {.number = address, .count = type.size - offset});
        return character_count(text) > max_literal_length ? abbreviate(text, max_literal_length) : text;
    }
    std::vector<Cell> rows;
    if (pointer.owner == Owner::frame && run.is_alive(pointer))
        rows = row_lengths(run.machine, frame_at(run, pointer.depth), type);
    return variable.name + path_to_part(info, variable.type, offset, pointee, rows);
}

std::string block_name(const Shadow& pointer) {
    return fmt::format("#{}", pointer.block_number());
}

}  // namespace rcma
