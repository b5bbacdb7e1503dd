#include "debugger/run/history.hpp"

#include <algorithm>

#include "text/assertion.hpp"

namespace rcma {
namespace {

// With two, one of them is behind the run even if it stops just where the other was made.
constexpr std::size_t trail_length = 2;

}  // namespace

History::History(Machine& machine, ObservedState& observed, DirtyPages& dirty_pages, HistoryLimits limits)
    : machine_(machine),
      observed_(observed),
      dirty_pages_(dirty_pages),
      limits_(limits),
      interval_(limits.first_interval),
      store_({&machine.store[0], static_cast<std::size_t>(machine.store.size())}),
      contents_(observed.shadows.contents().all()),
      kinds_(observed.kinds.cells().all()),
      trail_interval_(limits.trail_interval(0)) {
    RCMA_ASSERT(machine.steps == 0, "the first checkpoint is the start of the run");
    checkpoints_.push_back(capture());
}

std::size_t History::Checkpoint::bytes_beyond(const Checkpoint& other) const {
    const auto registers = static_cast<std::size_t>(machine.registers.highest() - machine.registers.lowest());
    return store.bytes_beyond(other.store) + contents.bytes_beyond(other.contents) +
           kinds.bytes_beyond(other.kinds) + observed.bytes_beyond(other.observed) +
           machine.heap.bytes_beyond(other.machine.heap) +
           machine.library.folder.bytes_beyond(other.machine.library.folder) + registers * sizeof(Cell);
}

History::Checkpoint History::capture() {
    StepCount saved_pages = 0;
    for (std::size_t page = 0; page < dirty_pages_.page_count(); ++page) {
        if (!dirty_pages_.is_dirty(page)) continue;
        ++saved_pages;
        store_.save(page);
        contents_.save(page);
        kinds_.save(page);
    }
    dirty_pages_.clean();
    trail_interval_ = limits_.trail_interval(saved_pages);
    return {machine_, store_.pages(), contents_.pages(), kinds_.pages(), observed_};
}

StepCount History::next_due() const {
    return std::max(std::min(next_lasting(), latest(machine_.steps) + trail_interval_), machine_.steps + 1);
}

void History::record() {
    if (machine_.steps < next_lasting()) return record_nearby();
    RCMA_ASSERT(machine_.steps > checkpoints_.back().machine.steps,
                "checkpoints are in the order of their steps");
    checkpoints_.push_back(capture());
    bytes_ += checkpoints_.back().bytes_beyond(checkpoints_[checkpoints_.size() - 2]);
    while (checkpoints_.size() > 2 && (checkpoints_.size() > limits_.checkpoints || bytes_ > limits_.bytes))
        thin();
}

void History::record_nearby() {
    if (trail_.size() == trail_length) trail_.pop_front();
    trail_.push_back(capture());
}

void History::forget_from(StepCount step) {
    const auto is_outdated = [&](const Checkpoint& each) {
        return each.machine.steps >= std::max<StepCount>(step, 1);
    };
    std::erase_if(checkpoints_, is_outdated);
    std::erase_if(trail_, is_outdated);
    count_bytes();
}

// Drops every second checkpoint. The first always stays, so every step remains in reach.
void History::thin() {
    std::vector<Checkpoint> kept;
    for (std::size_t number = 0; number < checkpoints_.size(); number += 2)
        kept.push_back(std::move(checkpoints_[number]));
    checkpoints_ = std::move(kept);
    interval_ *= 2;
    count_bytes();
}

void History::count_bytes() {
    bytes_ = 0;
    for (std::size_t number = 1; number < checkpoints_.size(); ++number)
        bytes_ += checkpoints_[number].bytes_beyond(checkpoints_[number - 1]);
}

const History::Checkpoint& History::find(StepCount step) const {
    const auto is_usable = [&](const Checkpoint& each) { return each.machine.steps <= step; };
    const Checkpoint* found =
        &*(std::partition_point(checkpoints_.begin(), checkpoints_.end(), is_usable) - 1);
    for (const Checkpoint& passing : trail_) {
        if (is_usable(passing) && passing.machine.steps > found->machine.steps) found = &passing;
    }
    return *found;
}

void History::restore(StepCount step) {
    const Checkpoint& checkpoint = find(step);
    const auto is_dirty = [&](std::size_t page) { return dirty_pages_.is_dirty(page); };
    store_.restore(checkpoint.store, is_dirty);
    contents_.restore(checkpoint.contents, is_dirty);
    kinds_.restore(checkpoint.kinds, is_dirty);
    dirty_pages_.clean();
    // Traces point into the registers. These keep their places, since their number never changes.
    static_cast<MachineState&>(machine_) = checkpoint.machine;
    observed_ = checkpoint.observed;
}

}  // namespace rcma
