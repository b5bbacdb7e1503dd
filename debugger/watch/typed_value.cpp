#include "debugger/watch/typed_value.hpp"

#include <fmt/core.h>

#include "debugger/explain/pointer_names.hpp"
#include "debugger/inspect/values.hpp"
#include "text/diagnostic.hpp"
#include "text/unicode.hpp"

namespace rcma {
namespace {

// A block, or a scalar in it.
struct NamedPart {
    Shadow pointer;
    ScalarPlace scalar;
};

// Reads a name as the pictures write it: "#3", "#3.next" or "#3[2].key".
Result<NamedPart> part_named(const std::string& name, const RunView& run) {
    constexpr Cell max_cells_searched = 100'000;
    const debug::Info& info = run.machine.program.debug;
    const std::string whole = name.substr(0, name.find_first_of(".["));
    for (const Heap::Block& block : run.machine.heap.live_blocks(static_cast<std::size_t>(max_memory))) {
        const Shadow pointer = heap_pointer(run.heap_block(block.address), block.address, block.size);
        if (block_name(pointer) != whole) continue;
        const debug::Index type = type_of_block(info, pointer, debug::none);
        const bool is_array = type == debug::none || repeats_type(info, type, block.size);
        const Cell stride = type == debug::none ? 1 : is_array ? info.types[type].size : block.size;
        for (Cell offset = 0; offset < std::min(block.size, max_cells_searched); ++offset) {
            const ObjectPart part = type != debug::none ? part_at(info, type, offset % stride) : ObjectPart{};
            const std::string index = is_array ? fmt::format("[{}]", offset / stride) : "";
            if (name == whole || name == whole + index + part.path)
                return NamedPart{pointer, {{.number = block.address + offset}, part.type}};
        }
        return Failure{fmt::format("{} has no part {}", whole, quote(name.substr(whole.size())))};
    }
    return Failure{fmt::format("the heap has no block {} now", quote(whole))};
}

TypedCell converted(compiler::Value value, const debug::Info& info, debug::Index type) {
    using compiler::BasicType;
    const NumberKind own_kind = value.type() == BasicType::float_type ? NumberKind::float32
                                : value.is_floating()                 ? NumberKind::float64
                                                                      : NumberKind::integer;
    const NumberKind kind = type != debug::none ? info.types[type].number_kind() : own_kind;
    if (kind == NumberKind::float32) return {value.converted_to(BasicType::float_type).bits(), kind};
    if (kind == NumberKind::float64) return {value.converted_to(BasicType::double_type).bits(), kind};
    if (type == debug::none) return {value.integer()};
    const bool is_boolean = info.types[type].bits == 1;
    const Cell whole = value.converted_to(is_boolean ? BasicType::boolean : BasicType::signed_long).integer();
    return {typed_value(whole, info.types[type])};
}

}  // namespace

Result<TypedAssignment> split_assignment(std::string_view text) {
    const std::size_t sign = text.find('=');
    TypedAssignment parts{std::string(trimmed(text.substr(0, sign)))};
    if (sign != std::string_view::npos) parts.right = trimmed(text.substr(sign + 1));
    if (parts.left.empty() || parts.right.empty())
        return Failure{"write a place and its value, as in x = 5 or R2 = 6"};
    return parts;
}

Result<ScalarPlace> read_place(const std::string& text, const WatchScope& scope, const RunView& run,
                               const Frame& frame) {
    if (text.starts_with('#')) {
        const Result<NamedPart> part = part_named(text, run);
        if (!part) return part.problem();
        if (part->pointer.size > 1 && text == block_name(part->pointer))
            return Failure{fmt::format("{} has several parts; name one of them", quote(text))};
        return part->scalar;
    }
    const Result<WatchExpression> expression = WatchExpression::compile(text, scope, frame.pc);
    if (!expression) return expression.problem();
    if (!expression->has_place())
        return Failure{fmt::format("{} is no variable, register or cell", quote(text))};
    const Result<Place> place = expression->place(run.machine, frame);
    if (!place) return place.problem();
    const debug::Index type = expression->place_type();
    if (place->count != 1 || (type != debug::none && is_aggregate(scope.program->debug.types[type])))
        return Failure{fmt::format("{} has several parts; name one of them", quote(text))};
    return ScalarPlace{*place, type};
}

Result<TypedValue> read_value(const std::string& text, debug::Index type, const WatchScope& scope,
                              const RunView& run, const Frame& frame) {
    const debug::Info& info = scope.program->debug;
    const bool takes_pointer = type == debug::none || is_data_pointer(info, type);
    if (text.starts_with('#') && takes_pointer) {
        const Result<NamedPart> part = part_named(text, run);
        if (!part) return part.problem();
        return TypedValue{{part->scalar.place.number}, part->pointer};
    }
    const Result<WatchExpression> expression = WatchExpression::compile(text, scope, frame.pc);
    if (!expression) return expression.problem();
    if (!expression->has_value()) return Failure{fmt::format("{} is no number and no pointer", quote(text))};
    const Result<compiler::Value> number = expression->number(run.machine, frame);
    if (!number) return number.problem();

    TypedValue value{converted(*number, info, type)};
    if (takes_pointer && value.number.kind == NumberKind::integer &&
        (expression->is_pointer() || type != debug::none))
        value.shadow = owner_of_cell(run, value.number.bits);
    return value;
}

}  // namespace rcma
