#include "debugger/run/run_state.hpp"

#include <fmt/core.h>

#include "text/assertion.hpp"

namespace rcma {

RunState run_state(const Machine& machine, const Findings* findings, bool has_goal) {
    if (machine.status == Status::waiting) return RunState::waiting_for_input;
    if (has_goal) return RunState::running;
    if (findings != nullptr && findings->stop() != nullptr) return RunState::stopped_by_checker;
    if (machine.status == Status::faulted) return RunState::faulted;
    return machine.has_ended() ? RunState::ended : RunState::paused;
}

std::string describe(const StopReason& reason) {
    const std::string& condition = reason.breakpoint.condition;
    switch (reason.kind) {
    case StopReason::Kind::breakpoint:
        return condition.empty() ? "Breakpoint." : fmt::format("Breakpoint: {}.", condition);
    case StopReason::Kind::broken_condition:
        return fmt::format("Breakpoint: cannot tell whether {}: {}.", condition, reason.problem);
    case StopReason::Kind::watchpoint: return fmt::format("Watchpoint: {} was written.", reason.watched);
    case StopReason::Kind::start_of_run: return "This is the start of the run.";
    case StopReason::Kind::writer_found: return "The next instruction is the one that wrote it.";
    case StopReason::Kind::never_written: return "Nothing has written there yet.";
    }
    RCMA_UNREACHABLE("every reason has a sentence");
}

}  // namespace rcma
