#include "debugger/explain/effects.hpp"

#include <fmt/core.h>

#include "text/diagnostic.hpp"
#include "vm/library/host.hpp"

namespace rcma {
namespace {

constexpr Cell max_listed_values = 4;

std::string cell_value(const Machine& machine, Cell address, NumberKind kind = NumberKind::integer) {
    return machine.store.contains(address) ? TypedCell{machine.store[address], kind}.text() : "?";
}

// A negative operand is put in parentheses, as in "3 - (-1)".
std::string operand_text(NumberType type, Cell value) {
    if (type == NumberType::uint64) return std::to_string(static_cast<Bits>(value));
    const std::string text = TypedCell{value, kind_of(type)}.text();
    return text.starts_with('-') ? "(" + text + ")" : text;
}

// Gives "R1 = R2 + R3 = 4 + 5 = 9" and the like.
std::string operation_text(const Instruction& ir, std::string_view symbol, const Operands& before) {
    const OpcodeInfo& about = info(ir.opcode);
    const auto applied_to = [&](const std::string& j, const std::string& k) {
        if (about.shape == Shape::unary) return fmt::format("{}{}", symbol, j);
        // Between the equals signs, these symbols would read as a part of the chain.
        const bool looks_like_relation = symbol.find_first_of("<>=") != std::string_view::npos;
        return looks_like_relation ? fmt::format("({} {} {})", j, symbol, k)
                                   : fmt::format("{} {} {}", j, symbol, k);
    };
    const std::string result =
        divides_by_zero(ir.opcode, before.k)
            ? "?"
            : TypedCell{compute(ir.opcode, before.j, before.k), about.result_kind()}.text();
    return fmt::format(
        "R{} = {} = {} = {}", ir.i, applied_to(register_name(ir.j), register_name(ir.k)),
        applied_to(operand_text(about.number_type, before.j), operand_text(about.number_type, before.k)),
        result);
}

std::string range_text(const Machine& machine, const NumberKinds& kinds, const Instruction& ir,
                       const Operands& before) {
    const bool saves = ir.opcode == Opcode::saveloc;
    const Cell count = range_size(ir);
    if (count == 0) return saves ? "nothing to save" : "nothing to restore";
    const Cell first = saves ? before.sp + 1 : before.sp + 1 - count;
    std::string text;
    for (Register offset = 0; offset < std::min(count, max_listed_values); ++offset) {
        text += saves ? fmt::format("S[{}] = R{} = {}; ", first + offset, ir.i + offset,
                                    kinds.in_register(machine, ir.i + offset).text())
                      : fmt::format("R{} = S[{}] = {}; ", ir.i + offset, first + offset,
                                    machine.store.contains(first + offset)
                                        ? kinds.in_cell(machine, first + offset).text()
                                        : "?");
    }
    return fmt::format("{}{}SP = {}", text, count > max_listed_values ? "…; " : "",
                       saves ? before.sp + count : before.sp - count);
}

std::string host_text(const Machine& machine, const NumberKinds& kinds, const Instruction& ir, bool has_run) {
    const HostFunction& function = host_function(ir.constant);
    std::string arguments;
    for (Register number = -1; number >= -function.parameters && machine.registers.contains(number);
         --number) {
        arguments += (number == -1 ? "" : ", ") + kinds.in_register(machine, number).text();
    }
    if (function.is_variadic) arguments += ", …";
    return fmt::format("R0 = {}({}){}", function.name, arguments,
                       has_run ? " = " + kinds.in_register(machine, 0).text() : "");
}

}  // namespace

std::string effect_text(const Machine& machine, const NumberKinds& kinds, const Operands& before,
                        bool has_run) {
    const Instruction& ir = machine.program.code[before.address];
    const Cell c = ir.constant;
    const auto sum = [](Cell x, Cell y) { return compute(Opcode::addl, x, y); };
    // No instruction that shows a register in this way changes its kind.
    const std::string ri = TypedCell{before.i, kinds.of_register(ir.i)}.text();
    const std::string rj = TypedCell{before.j, kinds.of_register(ir.j)}.text();
    switch (ir.opcode) {
    case Opcode::loadc:
        if (const debug::InstructionInfo& about = machine.program.debug.instructions[before.address];
            about.label == debug::none)
            return fmt::format("R{} = {}", ir.i, TypedCell{c, about.number_kind}.text());
        return fmt::format("R{} = {} = {}", ir.i, constant_text(machine.program, before.address), c);
    case Opcode::move: return fmt::format("R{} = R{} = {}", ir.i, ir.j, rj);
    case Opcode::jump: return fmt::format("PC = {}", c);
    case Opcode::jumpz:
        return before.i == 0 ? fmt::format("R{} is 0, so PC = {}", ir.i, c)
                             : fmt::format("R{} is {}, so no jump", ir.i, ri);
    case Opcode::jumpi:
        return fmt::format("PC = {0} + R{1} = {0} + {2} = {3}", c, ir.i, before.i, sum(c, before.i));
    case Opcode::saveloc:
    case Opcode::restoreloc: return range_text(machine, kinds, ir, before);
    case Opcode::mark: return fmt::format("S[{0}] = FP = {1}; SP = {0}", before.sp + 1, before.fp);
    case Opcode::call:
        return fmt::format("S[{0}] = PC = {1}; FP = SP = {0}; PC = R{2} = {3}", before.sp + 1,
                           before.address + 1, ir.i, before.i);
    case Opcode::ret:
        return fmt::format("PC = S[{}] = {}; SP = {}; FP = S[{}] = {}", before.fp,
                           cell_value(machine, before.fp), sum(before.fp, -2), sum(before.fp, -1),
                           cell_value(machine, sum(before.fp, -1)));
    case Opcode::halt: return fmt::format("stop with R0 = {}", kinds.in_register(machine, 0).text());
    case Opcode::load:
        return fmt::format(
            "R{} = S[R{}] = S[{}] = {}", ir.i, ir.j, before.j,
            cell_value(machine, before.j, kinds.of_load(machine.program, before.address, before.j)));
    case Opcode::store: return fmt::format("S[R{}] = S[{}] = R{} = {}", ir.i, before.i, ir.j, rj);
    case Opcode::loadrc: return fmt::format("R{} = FP + {} = {}", ir.i, c, sum(before.fp, c));
    case Opcode::alloc: return fmt::format("SP = SP + {} = {}", c, sum(before.sp, c));
    case Opcode::allocr:
        return fmt::format("R{} = SP + 1 = {}; SP = SP + {} = {}", ir.i, before.sp + 1, before.j,
                           sum(before.sp, before.j));
    case Opcode::release: return fmt::format("SP = R{} - 1 = {}", ir.i, sum(before.i, -1));
    case Opcode::copy: return fmt::format("S[{} …] = S[{} …], {}", before.i, before.j, counted(c, "cell"));
    case Opcode::clear: return fmt::format("S[{} …] = 0, {}", before.i, counted(c, "cell"));
    case Opcode::sext:
    case Opcode::zext:
        return fmt::format("R{} = low {} bits of {} = {}", ir.i, c, before.j,
                           compute(ir.opcode, before.j, c));
    case Opcode::print: return fmt::format("print R{} = {}", ir.i, before.i);
    case Opcode::host: return host_text(machine, kinds, ir, has_run);
    case Opcode::offset:
        return operation_text(ir, "+", before);
        // clang-format off
    RCMA_OPERATOR_CASES return operation_text(ir, info(ir.opcode).symbol, before);
        // clang-format on
    }
    RCMA_UNREACHABLE("every opcode is in the table");
}

std::string next_sentence(const Machine& machine, const ProgramIndex& index) {
    const Instruction& ir = machine.program.code[machine.pc];
    const auto is_code = [&](Cell address) { return address >= 0 && address < machine.program.size(); };
    if (ir.opcode == Opcode::call && is_code(machine.registers[ir.i]))
        return fmt::format(RCMA_EXPLAIN_CALL("{}"), index.routine_at(machine.registers[ir.i]).phrase());
    if (ir.opcode == Opcode::ret && machine.store.contains(machine.fp)) {
        // The return address may be the start of another function, so the `call` before it is looked up.
        const Cell call = compute(Opcode::subl, machine.store[machine.fp], 1);
        if (is_code(call)) return fmt::format(RCMA_EXPLAIN_RETURN("{}"), index.routine_at(call).phrase());
    }
    return std::string(info(ir.opcode).explanation);
}

}  // namespace rcma
