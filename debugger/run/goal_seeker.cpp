#include "debugger/run/goal_seeker.hpp"

#include <algorithm>
#include <utility>

#include "text/assertion.hpp"

namespace rcma {
namespace {

// A long replay leaves a checkpoint this far before its end.
constexpr StepCount nearby_distance = 4096;

}  // namespace

GoalSeeker::GoalSeeker(Machine& machine, CheckedRunObserver& observer, History& history,
                       const LineTable& lines, const BreakpointTable& breakpoints, const Changes& changes,
                       const traces::Options& engine)
    : machine_(machine),
      observer_(observer),
      history_(history),
      lines_(lines),
      breakpoints_(breakpoints),
      changes_(changes),
      searching_engine_(machine, observer, engine),
      seeking_engine_(machine, observer, engine) {}

void GoalSeeker::make_changes() {
    changes_.for_each_at(machine_.steps, [&](const Change& change) {
        change.make(machine_);
        observer_.note_change(change);
    });
}

void GoalSeeker::restore(StepCount step) {
    history_.restore(step);
    make_changes();
}

void GoalSeeker::forget_later_findings() {
    observer_.findings().forget_from(machine_.steps);
    observer_.overflow().look_everywhere();
    searching_engine_.forget_traces();
    seeking_engine_.forget_traces();
}

void GoalSeeker::move(Stride stride, Direction direction) {
    if (stride == Stride::instruction && direction == Direction::backward) {
        // Steps back add up, even if the one before has not arrived yet.
        const StepCount from = phase_ == Phase::seeking ? sought_step_ : machine_.steps;
        return seek(std::max<StepCount>(from, 1) - 1);
    }
    start({.stride = stride}, direction);
}

void GoalSeeker::run_to(std::vector<Address> addresses, Direction direction) {
    start({.addresses = std::move(addresses)}, direction);
}

void GoalSeeker::seek(StepCount step) {
    begin_command(/*goes_forward=*/false);
    start_seeking(step);
}

void GoalSeeker::find_writer(Watchpoint watched) {
    start({.written = std::move(watched)}, Direction::backward);
}

// A search that is cut short rests at the checkpoint that it had gone back to.
void GoalSeeker::drop_goal() {
    if (phase_ == Phase::searching_backward && machine_.steps > stretch_.begin) restore(stretch_.begin);
    phase_ = Phase::idle;
}

// Only a command that goes forward stops at the checker's errors; a replay must get past them.
void GoalSeeker::begin_command(bool goes_forward) {
    drop_goal();
    stop_reason_.reset();
    Findings& findings = observer_.findings();
    if (goes_forward) {
        findings.pass_stop();
    } else {
        findings.forget_stop();
    }
    findings.set_stops_at_errors(goes_forward);
}

void GoalSeeker::start(Goal goal, Direction direction) {
    begin_command(direction == Direction::forward);
    goal_ = std::move(goal);
    goal_.start_step = machine_.steps;
    // Compiled code starts outside any call, and stepping over the program's only call would help nobody.
    goal_.start_depth = std::max(depth(), machine_.program.debug.has_source_info ? 1 : 0);
    if (direction == Direction::forward) {
        phase_ = Phase::forward;
    } else {
        // Going back must leave the present step, but the writer may be the instruction that has just run.
        search_before(machine_.steps + (goal_.written ? 1 : 0));
    }
}

void GoalSeeker::start_seeking(StepCount step) {
    phase_ = Phase::seeking;
    sought_step_ = step;
    const bool is_checkpoint_closer = history_.latest(step) > machine_.steps;
    if (step < machine_.steps || is_checkpoint_closer) restore(step);
}

// Begins to search a stretch up to `end`, which reaches back no further than the last checkpoint. A step back
// by line looks at every step and mostly finds its goal soon, so its stretches start short and grow.
void GoalSeeker::search_before(StepCount end) {
    if (end == 0) {
        stop_reason_ =
            StopReason{goal_.written ? StopReason::Kind::never_written : StopReason::Kind::start_of_run};
        return start_seeking(goal_.written ? goal_.start_step : 0);
    }
    phase_ = Phase::searching_backward;
    restore(end - 1);
    RCMA_ASSERT(machine_.steps < end, "each stretch of a backward search lies before the last");
    const StepCount searched = std::max(goal_.start_step, end) - end;
    const StepCount length = goal_.stride == Stride::run ? no_limit : nearby_distance + 3 * searched;
    stretch_ = {.begin = end - std::min(length, end - machine_.steps), .end = end};
}

// Stepping into each line stops here, so going back does too, and retraces the same steps.
bool GoalSeeker::has_left_users_function() const {
    const RunView& run = observer_.view();
    return run.has_just_returned() && lines_.is_user_code(run.last_operands().address) &&
           lines_.is_user_code(machine_.pc);
}

bool GoalSeeker::is_at_goal() const {
    const Address pc = machine_.pc;
    const bool is_in_caller = depth() < goal_.start_depth && lines_.is_user_code(pc);
    // A step forward that returns ends at once, in the middle of the caller's statement.
    const bool has_returned = is_in_caller && phase_ == Phase::forward;
    switch (goal_.stride) {
    case Stride::instruction: return true;
    case Stride::into: return lines_.starts_statement(pc) || has_returned || has_left_users_function();
    case Stride::over: return (lines_.starts_statement(pc) && depth() <= goal_.start_depth) || has_returned;
    case Stride::out: return is_in_caller;
    case Stride::run: break;
    }
    return std::find(goal_.addresses.begin(), goal_.addresses.end(), pc) != goal_.addresses.end();
}

// Whether the command may end at the present step. If so, this also notes the reason.
bool GoalSeeker::should_stop() {
    if (goal_.written) return goal_.written->was_written(observer_.view());
    if (breakpoints_.may_stop(machine_.pc)) {
        if (std::optional<StopReason> reason = breakpoints_.reason_to_stop(observer_.view())) {
            stop_reason_ = std::move(reason);
            return true;
        }
    }
    if (!is_at_goal()) return false;
    stop_reason_.reset();
    return true;
}

// Names each step at which should_stop() could be true.
Stops GoalSeeker::possible_stops() const {
    Stops stops;
    if (goal_.written) {
        goal_.written->add_stops(stops, machine_.program.debug);
        return stops;
    }
    breakpoints_.add_stops(stops);
    stops.addresses.insert(stops.addresses.end(), goal_.addresses.begin(), goal_.addresses.end());
    switch (goal_.stride) {
    case Stride::instruction:
    case Stride::into: stops.depth = std::numeric_limits<int>::max(); break;
    case Stride::over: stops.depth = goal_.start_depth; break;
    case Stride::out: stops.depth = goal_.start_depth - 1; break;
    case Stride::run: break;
    }
    return stops;
}

// Runs up to the step `limit` or until `stops_here` is true, and records the checkpoints that fall due.
void GoalSeeker::advance(CheckedEngine& engine, StepCount limit, const Check& stops_here) {
    for (bool has_stopped = false; machine_.steps < limit && !has_stopped;) {
        const StepCount due = history_.next_due();
        const StepCount change = changes_.next_after(machine_.steps);
        const StepCount until = std::min({limit, due, change});
        has_stopped = engine.run(until, stops_here);
        if (machine_.steps == change) make_changes();
        if (machine_.steps < until || machine_.status != Status::running) break;
        if (machine_.steps >= due) history_.record();
    }
}

// Whoever goes far is likely to step back next, so a long replay halts once on the way for a checkpoint.
void GoalSeeker::replay(CheckedEngine& engine, StepCount end, StepCount budget, const Check& look) {
    const bool is_far = end - machine_.steps > 2 * nearby_distance;
    const StepCount halt = is_far ? end - nearby_distance : end;
    advance(engine, machine_.steps + std::min(budget, halt - machine_.steps), look);
    if (is_far && machine_.steps == halt && machine_.status == Status::running) history_.record_nearby();
}

// The user may set a breakpoint between two slices.
void GoalSeeker::work_forward(StepCount budget) {
    bool has_arrived = false;
    searching_engine_.set_stops(possible_stops());
    advance(searching_engine_, machine_.steps + budget, [&] { return has_arrived = should_stop(); });
    if (has_arrived || machine_.has_ended() || observer_.findings().stop() != nullptr) phase_ = Phase::idle;
}

void GoalSeeker::work_backward(StepCount budget) {
    if (machine_.steps < stretch_.begin)
        return replay(seeking_engine_, stretch_.begin, budget, [] { return false; });
    const auto look = [&] {
        if (should_stop()) stretch_.last_match = machine_.steps;
        return false;
    };
    if (!std::exchange(stretch_.has_begun, true)) look();
    const StepCount last_step = stretch_.end - 1;
    searching_engine_.set_stops(possible_stops());
    replay(searching_engine_, last_step, budget, look);
    if (machine_.steps < last_step && machine_.status == Status::running) return;
    if (!stretch_.last_match) return search_before(stretch_.begin);
    if (!goal_.written) return start_seeking(*stretch_.last_match);
    stop_reason_ = StopReason{StopReason::Kind::writer_found};
    start_seeking(*stretch_.last_match - 1);
}

void GoalSeeker::work_seeking(StepCount budget) {
    RCMA_ASSERT(machine_.steps <= sought_step_, "a seek starts at or before its step");
    replay(seeking_engine_, sought_step_, budget, [] { return false; });
    if (machine_.steps == sought_step_ || machine_.has_ended()) phase_ = Phase::idle;
}

void GoalSeeker::work(StepCount budget) {
    switch (phase_) {
    case Phase::idle: break;
    case Phase::forward: work_forward(budget); break;
    case Phase::searching_backward: work_backward(budget); break;
    case Phase::seeking: work_seeking(budget); break;
    }
}

}  // namespace rcma
