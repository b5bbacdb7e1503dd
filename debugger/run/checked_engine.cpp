#include "debugger/run/checked_engine.hpp"

#include "debugger/instruments/convention_instrument.hpp"
#include "debugger/instruments/kinds_instrument.hpp"
#include "debugger/instruments/memory_instrument.hpp"
#include "debugger/instruments/overflow_instrument.hpp"
#include "debugger/instruments/record_instruments.hpp"
#include "vm/step_engine.hpp"

namespace rcma {

CheckedEngine::CheckedEngine(Machine& machine, CheckedRunObserver& observer, const traces::Options& options)
    : machine_(machine), observer_(observer), engine_(machine, make_instruments(), options) {}

// Each part of the observer has its instrument. The checkers come before the call log, since a `return` must
// still find its call open.
traces::Instruments CheckedEngine::make_instruments() {
    const Program& program = machine_.program;
    ObservedState& state = observer_.state();
    auto dirty_pages = std::make_unique<DirtyPagesInstrument>(observer_.dirty_pages());
    if (program.debug.has_source_info) {
        instruments_.push_back(std::make_unique<MemoryInstrument>(machine_, state.calls, state.shadows,
                                                                  observer_.scopes(), *dirty_pages));
    } else {
        instruments_.push_back(std::make_unique<ConventionInstrument>(program, state.ages));
    }
    instruments_.push_back(std::make_unique<OverflowInstrument>(observer_.overflow()));
    if (state.kinds.is_needed())
        instruments_.push_back(std::make_unique<KindsInstrument>(machine_, state.kinds));
    instruments_.push_back(std::make_unique<CallLogInstrument>(program, state.calls));
    instruments_.push_back(std::move(dirty_pages));
    instruments_.push_back(std::make_unique<LastInstructionInstrument>(state.last));
    instruments_.push_back(std::make_unique<StopInstrument>(program, state.calls, stops_));

    traces::Instruments all;
    for (const auto& each : instruments_) all.push_back(each.get());
    return all;
}

void CheckedEngine::set_stops(Stops stops) {
    std::sort(stops.addresses.begin(), stops.addresses.end());
    if (stops_.depth >= 0 && stops.depth >= 0) stops_.depth = stops.depth;
    if (stops == stops_) return;
    stops_ = std::move(stops);
    engine_.forget_traces();
}

bool CheckedEngine::run(StepCount limit, const std::function<bool()>& stops_here) {
    if (machine_.has_ended()) return false;
    machine_.status = Status::running;
    const CallLog& calls = observer_.view().calls;
    StepCount last_asked = machine_.steps;
    bool has_stopped = false;
    bool is_stuck = false;

    // A trace ends when it comes to one of the addresses, so the step engine's turn starts with the question.
    const traces::TakeStep take_step = [&] {
        if (machine_.steps != last_asked && stops_.has_address(machine_.pc)) has_stopped = stops_here();
        if (has_stopped) return false;
        is_stuck = !step_observed(machine_, observer_);
        if (is_stuck) return false;
        last_asked = machine_.steps;
        has_stopped = stops_here();
        return !has_stopped && calls.depth() > stops_.depth;
    };
    while (machine_.status == Status::running && machine_.steps < limit && !has_stopped && !is_stuck) {
        if (calls.depth() <= stops_.depth) {
            take_step();
        } else {
            engine_.run(limit, take_step);
        }
    }
    return has_stopped;
}

}  // namespace rcma
