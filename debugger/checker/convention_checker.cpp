#include "debugger/checker/convention_checker.hpp"

#include <fmt/core.h>

#include "asm/printer.hpp"

namespace rcma {

ConventionChecker::ConventionChecker(const Machine& machine, const CallLog& calls, RegisterAges& ages,
                                     Findings& findings, const std::vector<Register>& named_registers)
    : machine_(machine), calls_(calls), ages_(ages), findings_(findings), named_registers_(named_registers) {}

// An operand that an instruction lacks is R0, which is never clobbered.
bool ConventionChecker::before(const Instruction& ir) {
    if (ir.opcode == Opcode::saveloc) return true;
    if (ir.opcode == Opcode::restoreloc) return matches_saveloc(ir);
    return (writes_first_operand(info(ir.opcode).shape) || may_read(ir.i)) && may_read(ir.j) &&
           may_read(ir.k);
}

void ConventionChecker::after(const Instruction& ir, Address address) {
    switch (ir.opcode) {
    case Opcode::saveloc:
        for (Register number = ir.i; number <= ir.j; ++number)
            ages_.saved.set(machine_.sp - (ir.j - number), age(number));
        if (range_size(ir) > 0) ages_.saved_at.set(machine_.sp, machine_.steps - 1);
        break;
    case Opcode::restoreloc:
        for (Register number = ir.i; number <= ir.j; ++number) {
            const Cell cell = machine_.sp + 1 + (number - ir.i);
            age(number) = calls_.push_at(cell).saved == number && number > 0
                              ? ages_.saved[cell]
                              : RegisterAges::Age{machine_.steps, address};
        }
        break;
    case Opcode::ret: {
        if (calls_.depth() == 0) break;
        const Activation& ended = calls_[calls_.depth()];
        for (const Register number : named_registers_) {
            if (number > 0 && age(number).written > ended.step) age(number).clobbering_call = ended.call;
        }
        break;
    }
    default:
        if (ir.opcode == Opcode::host || writes_first_operand(info(ir.opcode).shape))
            age(ir.i) = {machine_.steps, address};
    }
}

bool ConventionChecker::report_clobbered(Register number) {
    return findings_.error("clobbered", [&] {
        const debug::Info& debug = machine_.program.debug;
        const std::string name = register_name(number);
        Finding finding{{.message = name + " is read, but a call has overwritten it and nobody restored it"},
                        0,
                        age(number).written - 1};
        finding.diagnostic
            .note(fmt::format("overwritten by this call; put 'saveloc {0} {0}' before its mark and "
                              "'restoreloc {0} {0}' after it",
                              name),
                  debug.span_at(age(number).clobbering_call))
            .note("the callee wrote " + name + " here", debug.span_at(age(number).writer));
        return finding;
    });
}

bool ConventionChecker::matches_saveloc(const Instruction& restore) {
    const Program& program = machine_.program;
    // Popping more than the stack holds is the machine's own fault.
    if (range_size(restore) == 0 || machine_.sp - range_size(restore) < program.data_size) return true;
    const Push& top = calls_.push_at(machine_.sp);
    const Instruction* pusher = top.by >= 0 ? &program.code[top.by] : nullptr;
    const bool is_saveloc = pusher != nullptr && pusher->opcode == Opcode::saveloc;
    if (is_saveloc && pusher->i == restore.i && pusher->j == restore.j && top.saved == restore.j) return true;
    return findings_.error("unbalanced", [&] {
        const std::string own = quote(instruction_text(program, machine_.pc));
        Finding finding{
            {.message = is_saveloc ? fmt::format("{} does not match {}, so registers get the wrong values",
                                                 own, quote(instruction_text(program, top.by)))
                                   : own + " has no saveloc: the top of the stack holds something else"}};
        if (pusher != nullptr)
            finding.diagnostic.note("the top of the stack was pushed here", program.debug.span_at(top.by));
        if (is_saveloc) finding.cause = ages_.saved_at[machine_.sp];
        return finding;
    });
}

}  // namespace rcma
