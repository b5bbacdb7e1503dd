#include "debugger/inspect/frames.hpp"

#include <algorithm>
#include <unordered_set>

#include "asm/printer.hpp"
#include "text/assertion.hpp"

namespace rcma {
namespace {

// Gives these cells as a place, unless some of them lie outside the store.
std::optional<Place> cells(const Machine& machine, Cell address, Cell count) {
    return machine.store.contains(address, count) ? std::optional(Place{false, address, count})
                                                  : std::nullopt;
}

// The register `first` has the array's address, and the next one its length.
std::optional<Place> array_place(const Machine& machine, const Frame& frame, Register first,
                                 const debug::Type& type) {
    const std::optional<Place> address = register_place(machine, frame, first);
    const std::optional<Place> length = register_place(machine, frame, first + 1);
    if (!address || !length) return std::nullopt;
    // A wild store may have put any number into a saved length.
    const Cell count = std::clamp<Cell>(length->read(machine), 0, max_memory);
    return cells(machine, address->read(machine), count * machine.program.debug.types[type.element].size);
}

}  // namespace

std::optional<Cell> Frame::saved_cell(Cell number) const {
    for (const debug::SavedRegisters& group : saved) {
        if (group.first <= number && number <= group.last)
            return top - group.cells_above - (group.last - number);
    }
    return std::nullopt;
}

Cell Place::read(const Machine& machine) const {
    return is_register ? machine.registers[static_cast<Register>(number)] : machine.store[number];
}

std::string name_of(const Place& place) {
    return place.is_register ? register_name(place.number) : "S[" + std::to_string(place.number) + "]";
}

Frame innermost_frame(const Machine& machine) {
    // After `halt`, PC is already in whatever follows it.
    const Address next = machine.status == Status::halted ? machine.pc - 1 : machine.pc;
    const Address pc = std::max(std::min(next, machine.program.size() - 1), 0);
    // Just after a return, the registers are still the callee's, and this call's own are on the stack.
    const debug::Info& info = machine.program.debug;
    return {.fp = machine.fp,
            .pc = pc,
            .function = info.function_at(pc),
            .saved = info.saved_at(machine.pc),
            .top = machine.sp};
}

std::optional<Frame> caller_of(const Machine& machine, Cell callee_fp) {
    if (callee_fp < 2 || !machine.store.contains(callee_fp)) return std::nullopt;
    const Cell fp = machine.store[callee_fp - 1];
    const Cell return_address = machine.store[callee_fp];
    // The program may have overwritten both. Since FP must fall with each step, a walk always ends.
    if (fp < 0 || fp >= callee_fp || return_address < 1 || return_address > machine.program.size())
        return std::nullopt;
    const debug::Info& info = machine.program.debug;
    const auto resume = static_cast<Address>(return_address);
    return Frame{.fp = fp,
                 .pc = resume - 1,
                 .function = info.function_at(resume - 1),
                 .is_innermost = false,
                 .saved = info.saved_at(resume),
                 .top = callee_fp - 2};
}

Span current_span(const Machine& machine) {
    Span span;
    for_each_frame(machine, [&](const Frame& frame) {
        span = machine.program.debug.span_at(frame.pc);
        return !span.known();
    });
    return span;
}

std::vector<debug::Index> variables_at(const debug::Info& info, Cell address, std::size_t limit) {
    std::vector<debug::Index> found;
    const debug::Function* function = info.function_at(address);
    if (function == nullptr) return found;
    std::unordered_set<std::string_view> names;
    // The latest declaration of a name hides the others, so this goes backward.
    for (auto index = function->variables.rbegin();
         index != function->variables.rend() && found.size() < limit; ++index) {
        const debug::Variable& variable = info.variables[*index];
        if (!variable.is_anonymous && variable.scope.contains(address) && names.insert(variable.name).second)
            found.push_back(*index);
    }
    std::reverse(found.begin(), found.end());
    return found;
}

std::optional<Place> register_place(const Machine& machine, const Frame& frame, Cell number) {
    if (const std::optional<Cell> address = frame.saved_cell(number)) return cells(machine, *address, 1);
    if (!frame.is_innermost || !machine.registers.contains(number)) return std::nullopt;
    return Place{.is_register = true, .number = number};
}

const debug::Variable* find_variable(const debug::Info& info, Address address, std::string_view name) {
    const auto is_named = [&](const debug::Variable& variable) {
        return !variable.is_anonymous && variable.name == name;
    };
    if (const debug::Function* function = info.function_at(address)) {
        for (auto index = function->variables.rbegin(); index != function->variables.rend(); ++index) {
            const debug::Variable& variable = info.variables[*index];
            if (variable.scope.contains(address) && is_named(variable)) return &variable;
        }
    }
    // Each source may have a static variable of the same name, and its own is the one that is meant.
    const debug::Variable* found = nullptr;
    for (const debug::Index index : info.globals) {
        const debug::Variable& variable = info.variables[index];
        if (variable.function != debug::none || !is_named(variable)) continue;
        if (found == nullptr || variable.declaration.file == info.span_at(address).file) found = &variable;
    }
    return found;
}

std::optional<Cell> kept_length(const Machine& machine, const Frame& frame, debug::Index keeper) {
    if (frame.function == nullptr) return std::nullopt;
    const debug::Info& info = machine.program.debug;
    for (const debug::Index index : frame.function->variables) {
        const debug::Variable& variable = info.variables[index];
        if (variable.symbol != keeper) continue;
        const debug::Home home = info.home_at(variable, frame.pc);
        const bool is_array = home.kind == debug::Home::Kind::allocated_array;
        const std::optional<Place> place =
            is_array ? register_place(machine, frame, home.location + 1) : locate(machine, frame, variable);
        // Until the declaration has been reached, the register may hold any number.
        if (place) return std::clamp<Cell>(place->read(machine), 0, max_memory);
    }
    return std::nullopt;
}

std::vector<Cell> row_lengths(const Machine& machine, const Frame& frame, const debug::Type& type) {
    std::vector<Cell> lengths;
    for (const debug::RowLength& row : type.rows) {
        const Cell length =
            row.keeper != debug::none ? kept_length(machine, frame, row.keeper).value_or(0) : row.constant;
        if (length <= 0) return {};
        lengths.push_back(length);
    }
    return lengths;
}

bool is_homeless(const debug::Info& info, const Frame& frame, const debug::Variable& variable) {
    return info.home_at(variable, frame.pc).kind == debug::Home::Kind::nowhere;
}

std::optional<Place> locate(const Machine& machine, const Frame& frame, const debug::Variable& variable) {
    using Kind = debug::Home::Kind;
    const debug::Info& info = machine.program.debug;
    const debug::Type& type = info.types[variable.type];
    const debug::Home home = info.home_at(variable, frame.pc);
    switch (home.kind) {
    case Kind::nowhere:
    case Kind::unallocated_array: return std::nullopt;
    case Kind::in_register: return register_place(machine, frame, home.location);
    case Kind::in_frame:
        if (!machine.store.contains(frame.fp)) return std::nullopt;
        return cells(machine, frame.fp + home.location, type.size);
    case Kind::global: return cells(machine, home.location, type.size);
    case Kind::behind_register: {
        const std::optional<Place> address = register_place(machine, frame, home.location);
        return address ? cells(machine, address->read(machine), type.size) : std::nullopt;
    }
    case Kind::allocated_array: return array_place(machine, frame, home.location, type);
    }
    RCMA_UNREACHABLE("every kind of home can be located");
}

}  // namespace rcma
