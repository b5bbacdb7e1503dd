// One run of a program in the debugger. It owns the machine and all that watches it, and is the only way
// to move them.
//
// A command only sets a goal. work() then moves towards it a slice at a time, so the window stays
// alive and can pause at any moment.
#pragma once

#include "compiler/compiler.hpp"
#include "debugger/run/goal_seeker.hpp"
#include "debugger/run/timeline.hpp"
#include "vm/engines.hpp"

namespace rcma {

struct DebugRunOptions {
    MachineOptions machine;
    HistoryLimits history;
    traces::Options engine = trace_options(Engine::native);
};

class DebugRun {
public:
    // The compilation must have a program.
    explicit DebugRun(const Compilation& compiled, TypedInput input = {},
                      const DebugRunOptions& options = {});
    DebugRun(const DebugRun&) = delete;
    DebugRun& operator=(const DebugRun&) = delete;

    // These two stop at breakpoints and watchpoints on the way. Going forward from a finding passes it.
    void move(Stride stride, Direction direction = Direction::forward) { seeker_.move(stride, direction); }
    void run_to(std::vector<Address> addresses, Direction direction = Direction::forward) {
        seeker_.run_to(std::move(addresses), direction);
    }
    // Goes to the state after that many instructions, whatever lies on the way.
    void seek(StepCount step) { seeker_.seek(step); }
    // Goes back to just before the instruction that last wrote there, whatever lies on the way.
    void find_writer(Watchpoint watched) { seeker_.find_writer(std::move(watched)); }
    void find_writer(Place place) { find_writer(Watchpoint(name_of(place), place)); }
    void pause() { seeker_.drop_goal(); }
    // A command that was waiting for input goes on. With `closes`, the input ends after the text.
    void give_input(std::string_view text, bool closes = false);

    // Changes a value at the present step. What had followed that step is forgotten, and a run that had
    // faulted here may try again. The text is such as "x = 5", with the names that the call at `depth` sees.
    Result<Success> change_value(std::string_view text, int depth);
    // This does the same for a place that the user has pointed at.
    Result<Success> change_value(const ScalarPlace& place, const TypedAssignment& text, int depth);
    // Drops all changes, and goes back to the step of the first if the run is beyond it.
    void undo_changes();
    // This grows with each of those, so a view of the present step can tell that it is out of date.
    int revision() const { return revision_; }
    const std::vector<Change>& changes() const { return changes_.all(); }

    // Runs at most `budget` instructions. True if there is more to do.
    bool work(StepCount budget);
    // Works until there is no more to do, which is never if the program loops for ever.
    void finish();
    // Lets the timeline look at most `budget` steps further ahead. False if it has nothing to do.
    bool scout(StepCount budget) { return timeline_->scout(machine_.steps, budget); }

    RunState state() const { return run_state(machine_, &findings(), seeker_.has_goal()); }
    bool is_busy() const { return state() == RunState::running; }
    bool is_waiting() const { return state() == RunState::waiting_for_input; }
    // Whether it is busy with a plain Run forward, which the window's speed slider paces.
    bool runs_freely() const { return is_busy() && seeker_.runs_freely(); }
    // Why the last command ended where it did. There is no reason if it simply arrived.
    const std::optional<StopReason>& stop_reason() const { return seeker_.stop_reason(); }
    // The number of open calls.
    int depth() const { return view().calls.depth(); }

    const Program& program() const { return *program_; }
    WatchScope watch_scope() const { return {program_.get(), analysis_.get()}; }
    const ProgramIndex& index() const { return index_; }
    const LineTable& lines() const { return lines_; }
    const Machine& machine() const { return machine_; }
    const RunView& view() const { return observer_.view(); }
    void set_notation(Notation notation) { observer_.set_notation(notation); }
    const Findings& findings() const { return observer_.findings(); }
    const RecordedConsole& console() const { return console_; }
    const History& history() const { return history_; }
    const Timeline& timeline() const { return *timeline_; }
    const BreakpointTable& breakpoints() const { return breakpoints_; }
    BreakpointTable& breakpoints() { return breakpoints_; }

private:
    void forget_the_future();

    // Each part refers only to parts above it.
    std::shared_ptr<const Program> program_;
    std::shared_ptr<const compiler::Analysis> analysis_;
    ProgramIndex index_;
    LineTable lines_;
    DebugRunOptions options_;
    RecordedConsole console_;
    Changes changes_;
    Machine machine_;
    CheckedRunObserver observer_;
    History history_;
    BreakpointTable breakpoints_;
    std::optional<Timeline> timeline_;  // There always is one, but a change needs a new one.
    GoalSeeker seeker_;
    int revision_ = 0;
};

}  // namespace rcma
