#include "gui/pace.hpp"

#include <chrono>
#include <cmath>

namespace rcma::gui {
namespace {

using namespace std::chrono_literals;
using Clock = std::chrono::steady_clock;

constexpr StepCount slice = 20'000;

template <typename Work>
bool work_for(Clock::duration time, Work work) {
    const Clock::time_point end = Clock::now() + time;
    while (work()) {
        if (Clock::now() >= end) return true;
    }
    return false;
}

}  // namespace

std::optional<double> steps_per_second(float speed) {
    if (speed > 0.98F) return std::nullopt;
    return std::round(std::pow(10.0, 4 * speed * speed));
}

std::optional<double> Pace::work(DebugRun& session, float speed, double now) {
    const std::optional<double> rate = session.runs_freely() ? steps_per_second(speed) : std::nullopt;
    if (rate) {
        const double since = last_step_time_ ? std::min(now - *last_step_time_, 0.1 + 1 / *rate) : 1 / *rate;
        const double due = std::floor(since * *rate + 0.001);
        if (due > 0) session.work(static_cast<StepCount>(due));
        last_step_time_ = now - (since - due / *rate);
    } else {
        last_step_time_.reset();
        // A seek gets longer, so that the steps on its way do not flicker past.
        work_for(session.runs_freely() ? 25ms : 80ms, [&] { return session.work(slice); });
    }
    const bool scouts = work_for(12ms, [&] { return session.scout(slice); });
    if (scouts || (session.is_busy() && !rate)) return 0;
    if (!session.is_busy()) return std::nullopt;
    return std::max(last_step_time_.value_or(now) + 1 / rate.value_or(1) - now, 0.0);
}

}  // namespace rcma::gui
