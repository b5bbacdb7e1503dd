#include "debugger/run/session.hpp"

#include <algorithm>

#include "vm/step_engine.hpp"

namespace rcma {
namespace {

// A long seek leaves a checkpoint this far before its end.
constexpr StepCount nearby_distance = 4096;

// The tracker, and after it the question whether to stop.
template <typename Check>
struct Watcher {
    Tracker& tracker;
    Check& stops_here;
    bool has_stopped = false;

    bool before(const Instruction& ir) { return tracker.before(ir); }
    bool after(const Instruction& ir, Address address) {
        tracker.after(ir, address);
        has_stopped = stops_here();
        return !has_stopped;
    }
    HostObserver* host_observer() { return tracker.host_observer(); }
};

}  // namespace

Session::Session(std::shared_ptr<const Program> loaded, TypedInput input, const SessionOptions& options)
    : program(std::move(loaded)),
      index(*program),
      console(std::move(input)),
      machine(*program, console, options.machine),
      tracker(machine, index),
      history(machine, tracker, options.history),
      stops(*program),
      timeline(index, console.input, options.machine) {
    console.follow(machine.library);
}

void Session::start(Goal goal) {
    pause();
    notice_.clear();
    goal.origin = machine.steps;
    // Compiled code starts outside any call, and stepping over the program's only call would help nobody.
    goal.depth = std::max(depth(), program->debug.is_compiled() ? 1 : 0);
    goal_ = std::move(goal);
    if (goal_.kind == Goal::Kind::forward) tracker.findings.pass_stop();
    tracker.findings.forget_stop();
    tracker.findings.stops_at_errors = goal_.kind == Goal::Kind::forward;
    if (goal_.kind == Goal::Kind::backward) search_before(machine.steps + (goal_.written ? 1 : 0));
}

void Session::move(Stride stride, Direction direction) {
    if (stride == Stride::instruction && direction == Direction::backward) {
        const StepCount from = goal_.kind == Goal::Kind::seek ? goal_.end : machine.steps;
        return seek(std::max<StepCount>(from, 1) - 1);
    }
    start({direction == Direction::forward ? Goal::Kind::forward : Goal::Kind::backward, stride});
}

void Session::run_to(std::vector<Address> addresses, Direction direction) {
    start({.kind = direction == Direction::forward ? Goal::Kind::forward : Goal::Kind::backward,
           .addresses = std::move(addresses)});
}

void Session::seek(StepCount step) {
    start({});
    set_seek(step);
}

void Session::find_writer(Place place) {
    start({.kind = Goal::Kind::backward, .written = place});
}

void Session::set_seek(StepCount step) {
    goal_ = {.kind = Goal::Kind::seek, .end = step};
    if (step < machine.steps || history.latest(step) > machine.steps) history.restore(step);
}

// A search that is cut short rests at the checkpoint that it had gone back to.
void Session::pause() {
    if (goal_.kind == Goal::Kind::backward && machine.steps > goal_.begin) history.restore(goal_.begin);
    goal_ = {};
}

void Session::give_input(std::string_view text, bool closes) {
    if (console.input.is_closed) return;
    console.input.text += text;
    console.input.is_closed = closes;
    if (is_waiting()) machine.status = Status::running;
}

bool Session::is_at_goal() const {
    const bool has_left = depth() < goal_.depth && stops.is_user_code(machine.pc);
    const bool is_forward = goal_.kind == Goal::Kind::forward;
    switch (goal_.stride) {
    case Stride::instruction: return true;
    case Stride::into: return stops.is_boundary(machine.pc) || (is_forward && has_left);
    case Stride::over:
        return (stops.is_boundary(machine.pc) && depth() <= goal_.depth) || (is_forward && has_left);
    case Stride::out: return has_left;
    case Stride::run: break;
    }
    return std::find(goal_.addresses.begin(), goal_.addresses.end(), machine.pc) != goal_.addresses.end();
}

bool Session::should_stop() {
    if (goal_.written) return tracker.has_just_written(*goal_.written);
    if (stops.may_stop(machine.pc)) {
        if (std::optional<std::string> reason = stops.reason(tracker)) {
            notice_ = std::move(*reason);
            return true;
        }
    }
    if (!is_at_goal()) return false;
    notice_.clear();
    return true;
}

template <typename Check>
void Session::advance(StepCount limit, Check stops_here) {
    Watcher<Check> watcher{tracker, stops_here};
    while (machine.steps < limit && !watcher.has_stopped) {
        const StepCount due = history.next_due();
        const StepCount stretch = due > machine.steps ? std::min(limit, due) : limit;
        run_steps(machine, stretch, watcher);
        if (machine.steps < stretch || machine.status != Status::running) break;
        if (machine.steps >= due) history.record();
    }
}

void Session::work_forward(StepCount budget) {
    bool has_arrived = false;
    advance(machine.steps + budget, [&] { return has_arrived = should_stop(); });
    if (has_arrived || machine.has_ended() || tracker.findings.stop() != nullptr) goal_ = {};
}

void Session::work_seek(StepCount budget) {
    const bool is_far = goal_.end - machine.steps > 2 * nearby_distance;
    const StepCount station = is_far ? goal_.end - nearby_distance : goal_.end;
    advance(machine.steps + std::min(budget, station - machine.steps), [] { return false; });
    if (is_far && machine.steps == station && machine.status == Status::running) history.record_nearby();
    if (machine.steps == goal_.end || machine.has_ended()) goal_ = {};
}

void Session::search_before(StepCount end) {
    if (end == 0) {
        notice_ = goal_.written ? "Nothing has written there yet." : "This is the start of the run.";
        return set_seek(goal_.written ? goal_.origin : 0);
    }
    history.restore(end - 1);
    goal_.begin = machine.steps;
    goal_.end = end;
    if (should_stop()) goal_.found = machine.steps;
}

void Session::work_backward(StepCount budget) {
    advance(std::min(machine.steps + budget, goal_.end - 1), [&] {
        if (should_stop()) goal_.found = machine.steps;
        return false;
    });
    if (machine.steps < goal_.end - 1 && machine.status == Status::running) return;
    if (!goal_.found) return search_before(goal_.begin);
    if (goal_.written) notice_ = "The next instruction is the one that wrote it.";
    set_seek(*goal_.found - (goal_.written ? 1 : 0));
}

bool Session::work(StepCount budget) {
    switch (goal_.kind) {
    case Goal::Kind::none: break;
    case Goal::Kind::forward: work_forward(budget); break;
    case Goal::Kind::backward: work_backward(budget); break;
    case Goal::Kind::seek: work_seek(budget); break;
    }
    return is_busy();
}

void Session::finish() {
    constexpr StepCount slice = 1'000'000;
    while (work(slice)) {
    }
}

}  // namespace rcma
