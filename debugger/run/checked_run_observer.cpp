#include "debugger/run/checked_run_observer.hpp"

#include "debugger/checker/explanations.hpp"
#include "text/assertion.hpp"

namespace rcma {

CheckedRunObserver::CheckedRunObserver(Machine& machine, const ProgramIndex& index)
    : machine_(machine),
      dirty_pages_(machine),
      state_(machine, dirty_pages_),
      view_(machine, index, state_),
      findings_(machine),
      has_source_info_(machine.program.debug.has_source_info),
      memory_(machine, state_.calls, state_.shadows, findings_),
      convention_(machine, state_.calls, state_.ages, findings_, index.named_registers()),
      overflow_(machine.program, findings_),
      formats_(machine, state_.calls, findings_) {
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

void CheckedRunObserver::wrote(Cell address, Cell count, Cell source, NumberKind kind) {
    state_.kinds.note_host_write(address, count, source, kind);
    dirty_pages_.mark(address, count);
    state_.last.note_host_write({address, count});
    if (has_source_info_) {
        memory_.wrote(address, count, source);
    } else {
        state_.shadows.fill(address, count, Content::plain);
    }
}

void CheckedRunObserver::note_change(const Change& change) {
    const Place& place = change.place;
    state_.kinds.note_change(place, change.value.number.kind);
    if (!place.is_register) {
        dirty_pages_.mark(place.number);
        state_.shadows.store(place.number, change.value.shadow);
    } else if (has_source_info_) {
        state_.shadows[static_cast<Register>(place.number)] = change.value.shadow;
    } else {
        state_.ages[static_cast<Register>(place.number)] = {.written = std::max<StepCount>(machine_.steps, 1),
                                                            .writer = machine_.pc};
    }
}

void CheckedRunObserver::report_what_is_left() {
    memory_.report_leaks();
    for (const auto& [number, stream] : machine_.library.streams) {
        const bool is_own_file = number > standard_error && stream.device == OpenStream::Device::file;
        if (is_own_file && !machine_.library.folder[stream.file].is_removed)
            findings_.add_warning("unclosed-file", explain_unclosed_file(machine_, stream));
    }
}

}  // namespace rcma
