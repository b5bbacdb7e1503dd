// Checkpoints of a run. The machine is deterministic, so any step is the checkpoint before it and a replay.
//
// S and the bytes beside its cells are flat arrays, for the engines' sake. The history keeps a mirror of
// each, and brings the dirty pages up to date for each checkpoint.
//
// The lasting checkpoints grow far apart in a long run. So a few passing ones trail the run wherever it goes,
// and the step back from where it stops is short, however far it has come.
#pragma once

#include <deque>

#include "debugger/observed/observed_state.hpp"
#include "debugger/run/mirror.hpp"

namespace rcma {

struct HistoryLimits {
    StepCount first_interval = 1'000'000;
    // When either of these is exceeded, every second checkpoint goes and the interval doubles.
    std::size_t checkpoints = 256;
    std::size_t bytes = 640'000'000;

    // The steps from one passing checkpoint to the next. Saving pages takes time, so a program that writes
    // all over its memory is trailed less closely.
    StepCount trail_interval(StepCount saved_pages) const {
        return std::max((first_interval + 1) / 2, saved_pages * first_interval / 20);
    }
};

class History {
public:
    // The machine must be at its start.
    History(Machine& machine, ObservedState& observed, DirtyPages& dirty_pages, HistoryLimits limits);

    // The step at which the run should call record(). It lies after the present one.
    StepCount next_due() const;
    void record();
    // Keeps a passing checkpoint here, because the user is likely to come back to it.
    void record_nearby();
    // Drops the checkpoints from that step on, except the start.
    void forget_from(StepCount step);

    // The step of the last checkpoint at or before `step`.
    StepCount latest(StepCount step) const { return find(step).machine.steps; }
    // Puts the run back, or forward, to that checkpoint.
    void restore(StepCount step);

    // The memory that the lasting checkpoints take beyond the first.
    std::size_t bytes() const { return bytes_; }

private:
    struct Checkpoint {
        MachineState machine;
        PagedArray<Cell> store;
        PagedArray<Content> contents;
        PagedArray<NumberKind> kinds;
        ObservedState observed;

        std::size_t bytes_beyond(const Checkpoint& other) const;
    };

    Checkpoint capture();
    const Checkpoint& find(StepCount step) const;
    StepCount next_lasting() const { return checkpoints_.back().machine.steps + interval_; }
    void thin();
    void count_bytes();

    Machine& machine_;
    ObservedState& observed_;
    DirtyPages& dirty_pages_;
    HistoryLimits limits_;
    StepCount interval_;
    std::size_t bytes_ = 0;
    Mirror<Cell> store_;
    Mirror<Content> contents_;
    Mirror<NumberKind> kinds_;
    std::vector<Checkpoint> checkpoints_;
    std::deque<Checkpoint> trail_;  // These are the passing ones, in the order in which they were made.
    StepCount trail_interval_;
};

}  // namespace rcma
