#include "debugger/checker/explanations.hpp"

#include <fmt/core.h>

#include <algorithm>

#include "debugger/inspect/backtrace.hpp"
#include "debugger/inspect/operand_names.hpp"
#include "debugger/inspect/values.hpp"

namespace rcma {
namespace {

// The library function that is running, by the name that the program has called.
std::optional<std::string> running_library_function(const Machine& machine) {
    const debug::Function* function = machine.program.debug.function_at(machine.pc);
    if (function == nullptr || !function->is_library) return std::nullopt;
    // The program does not know the library's internal functions, so look for the one that it has called.
    for (std::optional<Frame> caller = caller_of(machine, machine.fp); caller && function->is_internal;
         caller = caller_of(machine, caller->fp)) {
        if (caller->function == nullptr || !caller->function->is_library) break;
        function = caller->function;
    }
    return std::string(name_in_source(function->name));
}

std::string_view verb(Access access) {
    switch (access) {
    case Access::read:
    case Access::read_string:
    case Access::copy: return "reads";
    case Access::write:
    case Access::write_string: return "writes";
    case Access::free: return "frees";
    }
    RCMA_UNREACHABLE("every access has a verb");
}

std::string valid_indices_message(Cell length, std::string_view unit) {
    if (length == 0) return "is empty";
    if (length == 1) return fmt::format("has only {} 0", unit);
    return fmt::format("has only {}s 0 to {}", unit, length - 1);
}

std::string object_name(const debug::Info& info, const Shadow& shadow) {
    if (shadow.owner == Owner::heap) return "the heap block";
    const debug::Variable& variable = info.variables[shadow.origin];
    if (!variable.is_anonymous) return quote(variable.name);
    return (variable.is_string_literal ? "the string " : "the ") + variable.name;
}

// A block's key is the count of steps after its `host`, which comes right after the program's `call`.
StepCount step_of_allocating_call(StepCount key) {
    return key - 2;
}

// A finding that points to where the object came to be.
Finding about_object(const debug::Info& info, const Shadow& shadow, std::string message) {
    Finding finding{{.message = std::move(message)}};
    if (shadow.origin == debug::none) return finding;
    if (shadow.owner == Owner::heap) {
        finding.diagnostic.note("the block was allocated here", info.span_at(shadow.origin));
        finding.cause = step_of_allocating_call(shadow.key);
    } else {
        const debug::Variable& variable = info.variables[shadow.origin];
        finding.diagnostic.note(
            object_name(info, shadow) + (variable.is_anonymous ? " is here" : " is declared here"),
            variable.declaration);
        if (shadow.owner != Owner::global && shadow.owner != Owner::literal) finding.cause = shadow.key;
    }
    return finding;
}

// The innermost array that has exactly the pointer's bounds.
ObjectPart bounded_part(const debug::Info& info, debug::Index type, const Shadow& pointer, Cell offset) {
    ObjectPart found{"", type};
    for (const debug::TypedResult& array : info.inner_arrays) {
        if (info.types[array.type].size != pointer.size) continue;
        ObjectPart part = part_at(info, type, offset, array.type);
        if (info.types[part.type].kind == debug::Type::Kind::array) return part;
    }
    return found;
}

bool is_of_characters(const debug::Info& info, debug::Index type) {
    while (type != debug::none && info.types[type].kind == debug::Type::Kind::array)
        type = info.types[type].element;
    return type != debug::none && info.types[type].kind == debug::Type::Kind::character;
}

// Names the variable or the cell in which an uninitialised value has its origin.
std::string origin_name(const debug::Info& info, const Shadow& value) {
    const Cell offset = value.begin - value.start;
    std::string name = "a cell";
    if (value.owner == Owner::heap) {
        const debug::Index type = allocated_type(info, value.origin);
        const std::string path =
            type != debug::none ? part_at(info, type, offset % info.types[type].size).path : "";
        name = path.starts_with('.') ? "the member " + quote(path.substr(1)) + " of a heap block"
                                     : fmt::format("cell {} of a heap block", offset);
    } else if (value.origin != debug::none) {
        const debug::Variable& variable = info.variables[value.origin];
        const bool has_rows = !info.types[variable.type].rows.empty();
        name = has_rows ? fmt::format("cell {} of {}", offset, quote(variable.name))
                        : quote(variable.name + part_at(info, variable.type, offset).path);
    }
    return name;
}

// The name under which the current line has read a value that was copied on its way here, or nothing.
std::string name_of_copy(const Machine& machine, const Shadow& value) {
    const debug::Info& info = machine.program.debug;
    if (value.copied_at() == 0 || value.read_at() == 0) return "";
    const Span read = info.span_at(value.read_at());
    const Span here = current_span(machine);
    const bool is_on_this_line =
        read.file == here.file && info.sources->line_of(read) == info.sources->line_of(here);
    const std::string name = is_on_this_line ? name_of_what_is_read(machine.program, value.read_at()) : "";
    return name.empty() ? name : quote(name);
}

// The register that holds the null pointer at which the machine has faulted.
std::optional<Register> null_register(const Machine& machine) {
    const Instruction& ir = machine.program.code[machine.pc];
    if (ir.opcode == Opcode::host)
        return machine.fault.argument > 0 ? std::optional(-machine.fault.argument) : std::nullopt;
    const bool is_source = ir.opcode == Opcode::load || ir.opcode == Opcode::offset ||
                           (ir.opcode == Opcode::copy && machine.registers[ir.j] == 0);
    return is_source ? ir.j : ir.i;
}

}  // namespace

std::string actor(const Machine& machine) {
    return running_library_function(machine).value_or("this");
}

Finding explain_uninitialised(const Machine& machine, const Shadow& value, const UnreadCells* unread) {
    const debug::Info& info = machine.program.debug;
    const std::string origin = origin_name(info, value);
    const std::string copy = name_of_copy(machine, value);
    const bool is_copy = !copy.empty() && copy != origin;
    const std::optional<std::string> user = running_library_function(machine);
    std::string message =
        fmt::format("{} is used{}, but ", is_copy ? copy : origin, user ? " by " + *user : "");
    if (is_copy) message += fmt::format("it is a copy of {}, and ", origin);
    message += unread != nullptr ? fmt::format("{} read nothing into {}: {}", unread->function,
                                               is_copy ? "that" : "it", unread->reason)
                                 : fmt::format("{} has not been given a value", is_copy ? "that" : "it");
    Finding finding = about_object(info, value, message);
    std::vector<Note>& notes = finding.diagnostic.notes;
    if (unread != nullptr) {
        notes = {{fmt::format("this {} read nothing; its result says so", unread->function),
                  info.span_at(unread->call)}};
        finding.cause = unread->step - 1;
    }
    if (is_copy) notes.insert(notes.begin(), {"the copy was made here", info.span_at(value.copied_at())});
    return finding;
}

Finding explain_unclosed_string(const Machine& machine, const Shadow& value) {
    const debug::Info& info = machine.program.debug;
    return about_object(
        info, value,
        fmt::format("{} reads a string that has no closing '\\0': after its last character, {} has not "
                    "been given a value",
                    actor(machine), origin_name(info, value)));
}

Finding explain_no_result(const Machine& machine, const Shadow& value) {
    const debug::Info& info = machine.program.debug;
    const std::string name = quote(info.function_at(value.origin)->name);
    Finding finding{
        .diagnostic = {.message = fmt::format(
                           "the result of {} is used, but the function ended without returning a value",
                           name)},
        .cause = value.key};
    finding.diagnostic.note(name + " reached its end here", info.span_at(value.origin));
    return finding;
}

Finding explain_dead(const Machine& machine, const CallLog& calls, const Shadow& pointer,
                     const FreedRecord* freed, Access access) {
    const debug::Info& info = machine.program.debug;
    const bool is_heap = pointer.owner == Owner::heap;
    std::string what = "a heap block that has already been freed";
    std::string end = "it was freed here";
    if (!is_heap) {
        const std::string function = quote(info.functions[info.variables[pointer.origin].function].name);
        const bool is_open = calls.is_open(pointer.depth, pointer.key);
        what = fmt::format("{}, which no longer exists: {}", object_name(info, pointer),
                           is_open ? "its block has ended" : function + " has returned");
        end = function + " returned here";
    }
    Finding finding =
        about_object(info, pointer, fmt::format("{} {} {}", actor(machine), verb(access), what));
    if (freed != nullptr && info.span_at(freed->site).known()) {
        finding.diagnostic.notes.insert(finding.diagnostic.notes.begin(), {end, info.span_at(freed->site)});
        finding.cause = freed->step - (is_heap ? 1 : 0);
    }
    return finding;
}

Finding explain_out_of_bounds(const Machine& machine, const Shadow& pointer, Cell address, Cell count,
                              Access access) {
    const debug::Info& info = machine.program.debug;
    const bool is_heap = pointer.owner == Owner::heap;
    const debug::Index type =
        is_heap ? allocated_type(info, pointer.origin) : info.variables[pointer.origin].type;
    std::string name = object_name(info, pointer);
    Cell element_size = 1;
    if (type != debug::none) {
        const Cell offset = pointer.begin - pointer.start;
        const ObjectPart part =
            bounded_part(info, type, pointer, is_heap ? offset % info.types[type].size : offset);
        const debug::Type& bounded = info.types[part.type];
        const bool is_array = bounded.kind == debug::Type::Kind::array && (!is_heap || !part.path.empty());
        element_size = is_array ? info.types[bounded.element].size : bounded.size;
        if (!part.path.empty())
            name = is_heap ? "the member " + quote(part.path.substr(1))
                           : quote(info.variables[pointer.origin].name + part.path);
    }
    // A block that does not hold a whole number of elements is described in cells.
    const bool has_rows = type != debug::none && !info.types[type].rows.empty();
    const bool counts_cells = has_rows || element_size == 0 || pointer.size % element_size != 0;
    if (counts_cells) element_size = 1;
    const std::string_view unit = counts_cells ? "cell" : "element";
    const Cell length = pointer.size / element_size;
    // The address can be any number, and the clamp keeps the arithmetic on it from overflowing.
    const Cell distance =
        std::clamp(address, -max_memory * max_memory, max_memory * max_memory) - pointer.begin;
    std::string message;
    const bool starts_inside = distance >= 0 && distance < pointer.size;
    if (access == Access::read_string && starts_inside) {
        message = fmt::format("{} reads past the end of {}, because the string in it has no closing '\\0'",
                              actor(machine), name);
    } else if (count > element_size && starts_inside) {
        message =
            fmt::format("{} {} {} past the end of {}, which has room for {}", actor(machine), verb(access),
                        counted(distance + count - pointer.size, "cell"), name, counted(length, unit));
    } else {
        // The index is rounded down, so that the cell just before an array is in element -1.
        const Cell index = distance / element_size - (distance % element_size < 0 ? 1 : 0);
        message = fmt::format("{} {} {} {} of {}, which {}", actor(machine), verb(access), unit, index, name,
                              valid_indices_message(length, unit));
    }
    // A lone zero counts as the end of a string only if characters lead up to it.
    const bool follows_character = element_size == 1 && pointer.size > 0 && is_of_characters(info, type) &&
                                   machine.store[pointer.begin + pointer.size - 1] != 0;
    const bool lacks_room_for_zero = access == Access::write_string && distance + count == pointer.size + 1 &&
                                     (count > 1 || follows_character);
    if (lacks_room_for_zero) message += "; the closing '\\0' needs a cell too";
    return about_object(info, pointer, message);
}

Finding explain_read_only(const Machine& machine, const Shadow& pointer) {
    const debug::Info& info = machine.program.debug;
    Finding finding = about_object(info, pointer,
                                   fmt::format("{} writes to {}, but a literal must not be changed",
                                               actor(machine), object_name(info, pointer)));
    finding.diagnostic.note("an array, as in 'char text[] = \"…\"', is a copy that may be changed");
    return finding;
}

Finding explain_unclosed_file(const Machine& machine, const OpenStream& stream) {
    return Finding{{.message = fmt::format("the file {} that is opened here was never closed",
                                           quote(machine.library.folder[stream.file].name)),
                    .span = machine.program.debug.span_at(stream.opened_at)}};
}

Finding explain_fault(const RunView& run) {
    const Machine& machine = run.machine;
    const Program& program = machine.program;
    Finding finding{fault_diagnostic(machine), machine.steps};
    const bool is_null = machine.fault.code == FaultCode::null && program.debug.has_source_info;
    const std::optional<Register> number = is_null ? null_register(machine) : std::nullopt;
    if (!number) return finding;
    const Address place = *number < 0 ? run.calls[run.calls.depth()].call : machine.pc;
    const std::string name =
        *number < 0 ? name_of_argument(program, place, -*number) : name_of_pointer(program, place, *number);
    if (!name.empty() && program.debug.is_user_code(place))
        finding.diagnostic.message += fmt::format(": {} is NULL", quote(name));
    if (const Shadow pointer = run.shadow_of({.is_register = true, .number = *number});
        pointer.content == Content::given_null) {
        const std::string function = name_of_argument(program, pointer.origin, 0);
        finding.diagnostic.message += fmt::format(", which {} gave", function);
        finding.diagnostic.note(fmt::format("{} gave NULL here; test its result before using it", function),
                                program.debug.span_at(pointer.origin));
        finding.cause = pointer.key - 1;
    }
    return finding;
}

Finding explain_leak(const Machine& machine, const Leak& leak) {
    const std::string message = fmt::format("{} allocated here {} never freed ({})",
                                            leak.blocks == 1 ? "the block" : counted(leak.blocks, "block"),
                                            leak.blocks == 1 ? "was" : "were", counted(leak.cells, "cell"));
    return {.diagnostic = {.message = message, .span = machine.program.debug.span_at(leak.site)},
            .cause = step_of_allocating_call(leak.first_key)};
}

}  // namespace rcma
