#include "debugger/run/checked_run_observer.hpp"

#include "text/assertion.hpp"
#include "vm/step_engine.hpp"

namespace rcma {

CheckedRunObserver::CheckedRunObserver(Machine& machine, const ProgramIndex& index)
    : machine_(machine),
      state_(machine),
      view_(machine, index, state_),
      dirty_pages_(machine),
      findings_(machine),
      has_source_info_(machine.program.debug.has_source_info),
      memory_(machine, state_.calls, state_.shadows, findings_),
      convention_(machine, state_.calls, state_.ages, findings_, index.named_registers()),
      overflow_(machine.program, findings_) {
    RCMA_ASSERT(machine.steps == 0, "a run is observed from its start");
}

void CheckedRunObserver::note_stack(const Instruction& ir, Address address) {
    switch (info(ir.opcode).stack) {
    case StackUse::pushes_registers:
    case StackUse::pushes_fp:
    case StackUse::pushes_pc: dirty_pages_.mark(operands_.sp + 1, machine_.sp - operands_.sp); break;
    case StackUse::allocates:
        // In compiled code the debug information says what those cells are.
        if (!has_source_info_) state_.calls.note_allocation(operands_.sp + 1, machine_.sp + 1);
        break;
    case StackUse::pops_registers:
    case StackUse::pops_frame:
    case StackUse::releases:
    case StackUse::none: break;
    }
    state_.calls.note(machine_, ir, address);
}

void CheckedRunObserver::wrote(Cell address, Cell count, Cell source) {
    dirty_pages_.mark(address, count);
    state_.last.note_host_write({address, count});
    if (has_source_info_) {
        memory_.wrote(address, count, source);
    } else {
        state_.shadows.fill(address, count, Content::plain);
    }
}

void run_checked(Machine& machine, StepCount limit, CheckedRunObserver& observer) {
    run_steps(machine, limit, observer);
}

}  // namespace rcma
