#include "debugger/inspect/values.hpp"

#include <fmt/core.h>

#include <algorithm>

#include "text/escapes.hpp"
#include "vm/arithmetic.hpp"

namespace rcma {
namespace {

using Kind = debug::Type::Kind;

constexpr std::size_t max_value_length = 100;
constexpr Cell max_string_length = 40;

// Gives the string at `address` in quotes, reading at most `limit` cells. Gives nothing if the cells do not
// look like text.
std::optional<std::string> string_text(const Machine& machine, Cell address, Cell limit) {
    std::string bytes;
    for (; machine.store.contains(address) && machine.store[address] != 0; ++address) {
        // memset may have put its byte into the whole of the cell.
        const Cell cell = machine.store[address];
        const Cell character = cell == repeated_byte(cell) ? sign_extend(cell, 8) : cell;
        const auto length = static_cast<Cell>(bytes.size());
        if (length == limit) break;
        if (length == max_string_length) return escape(bytes) + "…";
        if (character < -128 || character > 255 || (character > 0 && character < '\a')) return std::nullopt;
        bytes += static_cast<char>(character);
    }
    return machine.store.contains(address) ? std::optional(escape(bytes)) : std::nullopt;
}

// Drops digits after the point, so the size of the number can still be seen: 0.33333… or 1.41421…e+20.
std::string short_real_text(TypedCell real) {
    constexpr std::size_t max_digits = 8;
    std::string text = real.text();
    const std::size_t point = text.find('.');
    const std::size_t exponent = std::min(text.find('e'), text.size());
    if (point == std::string::npos) return text;
    const std::size_t kept = std::max(text.find_first_not_of("-0.") + max_digits - 2, point + 2);
    return exponent <= std::max(kept + 1, max_digits) ? text
                                                      : text.substr(0, kept) + "…" + text.substr(exponent);
}

debug::Index sized_type_at(const debug::Info& info, const std::vector<debug::TypedResult>& table,
                           Address site) {
    const auto found = std::partition_point(
        table.begin(), table.end(), [&](const debug::TypedResult& each) { return each.address < site; });
    const bool is_known = found != table.end() && found->address == site && info.types[found->type].size > 0;
    return is_known ? found->type : debug::none;
}

// A `FILE *` is the number of a stream, and no address.
std::string stream_text(const LibraryState& library, Cell number) {
    const auto found = library.streams.find(number);
    if (found == library.streams.end())
        return number > 0 && number < library.next_stream ? "closed file" : "no file";
    switch (found->second.device) {
    case OpenStream::Device::keyboard: return "stdin";
    case OpenStream::Device::screen: return "stdout";
    case OpenStream::Device::error_screen: return "stderr";
    case OpenStream::Device::file: return "file " + escape(library.folder[found->second.file].name);
    case OpenStream::Device::nothing: return "closed file";
    }
    RCMA_UNREACHABLE("every stream leads somewhere or nowhere");
}

std::string scalar_text(const Machine& machine, debug::Index index, Cell raw) {
    const debug::Info& info = machine.program.debug;
    const debug::Type& type = info.types[index];
    if (type.kind == Kind::pointer && raw != 0) {
        // A pointer to a function shows its name, and a pointer to characters their string.
        const Kind target = info.types[type.element].kind;
        const debug::Function* function = target == Kind::function ? info.function_at(raw) : nullptr;
        if (function != nullptr) return function->name;
        if (info.types[type.element].is_stream) return stream_text(machine.library, raw);
        if (const auto text =
                target == Kind::character ? string_text(machine, raw, max_memory) : std::nullopt)
            return *text;
        return fmt::format("@{}", raw);
    }
    if (type.kind == Kind::floating) return TypedCell{raw, type.number_kind()}.text();
    return cell_text(info, index, {raw});
}

// Appends the value of the type `index` that lies in `count` cells. It stops once the text is long enough.
void append_object(std::string& text, const Machine& machine, const ValueStyle& style, debug::Index index,
                   Cell address, Cell count, std::span<const Cell> rows = {}) {
    const debug::Info& info = machine.program.debug;
    const debug::Type& type = info.types[index];
    if (!is_aggregate(type)) {
        text += style.write_scalar(index, {.number = address});
        return;
    }
    const bool is_array = type.kind == Kind::array;
    const bool may_be_string = is_array && rows.empty() && info.types[type.element].kind == Kind::character &&
                               (!style.is_string || style.is_string({.number = address, .count = count}));
    if (const auto string = may_be_string ? string_text(machine, address, count) : std::nullopt) {
        text += *string;
        return;
    }
    const Cell element_size = is_array ? row_size(info.types[type.element].size, rows) : 1;
    const Cell parts = is_array ? count / element_size : static_cast<Cell>(type.members.size());
    text += '{';
    for (Cell number = 0; number < parts; ++number) {
        if (number > 0) text += ", ";
        if (text.size() > max_value_length) {
            text += "…";
            break;
        }
        if (is_array) {
            append_object(text, machine, style, rows.empty() ? type.element : index,
                          address + number * element_size, element_size, rows.subspan(rows.empty() ? 0 : 1));
            continue;
        }
        const debug::Member& member = type.members[number];
        if (!member.name.empty()) text += member.name + " = ";
        append_object(text, machine, style, member.type, address + member.offset,
                      info.types[member.type].size);
    }
    text += '}';
}

}  // namespace

// No row is larger than the memory, whatever a stray store has done to the lengths.
Cell row_size(Cell element_size, std::span<const Cell> rows) {
    for (const Cell length : rows) element_size = std::min(element_size * length, max_memory);
    return std::max<Cell>(element_size, 1);
}

Cell typed_value(Cell raw, const debug::Type& type) {
    return type.is_signed ? sign_extend(raw, type.bits) : zero_extend(raw, type.bits);
}

ObjectPart part_at(const debug::Info& info, debug::Index type, Cell offset, debug::Index wanted,
                   std::span<const Cell> rows) {
    ObjectPart part{"", type};
    for (; !rows.empty(); rows = rows.subspan(1)) {
        const Cell size = row_size(info.types[info.types[type].element].size, rows);
        part.path += fmt::format("[{}]", offset / size);
        offset %= size;
    }
    const auto is_at_wanted_part = [&] {
        return wanted != debug::none && offset == 0 && info.types[part.type].name == info.types[wanted].name;
    };
    // Each round goes into the element or member that holds the cell, and makes the offset relative to it.
    while (!is_at_wanted_part()) {
        const debug::Type& outer = info.types[part.type];
        if (outer.kind == Kind::array) {
            const Cell size = std::max<Cell>(info.types[outer.element].size, 1);
            // The division rounds down, so that a cell just before the array is in element -1.
            const Cell number = offset / size - (offset % size < 0 ? 1 : 0);
            part = {fmt::format("{}[{}]", part.path, number), outer.element, part.type};
            offset -= number * size;
            continue;
        }
        const auto member =
            std::find_if(outer.members.begin(), outer.members.end(), [&](const debug::Member& each) {
                const Cell size = info.types[each.type].size;
                // A flexible array member has no size, and takes all that follows.
                return offset >= each.offset && (offset < each.offset + size || size == 0);
            });
        if (member == outer.members.end()) break;
        part = {member->name.empty() ? part.path : part.path + "." + member->name, member->type};
        offset -= member->offset;
    }
    return part;
}

debug::Index allocated_type(const debug::Info& info, Address site) {
    return sized_type_at(info, info.allocations, site);
}

debug::Index record_type(const debug::Info& info, Address site) {
    return sized_type_at(info, info.record_calls, site);
}

std::string cell_text(const debug::Info& info, debug::Index type, TypedCell cell) {
    if (type != debug::none) cell.kind = info.types[type].number_kind();
    if (cell.kind != NumberKind::integer) return short_real_text(cell);
    const Cell raw = cell.bits;
    if (type == debug::none) return std::to_string(raw);
    const debug::Type& scalar = info.types[type];
    const Cell value = typed_value(raw, scalar);
    if (scalar.kind == Kind::pointer && raw == 0) return "NULL";
    const bool is_letter = (value >= ' ' && value < 127) || value == '\n' || value == '\t';
    if (scalar.kind == Kind::character && is_letter)
        return escape(std::string(1, static_cast<char>(value)), '\'');
    for (const debug::Enumerator& enumerator : scalar.enumerators) {
        if (enumerator.value == value) return enumerator.name;
    }
    return scalar.is_signed ? std::to_string(value) : std::to_string(static_cast<Bits>(value));
}

std::string value_text(const Machine& machine, debug::Index type, Place place, std::span<const Cell> rows) {
    const auto write_scalar = [&](debug::Index scalar_type, Place scalar) {
        return scalar_text(machine, scalar_type, scalar.read(machine));
    };
    return value_text(machine, type, place, rows, {write_scalar});
}

std::string value_text(const Machine& machine, debug::Index type, Place place, std::span<const Cell> rows,
                       const ValueStyle& style) {
    if (place.is_register) return style.write_scalar(type, place);
    std::string text;
    append_object(text, machine, style, type, place.number, place.count, rows);
    return text;
}

bool is_data_pointer(const debug::Info& info, debug::Index type) {
    if (type == debug::none || info.types[type].kind != Kind::pointer) return false;
    const debug::Type& target = info.types[info.types[type].element];
    return target.kind != Kind::function && !target.is_stream;
}

bool is_aggregate(const debug::Type& type) {
    return type.kind == Kind::array || type.kind == Kind::struct_type || type.kind == Kind::union_type;
}

std::string characters_text(const Machine& machine, Place place) {
    return string_text(machine, place.number, place.count).value_or("…");
}

std::string variable_text(const Machine& machine, const Frame& frame, const debug::Variable& variable) {
    const std::optional<Place> place = locate(machine, frame, variable);
    if (place)
        return value_text(machine, variable.type, *place,
                          row_lengths(machine, frame, machine.program.debug.types[variable.type]));
    return is_homeless(machine.program.debug, frame, variable) ? "(no home)" : "?";
}

std::string frame_title(const Machine& machine, const ProgramIndex& index, const Frame& frame) {
    if (frame.function == nullptr) return index.function_name(frame.pc);
    if (frame.function->is_top_level) return "top level";
    if (frame.function->is_library) return frame.function->name + "(…)";
    std::string arguments;
    for (const debug::Index number : frame.function->variables) {
        const debug::Variable& variable = machine.program.debug.variables[number];
        if (!variable.is_parameter) break;
        if (!arguments.empty()) arguments += ", ";
        if (arguments.size() > max_value_length)
            return fmt::format("{}({}…)", frame.function->name, arguments);
        arguments += variable.name + " = " + variable_text(machine, frame, variable);
    }
    return fmt::format("{}({})", frame.function->name, arguments);
}

}  // namespace rcma
