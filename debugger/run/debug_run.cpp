#include "debugger/run/debug_run.hpp"

namespace rcma {

DebugRun::DebugRun(const Compilation& compiled, TypedInput input, const DebugRunOptions& options)
    : program_(compiled.program),
      analysis_(compiled.analysis),
      index_(*program_),
      lines_(*program_),
      options_(options),
      console_(std::move(input)),
      machine_(*program_, console_, options.machine),
      observer_(machine_, index_),
      history_(machine_, observer_.state(), observer_.dirty_pages(), options.history),
      breakpoints_(watch_scope(), lines_),
      timeline_(std::in_place, index_, console_.input(), changes_, options.machine, options.engine),
      seeker_(machine_, observer_, history_, lines_, breakpoints_, changes_, options.engine) {
    console_.take_positions_from(machine_.library);
}

void DebugRun::give_input(std::string_view text, bool closes) {
    if (console_.type(text, closes) && is_waiting()) machine_.status = Status::running;
}

Result<Success> DebugRun::change_value(std::string_view text, int depth) {
    const Result<TypedAssignment> parts = split_assignment(text);
    if (!parts) return parts.problem();
    const Result<ScalarPlace> place = read_place(parts->left, watch_scope(), view(), frame_at(view(), depth));
    return place ? change_value(*place, *parts, depth) : place.problem();
}

Result<Success> DebugRun::change_value(const ScalarPlace& place, const TypedAssignment& text, int depth) {
    if (state() == RunState::ended) return Failure{"the run has ended; step back first"};
    const Result<TypedValue> value =
        read_value(text.right, place.type, watch_scope(), view(), frame_at(view(), depth));
    if (!value) return value.problem();
    const StepCount step = machine_.steps;
    changes_.add({step, place.place, *value, text.left + " = " + text.right});
    // An instruction that has faulted or waited may have left traces, so the step is reached afresh.
    pause();
    history_.forget_from(step + 1);
    seeker_.restore(step);
    seek(step);
    finish();
    forget_the_future();
    return Success{};
}

void DebugRun::undo_changes() {
    if (changes().empty()) return;
    const StepCount first = changes().front().step;
    const StepCount now = machine_.steps;
    pause();
    changes_.clear();
    history_.forget_from(first);
    seeker_.restore(std::min(first, now));
    seek(std::min(first, now));
    finish();
    forget_the_future();
}

void DebugRun::forget_the_future() {
    ++revision_;
    console_.forget_the_future();
    seeker_.forget_later_findings();
    timeline_.emplace(index_, console_.input(), changes_, options_.machine, options_.engine);
}

bool DebugRun::work(StepCount budget) {
    seeker_.work(budget);
    return is_busy();
}

void DebugRun::finish() {
    constexpr StepCount slice = 1'000'000;
    while (work(slice)) {
    }
}

}  // namespace rcma
