// Gives the run its share of each frame, at the speed that the slider sets.
#pragma once

#include "debugger/run/debug_run.hpp"

namespace rcma::gui {

// Nothing for full speed.
std::optional<double> steps_per_second(float speed);

class Pace {
public:
    // Gives the seconds until there is more to do, or nothing if there is not.
    std::optional<double> work(DebugRun& session, float speed, double now);

private:
    std::optional<double> last_step_time_;
};

}  // namespace rcma::gui
