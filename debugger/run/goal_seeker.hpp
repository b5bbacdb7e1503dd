// Moves a run to where a command wants it, forward or backward, a slice at a time.
//
// The machine only runs forward. To reach an earlier step, it goes back to a checkpoint and replays.
// To go back to "the last step at which something held", it replays a stretch that ends at the present step
// and remembers the last step that qualified. If none did, it tries the stretch before that one, and so
// on. Then it seeks the step that it has found.
#pragma once

#include "debugger/run/breakpoint_table.hpp"
#include "debugger/run/checked_engine.hpp"
#include "debugger/run/history.hpp"

namespace rcma {

// How far one command goes.
enum class Stride {
    instruction,
    into,  // To the next statement, also in a called function.
    over,  // To the next statement of this call or of a caller.
    out,   // To the caller.
    run,   // Until something stops the run.
};
enum class Direction { forward, backward };

class GoalSeeker {
public:
    GoalSeeker(Machine& machine, CheckedRunObserver& observer, History& history, const LineTable& lines,
               const BreakpointTable& breakpoints, const Changes& changes, const traces::Options& engine);

    // Each of these replaces the goal. DebugRun says what they do.
    void move(Stride stride, Direction direction);
    void run_to(std::vector<Address> addresses, Direction direction);
    void seek(StepCount step);
    void find_writer(Watchpoint watched);
    void drop_goal();

    // Makes the user's changes that belong to the present step.
    void make_changes();
    // Goes to the last checkpoint at or before that step.
    void restore(StepCount step);

    // The run takes another way from the present step on, where the checker must find everything anew.
    void forget_later_findings();

    // Runs at most `budget` instructions towards the goal.
    void work(StepCount budget);

    bool has_goal() const { return phase_ != Phase::idle; }
    // Whether it goes forward with no goal but whatever stops the run.
    bool runs_freely() const {
        return phase_ == Phase::forward && goal_.stride == Stride::run && goal_.addresses.empty();
    }
    const std::optional<StopReason>& stop_reason() const { return stop_reason_; }

private:
    enum class Phase { idle, forward, searching_backward, seeking };

    // What a step must be like for the command to end there.
    struct Goal {
        Stride stride = Stride::run;
        std::vector<Address> addresses;     // A run also ends at any of these.
        std::optional<Watchpoint> written;  // If this is set, only a write to it counts.
        int start_depth = 0;
        StepCount start_step = 0;
    };

    // The steps [begin, end) that a backward search is replaying.
    struct Stretch {
        StepCount begin = 0;
        StepCount end = 0;
        bool has_begun = false;  // Until then the run is on its way to `begin`.
        std::optional<StepCount> last_match;
    };

    void begin_command(bool goes_forward);
    void start(Goal goal, Direction direction);
    void start_seeking(StepCount step);
    void search_before(StepCount end);

    int depth() const { return observer_.view().calls.depth(); }
    bool has_left_users_function() const;
    bool is_at_goal() const;
    bool should_stop();
    Stops possible_stops() const;

    using Check = std::function<bool()>;
    void advance(CheckedEngine& engine, StepCount limit, const Check& stops_here);
    void replay(CheckedEngine& engine, StepCount end, StepCount budget, const Check& look);
    void work_forward(StepCount budget);
    void work_backward(StepCount budget);
    void work_seeking(StepCount budget);

    Machine& machine_;
    CheckedRunObserver& observer_;
    History& history_;
    const LineTable& lines_;
    const BreakpointTable& breakpoints_;
    const Changes& changes_;
    // Traces are built for certain stops. A seek has none, so it keeps its own.
    CheckedEngine searching_engine_;
    CheckedEngine seeking_engine_;

    Phase phase_ = Phase::idle;
    Goal goal_;
    Stretch stretch_;
    StepCount sought_step_ = 0;
    std::optional<StopReason> stop_reason_;
};

}  // namespace rcma
