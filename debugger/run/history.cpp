#include "debugger/run/history.hpp"

#include <algorithm>

#include "text/assertion.hpp"

namespace rcma {
namespace {

// With two, one of them is behind the run even if it stops just where the other was made.
constexpr std::size_t trail_length = 2;
// Saving a page takes about as long as a tenth of so many steps. A program that writes all over its memory
// is therefore trailed less closely, and is slowed by no more than that tenth.
constexpr StepCount steps_per_saved_page = 2000;

}  // namespace

History::History(Machine& machine, ObservedState& observed, DirtyPages& dirty_pages, HistoryLimits limits)
    : machine_(machine),
      observed_(observed),
      dirty_pages_(dirty_pages),
      limits_(limits),
      interval_(limits.first_interval),
      trail_interval_(limits.least_trail_interval()) {
    RCMA_ASSERT(machine.steps == 0, "the first checkpoint is the start of the run");
    checkpoints_.push_back(capture());
}

std::size_t History::Checkpoint::bytes_beyond(const Checkpoint& other) const {
    const auto registers = static_cast<std::size_t>(machine.registers.highest() - machine.registers.lowest());
    return store.bytes_beyond(other.store) + observed.bytes_beyond(other.observed) +
           machine.heap.bytes_beyond(other.machine.heap) +
           machine.library.folder.bytes_beyond(other.machine.library.folder) + registers * sizeof(Cell);
}

std::span<Cell> History::page_of_store(std::size_t page) {
    constexpr Cell page_size = DirtyPages::page_size;
    const Cell first = static_cast<Cell>(page) * page_size;
    return {&machine_.store[first],
            static_cast<std::size_t>(std::min(page_size, machine_.store.size() - first))};
}

History::Checkpoint History::capture() {
    StepCount saved_pages = 0;
    for (std::size_t page = 0; page < dirty_pages_.page_count(); ++page) {
        if (!dirty_pages_.take(page)) continue;
        ++saved_pages;
        const std::span<Cell> cells = page_of_store(page);
        // A page that was written but is the same again stays shared with the earlier checkpoints.
        const auto* known = mirror_.page(page);
        if (known == nullptr || !std::equal(cells.begin(), cells.end(), known->begin()))
            std::copy(cells.begin(), cells.end(), mirror_.edit_page(page).begin());
    }
    trail_interval_ = std::max(limits_.least_trail_interval(), saved_pages * steps_per_saved_page);
    return {machine_, mirror_, observed_};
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
    for (std::size_t page = 0; page < dirty_pages_.page_count(); ++page) {
        // A clean page that the mirror shares with the checkpoint is right already. A null page is all zero.
        const auto* wanted = checkpoint.store.page(page);
        if (!dirty_pages_.take(page) && mirror_.page(page) == wanted) continue;
        const std::span<Cell> cells = page_of_store(page);
        if (wanted != nullptr) {
            std::copy_n(wanted->begin(), cells.size(), cells.begin());
        } else {
            std::fill(cells.begin(), cells.end(), 0);
        }
    }
    mirror_ = checkpoint.store;
    static_cast<MachineState&>(machine_) = checkpoint.machine;
    observed_ = checkpoint.observed;
}

}  // namespace rcma
