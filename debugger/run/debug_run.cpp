#include "debugger/run/debug_run.hpp"

namespace rcma {

DebugRun::DebugRun(const Compilation& compiled, TypedInput input, const DebugRunOptions& options)
    : program_(compiled.program),
      analysis_(compiled.analysis),
      index_(*program_),
      lines_(*program_),
      console_(std::move(input)),
      machine_(*program_, console_, options.machine),
      observer_(machine_, index_),
      history_(machine_, observer_.state(), observer_.dirty_pages(), options.history),
      breakpoints_(watch_scope(), lines_),
      timeline_(index_, console_.input(), options.machine),
      seeker_(machine_, observer_, history_, lines_, breakpoints_) {
    console_.take_positions_from(machine_.library);
}

void DebugRun::give_input(std::string_view text, bool closes) {
    if (console_.type(text, closes) && is_waiting()) machine_.status = Status::running;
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
