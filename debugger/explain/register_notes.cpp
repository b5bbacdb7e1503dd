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

// These keep the work for one picture small, however long an expression is.
constexpr Address max_instructions_searched = 64;
constexpr std::size_t max_templates_searched = 64;
// Even a function that needs fewer registers shows so many, which keeps the picture steady.
constexpr Register min_listed_locals = 5;

using debug::Scheme;
using Notes = std::map<Register, RegisterNote>;

// An instruction in [from, to) writes the register, or is a call, which may write any.
bool is_overwritten(const Program& program, Register number, Address from, Address to) {
    for (Address address = std::max(from, to - max_instructions_searched); address < to; ++address) {
        const Instruction& ir = program.code[address];
        if (ir.opcode == Opcode::call || (ir.i == number && writes_first_operand(info(ir.opcode).shape)))
            return true;
    }
    return false;
}

std::string operand_note(const Program& program, const debug::Node& parent, const debug::Node& operand,
                         bool is_waiting) {
    std::string text =
        abbreviate(valid_utf8(program.debug.sources->text_of(operand.span).substr(0, 200)), 40);
    if (operand.scheme() == Scheme::code_l) return "address of " + text;
    if (operand.construct.is(debug::Template::function_name)) return "→ _" + text;
    if (is_waiting && parent.construct.is(debug::Template::binary))
        return fmt::format("left side of {}", parent.construct.operator_spelling());
    return text;
}

// The code of `operand` has run, and PC is now among the instructions of its parent's own template.
bool is_still_held(const Program& program, const debug::Node& parent, const debug::Node& operand,
                   Address pc) {
    // A statement uses a value at once, as `jumpz` does a condition. An operator may take a few instructions.
    if (parent.scheme() == Scheme::code) return operand.code.end == pc;
    return !is_overwritten(program, operand.i, operand.code.end, pc);
}

// Notes the operands that the templates on the path to PC have computed and still hold. An inner template
// comes later, so its note for a register replaces that of an outer one.
void add_operands(const Program& program, Address pc, Notes& notes) {
    const debug::Info& info = program.debug;
    const std::vector<debug::Index> path = path_to(info, pc, max_templates_searched);
    for (const debug::Index index : path) {
        const debug::Node& parent = info.nodes[index];
        const bool is_innermost = index == path.back();
        // A statement keeps no value while one of its parts runs, and a whole function keeps none at all.
        if (parent.scheme() == Scheme::code && (!is_innermost || parent.parent == debug::none)) continue;
        for (debug::Index child = index + 1; child < parent.end && info.nodes[child].code.end <= pc;
             child = info.nodes[child].end) {
            const debug::Node& operand = info.nodes[child];
            const bool has_result = operand.scheme() == Scheme::code_r || operand.scheme() == Scheme::code_l;
            // A template never touches the registers below its i, so what lies there waits for it to finish.
            const bool is_waiting = operand.i < info.nodes[path.back()].i;
            if (has_result && (is_waiting || (is_innermost && is_still_held(program, parent, operand, pc))))
                notes[operand.i] = {.number = operand.i,
                                    .text = operand_note(program, parent, operand, is_waiting)};
        }
    }
}

// Notes the registers that are the homes of variables. One that is out of scope is named too, as not in use.
void add_variables(const Program& program, const debug::Function& function, Address pc, Notes& notes) {
    using Kind = debug::Home::Kind;
    const debug::Info& info = program.debug;
    for (const debug::Index index : function.variables) {
        const debug::Variable& variable = info.variables[index];
        const debug::Home home = info.settled_home_at(variable, pc);
        const bool is_in_scope = variable.scope.contains(pc);
        // Where two variables share a register, the one in scope has it.
        const auto add = [&](RegisterNote note) {
            note.is_in_use = is_in_scope;
            if (is_in_scope || !notes.contains(note.number)) notes[note.number] = note;
        };
        switch (home.kind) {
        case Kind::in_register:
            // Until the parameter has arrived, the register holds what the caller has left there.
            if (home != info.home_at(variable, pc) && is_in_scope &&
                !is_overwritten(program, home.location, function.code.begin, pc)) {
                notes[home.location] = {
                    .number = home.location, .text = variable.name + " (to come)", .is_in_use = false};
                break;
            }
            add({.number = home.location,
                 .text = variable.name,
                 .type = is_in_scope ? variable.type : debug::none,
                 .variable = index});
            break;
        case Kind::behind_register:
            add({.number = home.location, .text = "address of " + variable.name});
            break;
        case Kind::allocated_array:
        case Kind::unallocated_array:
            add({.number = home.location, .text = variable.name});
            add({.number = home.location + 1, .text = "length of " + variable.name});
            break;
        case Kind::nowhere:
        case Kind::in_frame:
        case Kind::global: break;
        }
    }
}

// Leaves out registers if there are too many. `next` and `last` are the instructions around PC.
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

RegisterNote global_note(const RunView& run, Register number) {
    if (run.shadow_of({.is_register = true, .number = number}).content == Content::unused_register)
        return {.number = number, .text = "not set yet", .is_in_use = false};
    return {.number = number, .text = number == 0 ? "result" : fmt::format("argument {}", -number)};
}

}  // namespace

RegisterNotes register_notes(const RunView& run) {
    const Machine& machine = run.machine;
    const Program& program = machine.program;
    const bool has_next = machine.pc < program.size() && machine.status != Status::halted;
    const Instruction next = has_next ? program.code[machine.pc] : Instruction{};
    const Instruction last =
        run.last_operands().address >= 0 ? program.code[run.last_operands().address] : Instruction{};
    const debug::Info& info = program.debug;
    const Frame frame = innermost_frame(machine);
    RegisterNotes result;
    Notes notes;
    std::vector<Register> locals;
    std::vector<Register> globals;
    for (const Register number : run.index.named_registers())
        (number > 0 ? locals : globals).push_back(number);
    std::reverse(globals.begin(), globals.end());

    if (info.has_source_info && !program.code.empty()) {
        const debug::Function* function = frame.function;
        if (function != nullptr && !function->is_library) add_variables(program, *function, frame.pc, notes);
        if (info.has_derivation()) {
            result.counter = info.nodes[info.instructions[frame.pc].node].i;
            add_operands(program, frame.pc, notes);
        }
        // Compiled code shows the registers of the running function, and not all that the program names.
        const Register highest =
            std::max(function != nullptr ? run.index.highest_register(*function) : 0, min_listed_locals);
        locals.clear();
        for (Register number = 1; number <= std::min(highest, program.highest_register); ++number)
            locals.push_back(number);
    }

    const Footprint coming = has_next ? footprint_of(next, Operands::of(machine, next)) : Footprint{};
    for (const Register number : listed(locals, next, last)) {
        RegisterNote note = notes.contains(number) ? notes[number] : RegisterNote{number};
        const Content content = run.shadow_of({true, number}).content;
        if (!info.has_source_info && content == Content::uninitialised_value)
            note.text = "overwritten by a call";
        // From i on the registers are free, except for what the next instruction is about to use.
        if (result.counter > 0 && number >= result.counter) note.is_in_use = coming.reads(number);
        if (frame.saved_cell(number))
            note = {.number = number, .text = note.text + " (to be restored)", .is_in_use = false};
        note.follows_gap =
            info.has_source_info && !result.locals.empty() && result.locals.back().number + 1 != number;
        result.locals.push_back(std::move(note));
    }
    for (const Register number : listed(globals, next, last)) {
        result.globals.push_back(notes.contains(number) ? notes[number] : global_note(run, number));
    }
    return result;
}

}  // namespace rcma
