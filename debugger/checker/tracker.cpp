#include "debugger/checker/tracker.hpp"

#include <algorithm>

#include "vm/step_engine.hpp"

namespace rcma {
namespace {

constexpr Cell page_size = PagedArray<Cell>::page_size;

bool overlap(const Extent& written, const Place& place) {
    return written.count > 0 && written.first < place.number + place.count &&
           place.number < written.first + written.count;
}

}  // namespace

std::size_t TrackedState::bytes_beyond(const TrackedState& other) const {
    return calls.bytes_beyond(other.calls) + shadows.bytes_beyond(other.shadows) +
           ages.saved.bytes_beyond(other.ages.saved) + ages.saved_at.bytes_beyond(other.ages.saved_at) +
           ages.registers.size() * sizeof(RegisterAges::Age);
}

Tracker::Tracker(const Machine& running, const ProgramIndex& program_index)
    : machine(running),
      index(program_index),
      state{{}, ShadowMemory(running)},
      findings(running),
      dirty_pages(running.store.size() / page_size + 1),
      is_compiled_(running.program.debug.is_compiled()),
      memory_(running, state.calls, state.shadows, findings),
      convention_(running, state.calls, state.ages, findings, index.named_registers()) {
    for (const debug::InstructionInfo& instruction : machine.program.debug.instructions)
        may_overflow_.push_back(!instruction.may_wrap);
    for (const InitialCell& cell : machine.program.data) {
        if (machine.store.contains(cell.address)) mark_dirty(cell.address, 1);
    }
}

void Tracker::note_cells(const Instruction& ir, Address address) {
    switch (ir.opcode) {
    case Opcode::store: dirty_pages[static_cast<Bits>(next_.i) / page_size] = 1; return;
    case Opcode::copy:
    case Opcode::clear: return mark_dirty(next_.i, ir.constant);
    case Opcode::alloc:
    case Opcode::allocr:
        if (!is_compiled_) state.calls.note_allocation(next_.sp + 1, machine.sp + 1);
        return;
    default: mark_dirty(next_.sp + 1, machine.sp - next_.sp); state.calls.note(machine, ir, address);
    }
}

void Tracker::mark_dirty(Cell address, Cell count) {
    if (count <= 0) return;
    const auto last = static_cast<std::size_t>(address + count - 1) / page_size;
    for (auto page = static_cast<std::size_t>(address) / page_size; page <= last; ++page)
        dirty_pages[page] = 1;
}

void Tracker::wrote(Cell address, Cell count, Cell source) {
    mark_dirty(address, count);
    state.host_writes.push_back({address, count});
    if (is_compiled_) memory_.wrote(address, count, source);
    if (!is_compiled_) state.shadows.fill(address, count, Content::plain);
}

void Tracker::report_overflow(const Instruction& ir) {
    may_overflow_[machine.pc] = false;
    findings.warning("overflow", [&] { return explain_overflow(ir.opcode, next_.j, next_.k); });
}

Footprint Tracker::last_footprint() const {
    if (state.last.address < 0) return {};
    return footprint_of(machine.program.code[state.last.address], state.last);
}

bool Tracker::has_just_written(const Place& place) const {
    const Footprint footprint = last_footprint();
    if (place.is_register) return overlap(footprint.registers_written, place);
    if (state.last.address < 0 || machine.program.code[state.last.address].opcode != Opcode::host)
        return overlap(footprint.cells_written, place);
    return std::any_of(state.host_writes.begin(), state.host_writes.end(),
                       [&](const Extent& each) { return overlap(each, place); });
}

Shadow Tracker::shadow_of(const Place& place) const {
    Shadow shadow;
    const auto number = static_cast<Register>(place.number);
    if (is_compiled_ && place.is_register) return state.shadows[number];
    if (is_compiled_) state.shadows.load(shadow, place.number);
    if (is_compiled_ || !place.is_register) return shadow;
    const RegisterAges::Age& age = convention_.age_of(number);
    if (age.written == 0 && machine.registers[number] == 0) shadow.content = Content::untouched;
    if (age.clobbering_call >= 0) shadow.content = Content::unset;
    return shadow;
}

Frame frame_at(const Tracker& tracker, int depth) {
    const CallLog& calls = tracker.state.calls;
    if (depth >= calls.depth()) return innermost_frame(tracker.machine);
    const Activation& callee = calls[depth + 1];
    const std::optional<Frame> frame = caller_of(tracker.machine, callee.fp);
    if (frame && frame->pc == callee.call) return *frame;
    return {calls[depth].fp, callee.call, tracker.machine.program.debug.function_at(callee.call), false};
}

void run_tracked(Machine& machine, StepCount limit, Tracker& tracker) {
    run_steps(machine, limit, tracker);
}

}  // namespace rcma
