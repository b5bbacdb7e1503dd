#include "debugger/observed/run_view.hpp"

namespace rcma {

Shadow RunView::shadow_of(const Place& place) const {
    const bool has_source_info = machine.program.debug.has_source_info;
    Shadow shadow;
    if (!place.is_register) {
        if (has_source_info) state_.shadows.load(shadow, place.number);
        return shadow;
    }
    const auto number = static_cast<Register>(place.number);
    if (has_source_info) return state_.shadows[number];
    const RegisterAges::Age& age = state_.ages[number];
    if (age.written == 0 && machine.registers[number] == 0) shadow.content = Content::unused_register;
    if (age.is_clobbered) shadow.content = Content::uninitialised_value;
    return shadow;
}

Frame frame_at(const RunView& run, int depth) {
    if (depth >= run.calls.depth()) return innermost_frame(run.machine);
    const Activation& callee = run.calls[depth + 1];
    const std::optional<Frame> frame = caller_of(run.machine, callee.fp);
    if (frame && frame->pc == callee.call) return *frame;
    // The program has overwritten its return address or old FP. The call log still knows them, though
    // not where the caller's registers wait.
    return {.fp = run.calls[depth].fp,
            .pc = callee.call,
            .function = run.machine.program.debug.function_at(callee.call),
            .is_innermost = false};
}

}  // namespace rcma
