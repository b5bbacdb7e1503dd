#include "debugger/checker/convention_checker.hpp"

#include <fmt/core.h>

#include "asm/printer.hpp"

namespace rcma {

ConventionChecker::ConventionChecker(const Machine& machine, const CallLog& calls, RegisterAges& ages,
                                     Findings& findings, const std::vector<Register>& named_registers)
    : machine_(machine), calls_(calls), ages_(ages), findings_(findings), named_registers_(named_registers) {}

// Saving a clobbered register is no error, since that only copies it.
bool ConventionChecker::before(const Instruction& ir) {
    const OpcodeInfo& about = info(ir.opcode);
    if (about.shape == Shape::range) return about.stack != StackUse::pops_registers || matches_saveloc(ir);
    // An operand that an instruction lacks is R0, which is never clobbered.
    const bool reads_ri = !writes_first_operand(about.shape);
    return (!reads_ri || may_read(ir.i)) && may_read(ir.j) && may_read(ir.k);
}

void ConventionChecker::after(const Instruction& ir, Address address) {
    const OpcodeInfo& about = info(ir.opcode);
    const RegisterAges::Age just_written{.written = machine_.steps, .writer = address};
    if (writes_first_operand(about.shape)) age(ir.i) = just_written;
    if (about.shape == Shape::function) age(0) = just_written;
    switch (about.stack) {
    case StackUse::pushes_registers: return save_ages(ir);
    case StackUse::pops_registers: return restore_ages(ir, just_written);
    case StackUse::pops_frame: return mark_clobbered();
    case StackUse::none:
    case StackUse::pushes_fp:
    case StackUse::pushes_pc:
    case StackUse::allocates:
    case StackUse::releases: return;
    }
}

void ConventionChecker::save_ages(const Instruction& save) {
    for (Register number = save.i; number <= save.j; ++number)
        ages_.saved.set(machine_.sp - (save.j - number), age(number));
    if (range_size(save) > 0) ages_.saved_at.set(machine_.sp, machine_.steps - 1);
}

// A local register that gets its own value back is as old as it was. Any other has just been written.
void ConventionChecker::restore_ages(const Instruction& restore, const RegisterAges::Age& just_written) {
    for (Register number = restore.i; number <= restore.j; ++number) {
        const Cell cell = machine_.sp + 1 + (number - restore.i);
        const bool is_own_value = number > 0 && calls_.push_at(cell).saved == number;
        age(number) = is_own_value ? ages_.saved[cell] : just_written;
    }
}

// When a call returns, each local register that was written since it began is lost to the caller.
void ConventionChecker::mark_clobbered() {
    if (calls_.depth() == 0) return;
    const Activation& ended = calls_[calls_.depth()];
    for (const Register number : named_registers_) {
        if (number <= 0 || age(number).written <= ended.step) continue;
        age(number).is_clobbered = true;
        age(number).clobbering_call = ended.call;
    }
}

bool ConventionChecker::report_clobbered(Register number) {
    return findings_.error("clobbered", [&] {
        const debug::Info& debug = machine_.program.debug;
        const std::string name = register_name(number);
        Finding finding{
            .diagnostic = {.message =
                               name + " is read, but a call has overwritten it and nobody restored it"},
            .cause = age(number).written - 1};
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
    const bool is_saveloc = pusher != nullptr && info(pusher->opcode).stack == StackUse::pushes_registers;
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
