#include "debugger/explain/effects.hpp"

#include <fmt/core.h>

#include "debugger/explain/pointer_names.hpp"
#include "debugger/explain/shown_text.hpp"
#include "text/diagnostic.hpp"
#include "vm/library/host.hpp"

namespace rcma {
namespace {

constexpr Cell max_listed_values = 4;

Cell wrapped_sum(Cell x, Cell y) {
    return compute(Opcode::addl, x, y);
}

// With a view of the run, it writes values as the pictures do. Without one, they are plain numbers.
class EffectWriter {
public:
    EffectWriter(const Machine& machine, const NumberKinds& kinds, const RunView* run, const Operands& before,
                 bool has_run)
        : machine_(machine),
          kinds_(kinds),
          run_(run),
          before_(before),
          ir_(machine.program.code[before.address]),
          has_run_(has_run) {}

    std::string text() const {
        const Instruction& ir = ir_;
        const Operands& before = before_;
        const Cell c = ir.constant;
        switch (ir.opcode) {
        case Opcode::loadc:
            if (const debug::InstructionInfo& about = machine_.program.debug.instructions[before.address];
                about.label == debug::none)
                return fmt::format("R{} = {}", ir.i, number({c, about.number_kind}));
            return fmt::format("R{} = {} = {}", ir.i, constant_text(machine_.program, before.address), c);
        case Opcode::move: return fmt::format("R{} = R{} = {}", ir.i, ir.j, in_register(ir.j));
        case Opcode::jump: return fmt::format("PC = {}", c);
        case Opcode::jumpz:
            return before.i == 0 ? fmt::format("R{} is 0, so PC = {}", ir.i, c)
                                 : fmt::format("R{} is {}, so no jump", ir.i, in_register(ir.i));
        case Opcode::jumpi:
            return fmt::format("PC = {0} + R{1} = {0} + {2} = {3}", c, ir.i, before.i,
                               wrapped_sum(c, before.i));
        case Opcode::saveloc:
        case Opcode::restoreloc: return range_text();
        case Opcode::mark: return fmt::format("S[{0}] = FP = {1}; SP = {0}", before.sp + 1, before.fp);
        case Opcode::call:
            return fmt::format("S[{0}] = PC = {1}; FP = SP = {0}; PC = R{2} = {3}", before.sp + 1,
                               before.address + 1, ir.i, before.i);
        case Opcode::ret:
            return fmt::format("PC = S[{}] = {}; SP = {}; FP = S[{}] = {}", before.fp, link_in(before.fp),
                               wrapped_sum(before.fp, -2), wrapped_sum(before.fp, -1),
                               link_in(wrapped_sum(before.fp, -1)));
        case Opcode::halt: return fmt::format("stop with R0 = {}", in_register(0));
        case Opcode::load:
            return fmt::format("R{} = S[R{}] = S[{}] = {}", ir.i, ir.j, cell(before.j),
                               in_cell(before.j, kinds_.of_load(machine_.program, before.address, before.j)));
        case Opcode::store:
            return fmt::format("S[R{}] = S[{}] = R{} = {}", ir.i, cell(before.i), ir.j, in_register(ir.j));
        case Opcode::loadrc: return fmt::format("R{} = FP + {} = {}", ir.i, c, wrapped_sum(before.fp, c));
        case Opcode::alloc: return fmt::format("SP = SP + {} = {}", c, wrapped_sum(before.sp, c));
        case Opcode::allocr:
            return fmt::format("R{} = SP + 1 = {}; SP = SP + {} = {}", ir.i, before.sp + 1, before.j,
                               wrapped_sum(before.sp, before.j));
        case Opcode::release: return fmt::format("SP = R{} - 1 = {}", ir.i, wrapped_sum(before.i, -1));
        case Opcode::copy:
            return fmt::format("S[{} …] = S[{} …], {}", cell(before.i), cell(before.j), counted(c, "cell"));
        case Opcode::clear: return fmt::format("S[{} …] = 0, {}", cell(before.i), counted(c, "cell"));
        case Opcode::sext:
        case Opcode::zext:
            return fmt::format("R{} = low {} bits of {} = {}", ir.i, c, number({before.j}),
                               number({compute(ir.opcode, before.j, c)}));
        case Opcode::print: return fmt::format("print R{} = {}", ir.i, before.i);
        case Opcode::host: return host_text();
        case Opcode::offset:
            return operation_text("+");
            // clang-format off
        RCMA_OPERATOR_CASES return operation_text(info(ir.opcode).symbol);
            // clang-format on
        }
        RCMA_UNREACHABLE("every opcode is in the table");
    }

private:
    std::string number(TypedCell value) const {
        if (run_ == nullptr || value.kind != NumberKind::integer) return value.text();
        return integer_text(value.bits, run_->notation.base);
    }

    // The stack is drawn with its addresses, so these stay numbers. All others get the name of their cell.
    std::optional<std::string> name_of_address(Cell address) const {
        if (run_ == nullptr) return std::nullopt;
        const Shadow owner = owner_of_cell(*run_, address);
        if (owner.content != Content::pointer || owner.owner == Owner::frame) return std::nullopt;
        return pointer_text(*run_, owner, address, Level::machine);
    }

    std::string cell(Cell address) const {
        return name_of_address(address).value_or(std::to_string(address));
    }

