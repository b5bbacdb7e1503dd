// Gives the run its share of each frame, at the speed that the slider sets.
#pragma once

#include "debugger/run/debug_run.hpp"

namespace rcma::gui {

class RunScheduler {
public:
    // The clock is read after so many steps, for which the step engine takes about a millisecond.
    static constexpr StepCount slice = 50'000;

    // `rate` is in steps a second, and is missing for full speed. Gives the seconds until there is more to
    // do, or nothing if there is not.
    std::optional<double> work(DebugRun& run, std::optional<double> rate, double now);

private:
    double take_due_steps(DebugRun& run, double rate, double now);

    std::optional<double> last_step_time_;
};

}  // namespace rcma::gui
