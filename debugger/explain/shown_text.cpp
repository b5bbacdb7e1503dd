#include "debugger/explain/shown_text.hpp"

#include <fmt/core.h>

#include "debugger/explain/pointer_names.hpp"
#include "debugger/inspect/values.hpp"

namespace rcma {
namespace {

constexpr std::size_t max_arguments_length = 100;

debug::Index pointee_of(const debug::Info& info, debug::Index type) {
    return type != debug::none ? info.types[type].element : debug::none;
}

// The words of argv lie among the globals but belong to no variable, so they stand for themselves.
std::optional<std::string> text_of_arguments(const RunView& run, Place place, debug::Index type) {
    constexpr Cell max_words = 6;
    const debug::Info& info = run.machine.program.debug;
    const Cell address = place.read(run.machine);
    const Cell end = run.machine.program.data_size + 1;
    if (!is_data_pointer(info, type) || address < 1 || address >= end || run.notation.shows_addresses)
        return std::nullopt;
    const debug::Index pointee = info.types[type].element;
    if (info.types[pointee].kind == debug::Type::Kind::character)
        return characters_text(run.machine, {.number = address, .count = end - address});
    if (!is_data_pointer(info, pointee)) return std::nullopt;
    std::string words;
    for (Cell cell = address; cell < end && run.machine.store[cell] != 0; ++cell) {
        if (cell > address) words += ", ";
        if (cell == address + max_words) return "{" + words + "…}";
        words += text_of_arguments(run, {.number = cell}, pointee).value_or("?");
    }
    return "{" + words + "}";
}

// In a title there is no room for the arrow, nor for all of a struct.
std::string short_argument(const RunView& run, const Frame& frame, const debug::Variable& variable) {
    const debug::Info& info = run.machine.program.debug;
    const std::optional<Place> place = locate(run.machine, frame, variable);
    if (!place) return "?";
    if (is_aggregate(info.types[variable.type])) return "{…}";
    const Shadow pointer = pointer_in(run, *place, variable.type);
    if (pointer.content != Content::pointer && text_of_arguments(run, *place, variable.type)) return "…";
    if (pointer.content != Content::pointer || run.notation.shows_addresses)
        return shown_scalar(run, *place, variable.type, Level::source);
    const std::string name =
        name_of_target(run, pointer, place->read(run.machine), pointee_of(info, variable.type));
    return pointer.owner == Owner::frame || pointer.owner == Owner::global ? "&" + name : name;
}

}  // namespace

std::string integer_text(Cell value, int base, int bits) {
    if (base == 10) return std::to_string(value);
    const auto pattern = static_cast<Bits>(value < 0 ? zero_extend(value, bits) : value);
    return base == 16 ? fmt::format("0x{:X}", pattern) : fmt::format("0b{:b}", pattern);
}

std::string integer_text(Cell value, int base) {
    return integer_text(value, base, value < INT32_MIN ? 64 : 32);
}

std::string pointer_text(const RunView& run, const Shadow& pointer, Cell address, Level level,
                         debug::Index pointee) {
    if (run.notation.shows_addresses) return integer_text(address, run.notation.base, 64);
    const bool keeps_number = level == Level::machine && pointer.owner == Owner::frame;
    const char* fate = pointer.owner == Owner::heap ? " (freed)" : " (gone)";
    return fmt::format("{}→ {}{}", keeps_number ? fmt::format("{} ", address) : "",
                       name_of_target(run, pointer, address, pointee), run.is_alive(pointer) ? "" : fate);
}

std::string shown_scalar(const RunView& run, Place place, debug::Index type, Level level) {
    const debug::Info& info = run.machine.program.debug;
    const TypedCell number = run.number_at(place);
    // In assembly the number stays, since the reader wants to see what has overwritten the register.
    if (run.shadow_of(place).is_unusable())
        return info.has_source_info ? "?" : cell_text(info, type, number) + "?";
    if (const Shadow pointer = pointer_in(run, place, type); pointer.content == Content::pointer)
        return pointer_text(run, pointer, number.bits, level, pointee_of(info, type));
    if (const std::optional<std::string> words = text_of_arguments(run, place, type)) return "→ " + *words;

    const bool is_pointer = type != debug::none && info.types[type].kind == debug::Type::Kind::pointer;
    // A pointer to a function or a file is shown as the name of that.
    if (is_pointer && !is_data_pointer(info, type)) return value_text(run.machine, type, place);
    const NumberKind kind = type != debug::none ? info.types[type].number_kind() : number.kind;
    if (run.notation.base == 10 || kind != NumberKind::integer || (is_pointer && number.bits == 0))
        return cell_text(info, type, number);
    if (type == debug::none) return integer_text(number.bits, run.notation.base);
    return integer_text(typed_value(number.bits, info.types[type]), run.notation.base, info.types[type].bits);
}

bool is_board_row(const RunView& run, Place characters) {
    constexpr Cell max_cells_looked_at = 256;
    const auto is_character = [&](Cell offset) {
        const Place place{.number = characters.number + offset};
        return !run.shadow_of(place).is_unusable() && place.read(run.machine) != 0;
    };
    if (characters.count == 0 || is_character(0)) return false;
    for (Cell offset = 1; offset < std::min(characters.count, max_cells_looked_at); ++offset) {
        if (is_character(offset)) return true;
    }
    return false;
}

std::string shown_object(const RunView& run, Place place, debug::Index type, std::span<const Cell> rows) {
    const debug::Info& info = run.machine.program.debug;
    const auto write_scalar = [&](debug::Index scalar_type, Place scalar) {
        const bool is_set = !run.shadow_of(scalar).is_unusable();
        // Here there is room for all digits of a floating-point number, and for the string behind a pointer.
        if (is_set && info.types[scalar_type].kind == debug::Type::Kind::floating)
            return value_text(run.machine, scalar_type, scalar);
        std::string text = shown_scalar(run, scalar, scalar_type, Level::source);
        const Shadow pointer = pointer_in(run, scalar, scalar_type);
        const bool may_be_string =
            pointer.content == Content::pointer && pointer.owner != Owner::literal && run.is_alive(pointer) &&
            info.types[pointee_of(info, scalar_type)].kind == debug::Type::Kind::character;
        if (!may_be_string) return text;
        const std::string string = value_text(run.machine, scalar_type, scalar);
        return string.starts_with('"') ? text + " " + string : text;
    };
    const auto is_string = [&](Place characters) { return !is_board_row(run, characters); };
    return value_text(run.machine, type, place, rows, {write_scalar, is_string});
}

std::string shown_variable_value(const RunView& run, const Frame& frame, const debug::Variable& variable) {
    const std::optional<Place> place = locate(run.machine, frame, variable);
    if (!place) return variable_text(run.machine, frame, variable);
    const debug::Type& type = run.machine.program.debug.types[variable.type];
    return shown_object(run, *place, variable.type, row_lengths(run.machine, frame, type));
}

std::vector<std::string> call_titles(const RunView& run, const Frame& frame) {
    const debug::Function* function = frame.function;
    if (function == nullptr || function->is_top_level || function->is_library)
        return {frame_title(run.machine, run.index, frame)};
    std::string with_names;
    std::string bare;
    for (const debug::Index index : function->variables) {
        const debug::Variable& variable = run.machine.program.debug.variables[index];
        if (!variable.is_parameter) break;
        const char* comma = bare.empty() ? "" : ", ";
        const bool is_too_long = bare.size() > max_arguments_length;
        const std::string value = is_too_long ? "…" : short_argument(run, frame, variable);
        with_names += comma + (is_too_long ? "" : variable.name + " = ") + value;
        bare += comma + value;
        if (is_too_long) break;
    }
    const std::string& name = function->name;
    if (bare.empty()) return {name + "()"};
    return {name + "(" + with_names + ")", name + "(" + bare + ")", name + "(…)"};
}

}  // namespace rcma