    std::string in_place(Place place, NumberKind kind) const {
        const Shadow pointer = run_ != nullptr ? pointer_in(*run_, place, debug::none) : Shadow{};
        const Cell value = place.read(machine_);
        if (pointer.content != Content::pointer) return number({value, kind});
        return pointer.owner == Owner::frame ? std::to_string(value)
                                             : pointer_text(*run_, pointer, value, Level::machine);
    }

    // No instruction that shows a register in this way changes it, or its kind.
    std::string in_register(Register number) const {
        return in_place({.is_register = true, .number = number}, kinds_.of_register(number));
    }

    std::string in_cell(Cell address, NumberKind kind) const {
        return machine_.store.contains(address) ? in_place({.number = address}, kind) : "?";
    }

    std::string link_in(Cell address) const {
        return machine_.store.contains(address) ? std::to_string(machine_.store[address]) : "?";
    }

    // The result may have taken the operand's register and its shadow, so a pointer is told by its address.
    std::optional<std::string> name_of_operand(Cell value, bool is_moved_address) const {
        const bool may_be_block = info(ir_.opcode).computation == Computation::truth &&
                                  kind_of(info(ir_.opcode).number_type) == NumberKind::integer &&
                                  value >= machine_.heap.bottom();
        return is_moved_address || may_be_block ? name_of_address(value) : std::nullopt;
    }

    // A negative operand and a pointer are put in parentheses, as in "3 - (-1)".
    std::string operand_text(Cell value, bool is_moved_address) const {
        const NumberType type = info(ir_.opcode).number_type;
        const std::optional<std::string> name = name_of_operand(value, is_moved_address);
        const bool is_decimal = run_ == nullptr || run_->notation.base == 10;
        if (!name && type == NumberType::uint64 && is_decimal)
            return std::to_string(static_cast<Bits>(value));
        const std::string text = name.value_or(number({value, kind_of(type)}));
        return text.starts_with('-') || text.starts_with("→") ? "(" + text + ")" : text;
    }

    // Gives "R1 = R2 + R3 = 4 + 5 = 9" and the like.
    std::string operation_text(std::string_view symbol) const {
        const OpcodeInfo& about = info(ir_.opcode);
        const auto applied_to = [&](const std::string& j, const std::string& k) {
            if (about.shape == Shape::unary) return fmt::format("{}{}", symbol, j);
            // Between the equals signs, these symbols would read as a part of the chain.
            const bool looks_like_relation = symbol.find_first_of("<>=") != std::string_view::npos;
            return looks_like_relation ? fmt::format("({} {} {})", j, symbol, k)
                                       : fmt::format("{} {} {}", j, symbol, k);
        };
        const bool moves_address = ir_.opcode == Opcode::offset;
        std::string result = "?";
        if (!divides_by_zero(ir_.opcode, before_.k)) {
            const Cell value = compute(ir_.opcode, before_.j, before_.k);
            result = (moves_address ? name_of_address(value) : std::nullopt)
                         .value_or(number({value, about.result_kind()}));
        }
        return fmt::format(
            "R{} = {} = {} = {}", ir_.i, applied_to(register_name(ir_.j), register_name(ir_.k)),
            applied_to(operand_text(before_.j, moves_address), operand_text(before_.k, false)), result);
    }

    std::string range_text() const {
        const bool saves = ir_.opcode == Opcode::saveloc;
        const Cell count = range_size(ir_);
        if (count == 0) return saves ? "nothing to save" : "nothing to restore";
        const Cell first = saves ? before_.sp + 1 : before_.sp + 1 - count;
        std::string text;
        for (Register offset = 0; offset < std::min(count, max_listed_values); ++offset) {
            const Cell address = first + offset;
            if (saves) {
                text +=
                    fmt::format("S[{}] = R{} = {}; ", address, ir_.i + offset, in_register(ir_.i + offset));
                continue;
            }
            const NumberKind kind = machine_.store.contains(address) ? kinds_.in_cell(machine_, address).kind
                                                                     : NumberKind::integer;
            text += fmt::format("R{} = S[{}] = {}; ", ir_.i + offset, address, in_cell(address, kind));
        }
        return fmt::format("{}{}SP = {}", text, count > max_listed_values ? "…; " : "",
                           saves ? before_.sp + count : before_.sp - count);
    }

    std::string host_text() const {
        const HostFunction& function = host_function(ir_.constant);
        std::string arguments;
        for (Register number = -1; number >= -function.parameters && machine_.registers.contains(number);
             --number) {
            arguments += (number == -1 ? "" : ", ") + in_register(number);
        }
        if (function.is_variadic) arguments += ", …";
        return fmt::format("R0 = {}({}){}", function.name, arguments, has_run_ ? " = " + in_register(0) : "");
    }

    const Machine& machine_;
    const NumberKinds& kinds_;
    const RunView* run_;
    const Operands& before_;
    const Instruction& ir_;
    bool has_run_;
};

}  // namespace

std::string effect_text(const Machine& machine, const NumberKinds& kinds, const Operands& before,
                        bool has_run) {
    return EffectWriter(machine, kinds, nullptr, before, has_run).text();
}

std::string last_effect_text(const RunView& run) {
    return EffectWriter(run.machine, run.kinds, &run, run.last_operands(), true).text();
}

std::string next_effect_text(const RunView& run) {
    const Operands before = Operands::of(run.machine, run.machine.program.code[run.machine.pc]);
    return EffectWriter(run.machine, run.kinds, &run, before, false).text();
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
