// One debugged run of a program: where it is, and where it is going.
//
// A command only sets a goal. work() then moves towards it a slice at a time, so the window stays
// alive and can pause at any moment.
#pragma once

#include "debugger/run/history.hpp"
#include "debugger/run/stops.hpp"
#include "debugger/run/timeline.hpp"

namespace rcma {

enum class Stride { instruction, into, over, out, run };
enum class Direction { forward, backward };

struct SessionOptions {
    MachineOptions machine;
    HistoryLimits history;
};

class Session {
public:
    explicit Session(std::shared_ptr<const Program> loaded, TypedInput input = {},
                     const SessionOptions& options = {});
    Session(const Session&) = delete;
    Session& operator=(const Session&) = delete;

    // These stop at breakpoints and watchpoints on the way. Going forward from a finding passes it.
    void move(Stride stride, Direction direction = Direction::forward);
    void run_to(std::vector<Address> addresses, Direction direction = Direction::forward);
    // These do not.
    void seek(StepCount step);
    // Goes back to just before the instruction that last wrote there.
    void find_writer(Place place);

    // Runs at most `budget` instructions. True if there is more to do.
    bool work(StepCount budget);
    void finish();
    void pause();

    bool is_busy() const { return goal_.kind != Goal::Kind::none && !is_waiting(); }
    // Busy with a Run that goes forward, which the speed slider paces.
    bool is_running() const {
        return is_busy() && goal_.kind == Goal::Kind::forward && goal_.stride == Stride::run &&
               goal_.addresses.empty();
    }
    bool is_waiting() const { return machine.status == Status::waiting; }
    // The goal that was waiting goes on.
    void give_input(std::string_view text, bool closes = false);

    // Why the last command ended early or where it did: "Breakpoint." Often empty.
    const std::string& notice() const { return notice_; }
    int depth() const { return tracker.state.calls.depth(); }

    const std::shared_ptr<const Program> program;
    const ProgramIndex index;
    RecordedConsole console;
    Machine machine;
    Tracker tracker;
    History history;
    Stops stops;
    Timeline timeline;

private:
    struct Goal {
        enum class Kind { none, forward, backward, seek };

        Kind kind = Kind::none;
        Stride stride = Stride::run;
        int depth = 0;                   // At the start.
        std::vector<Address> addresses;  // To run to.
        std::optional<Place> written;    // Whose writer is wanted.
        StepCount origin = 0;

        // For a seek, the step. Going backward, the steps [begin, end) are being replayed in search of
        // the last one that qualifies.
        StepCount begin = 0;
        StepCount end = 0;
        std::optional<StepCount> found;
    };

    void start(Goal goal);
    void set_seek(StepCount step);
    bool is_at_goal() const;
    bool should_stop();
    template <typename Check>
    void advance(StepCount limit, Check stops_here);
    void work_forward(StepCount budget);
    void work_backward(StepCount budget);
    void work_seek(StepCount budget);
    void search_before(StepCount end);

    Goal goal_;
    std::string notice_;
};

}  // namespace rcma
