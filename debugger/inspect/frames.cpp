#include "debugger/inspect/frames.hpp"

#include <algorithm>
#include <unordered_set>

namespace rcma {
namespace {

// Compiled code has the `restoreloc` right after the `call`.
Frame frame_before(const Machine& machine, Cell fp, Address pc, Address next, Cell top) {
    Frame frame{fp, pc, machine.program.debug.function_at(pc)};
    if (next < machine.program.size() && machine.program.code[next].opcode == Opcode::restoreloc) {
        frame.saved_top = top;
        frame.saved_count = machine.program.code[next].j;
    }
    return frame;
}

std::optional<Place> cells(const Machine& machine, Cell address, Cell count) {
    return machine.store.contains(address, count) ? std::optional(Place{false, address, count})
                                                  : std::nullopt;
}

}  // namespace

Cell Place::read(const Machine& machine) const {
    return is_register ? machine.registers[static_cast<Register>(number)] : machine.store[number];
}

Frame innermost_frame(const Machine& machine) {
    // After `halt`, PC is already in whatever follows it.
    const Address next = machine.status == Status::halted ? machine.pc - 1 : machine.pc;
    const Address pc = std::max(std::min(next, machine.program.size() - 1), 0);
    return frame_before(machine, machine.fp, pc, machine.pc, machine.sp);
}

std::optional<Frame> caller_of(const Machine& machine, Cell callee_fp) {
    if (callee_fp < 2 || !machine.store.contains(callee_fp)) return std::nullopt;
    const Cell fp = machine.store[callee_fp - 1];
    const Cell next = machine.store[callee_fp];
    if (fp < 0 || fp >= callee_fp || next < 1 || next > machine.program.size()) return std::nullopt;
    Frame frame =
        frame_before(machine, fp, static_cast<Address>(next - 1), static_cast<Address>(next), callee_fp - 2);
    frame.is_innermost = false;
    return frame;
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
    if (number > frame.saved_count)
        return frame.is_innermost && machine.registers.contains(number) ? std::optional(Place{true, number})
                                                                        : std::nullopt;
    const Cell address = frame.saved_top - (frame.saved_count - number);
    return machine.store.contains(address) ? std::optional(Place{false, address}) : std::nullopt;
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
    for (const debug::Index index : info.globals) {
        const debug::Variable& variable = info.variables[index];
        if (variable.function == debug::none && is_named(variable)) return &variable;
    }
    return nullptr;
}

std::optional<Place> locate(const Machine& machine, const Frame& frame, const debug::Variable& variable) {
    const debug::Info& info = machine.program.debug;
    const debug::Type& type = info.types[variable.type];
    if (variable.argument != 0 && frame.pc < frame.function->body) {
        if (!machine.registers.contains(variable.argument)) return std::nullopt;
        if (type.members.empty()) return Place{true, variable.argument};
        return cells(machine, machine.registers[variable.argument], type.size);
    }
    switch (variable.home) {
    case debug::Home::in_register: return register_place(machine, frame, variable.location);
    case debug::Home::in_frame:
        return machine.store.contains(frame.fp) ? cells(machine, frame.fp + variable.location, type.size)
                                                : std::nullopt;
    case debug::Home::global: return cells(machine, variable.location, type.size);
    case debug::Home::on_stack: break;
    }
    // The array exists from its `allocr` on, which ends the first template in its scope.
    debug::Index node = info.instructions[variable.scope.begin].node;
    while (info.nodes[node].scheme != debug::Scheme::code) node = info.nodes[node].parent;
    const auto address = register_place(machine, frame, variable.location);
    const auto length = register_place(machine, frame, variable.location + 1);
    if (frame.pc < info.nodes[node].code.end || !address || !length) return std::nullopt;
    const Cell count = std::clamp<Cell>(length->read(machine), 0, max_memory);
    return cells(machine, address->read(machine), count * info.types[type.element].size);
}

}  // namespace rcma
