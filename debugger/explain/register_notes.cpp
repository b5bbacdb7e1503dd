#include "debugger/explain/register_notes.hpp"

#include <fmt/core.h>

#include <algorithm>
#include <map>

#include "debugger/explain/derivation.hpp"
#include "text/unicode.hpp"

namespace rcma {
namespace {

// Beyond so many, only the first ones and those around the current instruction's are listed.
constexpr std::size_t max_listed = 40;
constexpr Register neighbours = 4;

using Notes = std::map<Register, RegisterNote>;

bool is_overwritten(const Program& program, Register number, Address from, Address to) {
    for (Address address = std::max(from, to - 64); address < to; ++address) {
        const Instruction& ir = program.code[address];
        if (ir.opcode == Opcode::call || (ir.i == number && writes_first_operand(info(ir.opcode).shape)))
            return true;
    }
    return false;
}

std::string operand_note(const Program& program, const debug::Node& parent, const debug::Node& operand,
                         bool is_waiting) {
    const std::string_view construct = parent.construct;
    const std::string text =
        abbreviate(valid_utf8(program.debug.sources->text_of(operand.span).substr(0, 200)), 40);
    if (operand.scheme == debug::Scheme::code_l) return "address of " + text;
    if (std::string_view(operand.construct) == "f") return "→ _" + text;
    const bool is_operator = construct.starts_with("e1 ") && construct.ends_with(" e2");
    return is_operator && is_waiting
               ? fmt::format("left side of {}", construct.substr(3, construct.size() - 6))
               : text;
}

// The operands that the templates on the path to PC have computed and still hold.
void add_operands(const Program& program, Address pc, Notes& notes) {
    const debug::Info& info = program.debug;
    const std::vector<debug::Index> path = path_to(info, pc, 64);
    for (std::size_t level = 0; level < path.size(); ++level) {
        const debug::Node& parent = info.nodes[path[level]];
        const bool is_innermost = level + 1 == path.size();
        if (parent.scheme == debug::Scheme::code && (!is_innermost || parent.parent == debug::none)) continue;
        for (debug::Index child = path[level] + 1; child < parent.end && info.nodes[child].code.end <= pc;
             child = info.nodes[child].end) {
            const debug::Node& operand = info.nodes[child];
            const bool is_waiting = operand.i < info.nodes[path.back()].i;
            if (operand.scheme == debug::Scheme::code || operand.scheme == debug::Scheme::check) continue;
            if (!is_waiting && (!is_innermost || is_overwritten(program, operand.i, operand.code.end, pc)))
                continue;
            if (parent.scheme == debug::Scheme::code && operand.code.end != pc) continue;
            notes[operand.i] = {operand.i, operand_note(program, parent, operand, is_waiting)};
        }
    }
}

void add_variables(const debug::Info& info, const debug::Function& function, Address pc, Notes& notes) {
    for (const debug::Index index : function.variables) {
        const debug::Variable& variable = info.variables[index];
        const auto number = static_cast<Register>(variable.location);
        const bool is_known = variable.scope.contains(pc);
        if (variable.home == debug::Home::in_register)
            notes[number] = {number, variable.name, is_known ? variable.type : debug::none, index, is_known};
        if (variable.home != debug::Home::on_stack) continue;
        notes[number] = {number, variable.name, debug::none, debug::none, is_known};
        notes[number + 1] = {number + 1, "length of " + variable.name, debug::none, debug::none, is_known};
    }
}

std::vector<Register> listed(std::vector<Register> all, const Instruction& next, const Instruction& last) {
    if (all.size() <= max_listed) return all;
    const auto is_far = [&](Register number) {
        const auto near = [&](const Instruction& ir) {
            return std::min({std::abs(number - ir.i), std::abs(number - ir.j), std::abs(number - ir.k)}) <=
                   neighbours;
        };
        return !near(next) && !near(last);
    };
    all.erase(std::remove_if(all.begin() + max_listed / 2, all.end(), is_far), all.end());
    return all;
}

}  // namespace

RegisterNotes register_notes(const RunView& run) {
    const Machine& machine = run.machine;
    const Program& program = machine.program;
    const bool has_next = machine.pc < program.size() && machine.status != Status::halted;
    const Instruction next = has_next ? program.code[machine.pc] : Instruction{};
    const Instruction last =
        run.last_operands().address >= 0 ? program.code[run.last_operands().address] : Instruction{};
    const Address pc = innermost_frame(machine).pc;
    RegisterNotes result;
    Notes notes;
    std::vector<Register> locals;
    std::vector<Register> globals;
    for (const Register number : run.index.named_registers())
        (number > 0 ? locals : globals).push_back(number);
    std::reverse(globals.begin(), globals.end());

    if (program.debug.is_compiled() && !program.code.empty()) {
        result.counter = program.debug.nodes[program.debug.instructions[pc].node].i;
        const debug::Function* function = program.debug.function_at(pc);
        if (function != nullptr && !function->is_library) add_variables(program.debug, *function, pc, notes);
        add_operands(program, pc, notes);
        const Register highest = std::max(function != nullptr ? run.index.highest_register(*function) : 0, 5);
        locals.clear();
        for (Register number = 1; number <= std::min(highest, program.highest_register); ++number)
            locals.push_back(number);
    }

    const Footprint coming = has_next ? footprint_of(next, Operands::of(machine, next)) : Footprint{};
    for (const Register number : listed(locals, next, last)) {
        RegisterNote note = notes.contains(number) ? notes[number] : RegisterNote{number};
        const Content content = run.shadow_of({true, number}).content;
        if (result.counter == 0 && content == Content::uninitialised_value)
            note.text = "overwritten by a call";
        if (result.counter > 0 && number >= result.counter) note.is_in_use = coming.reads(number);
        if (next.opcode == Opcode::restoreloc && result.counter > number)
            note = {number, note.text + " (to be restored)", debug::none, debug::none, false};
        note.follows_gap =
            result.counter > 0 && !result.locals.empty() && result.locals.back().number + 1 != number;
        result.locals.push_back(std::move(note));
    }
    for (const Register number : listed(globals, next, last)) {
        const bool is_set = run.shadow_of({true, number}).content != Content::unused_register;
        result.globals.push_back({number,
                                  !is_set       ? "not set yet"
                                  : number == 0 ? "result"
                                                : fmt::format("argument {}", -number),
                                  debug::none, debug::none, is_set});
    }
    return result;
}

}  // namespace rcma
