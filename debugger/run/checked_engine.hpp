// Runs a machine under the checked run's observer, many times faster than the step engine alone would.
//
// Hot code runs as traces, whose instruments do what the observer would do as long as nothing is wrong.
// Everything else is left to the step engine and the observer, which are the definition.
#pragma once

#include "debugger/instruments/stop_instrument.hpp"
#include "debugger/run/checked_run_observer.hpp"
#include "vm/traces/engine.hpp"

namespace rcma {

class CheckedEngine {
public:
    CheckedEngine(Machine& machine, CheckedRunObserver& observer, const traces::Options& options);
    CheckedEngine(const CheckedEngine&) = delete;
    CheckedEngine& operator=(const CheckedEngine&) = delete;

    // Runs until the machine has taken `limit` steps in all, or stops.
    void run(StepCount limit) {
        run(limit, [] { return false; });
    }
    // This also ends where `stops_here` is true, and gives whether it has. That is asked after some steps
    // only, but always after those that the stops name.
    bool run(StepCount limit, const std::function<bool()>& stops_here);
    void set_stops(Stops stops);
    void forget_traces() { engine_.forget_traces(); }

    StepCount traced_steps() const { return engine_.traced_steps(); }

private:
    traces::Instruments make_instruments();

    Machine& machine_;
    CheckedRunObserver& observer_;
    Stops stops_;
    std::vector<std::unique_ptr<traces::Instrument>> instruments_;
    traces::Engine engine_;
};

}  // namespace rcma
