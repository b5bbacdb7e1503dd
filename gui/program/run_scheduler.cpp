#include "gui/program/run_scheduler.hpp"

#include <chrono>
#include <cmath>

namespace rcma::gui {
namespace {

using namespace std::chrono_literals;
using Clock = std::chrono::steady_clock;

// Repeats the work for that long, or until it gives false. Gives true if there is more to do.
template <typename Work>
bool work_for(Clock::duration time, Work work) {
    const Clock::time_point end = Clock::now() + time;
    while (work()) {
        if (Clock::now() >= end) return true;
    }
    return false;
}

}  // namespace

// Gives the time at which the next step is due.
double RunScheduler::take_due_steps(DebugRun& run, double rate, double now) {
    // After a long stall the run does not try to catch up, and a run that has just started takes a step at
    // once.
    const double elapsed = last_step_time_ ? std::min(now - *last_step_time_, 0.1 + 1 / rate) : 1 / rate;
    const double due = std::floor(elapsed * rate + 0.001);
    if (due > 0) run.work(static_cast<StepCount>(due));
    // The time that was not enough for another step counts towards the next.
    last_step_time_ = now - (elapsed - due / rate);
    return *last_step_time_ + 1 / rate;
}

std::optional<double> RunScheduler::work(DebugRun& run, std::optional<double> rate, double now) {
    double next_time = now;
    if (rate && run.runs_freely()) {
        next_time = take_due_steps(run, *rate, now);
    } else {
        last_step_time_.reset();
        // A seek gets longer, so that the steps on its way do not flicker past.
        work_for(run.runs_freely() ? 25ms : 80ms, [&] { return run.work(slice); });
    }
    const bool is_timeline_growing = work_for(12ms, [&] { return run.scout(slice); });
    if (is_timeline_growing) return 0;
    if (run.state() != RunState::running) return std::nullopt;
    return std::max(next_time - now, 0.0);
}

}  // namespace rcma::gui
