// Checkpoints of a run. The machine is deterministic, so any step is the checkpoint before it and a replay.
#pragma once

#include <optional>

#include "debugger/checker/tracker.hpp"

namespace rcma {

struct HistoryLimits {
    StepCount first_interval = 100'000;
    // Beyond either, every second checkpoint goes and the interval doubles.
    std::size_t checkpoints = 256;
    std::size_t bytes = std::size_t{256} << 20;
};

class History {
public:
    // The machine must be at its start.
    History(Machine& machine, Tracker& tracker, HistoryLimits limits);

    // The step at which the run should call record().
    StepCount next_due() const { return checkpoints_.back().machine.steps + interval_; }
    void record();
    // An extra checkpoint near where the user is, which makes the next step back instant.
    void record_nearby();

    // The step of the last checkpoint at or before `step`.
    StepCount latest(StepCount step) const { return find(step).machine.steps; }
    void restore(StepCount step);

    std::size_t checkpoint_count() const { return checkpoints_.size(); }
    std::size_t bytes() const { return bytes_; }

private:
    struct Checkpoint {
        MachineState machine;
        PagedArray<Cell> store;
        TrackedState tracked;

        std::size_t bytes_beyond(const Checkpoint& other) const;
    };

    Checkpoint capture();
    const Checkpoint& find(StepCount step) const;
    std::span<Cell> page_of_store(std::size_t page);
    void thin();

    Machine& machine_;
    Tracker& tracker_;
    HistoryLimits limits_;
    StepCount interval_;
    std::size_t bytes_ = 0;
    PagedArray<Cell> mirror_;  // Equal to S, except on the tracker's dirty pages.
    std::vector<Checkpoint> checkpoints_;
    std::optional<Checkpoint> nearby_;
};

}  // namespace rcma
