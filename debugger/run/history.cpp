#include "debugger/run/history.hpp"

#include <algorithm>

#include "text/assertion.hpp"

namespace rcma {

History::History(Machine& machine, ObservedState& observed, DirtyPages& dirty_pages, HistoryLimits limits)
    : machine_(machine),
      observed_(observed),
      dirty_pages_(dirty_pages),
      limits_(limits),
      interval_(limits.first_interval) {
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
    for (std::size_t page = 0; page < dirty_pages_.page_count(); ++page) {
        if (!dirty_pages_.take(page)) continue;
        const std::span<Cell> cells = page_of_store(page);
        // A page that was written but is the same again stays shared with the earlier checkpoints.
        const auto* known = mirror_.page(page);
        if (known == nullptr || !std::equal(cells.begin(), cells.end(), known->begin()))
            std::copy(cells.begin(), cells.end(), mirror_.edit_page(page).begin());
    }
    return {machine_, mirror_, observed_};
}

void History::record() {
    RCMA_ASSERT(machine_.steps > checkpoints_.back().machine.steps,
                "checkpoints are in the order of their steps");
    checkpoints_.push_back(capture());
    bytes_ += checkpoints_.back().bytes_beyond(checkpoints_[checkpoints_.size() - 2]);
    while (checkpoints_.size() > 2 && (checkpoints_.size() > limits_.checkpoints || bytes_ > limits_.bytes))
        thin();
}

void History::record_nearby() {
    nearby_ = capture();
}

// Drops every second checkpoint. The first always stays, so every step remains in reach.
void History::thin() {
    std::vector<Checkpoint> kept;
    bytes_ = 0;
    for (std::size_t number = 0; number < checkpoints_.size(); number += 2) {
        if (!kept.empty()) bytes_ += checkpoints_[number].bytes_beyond(kept.back());
        kept.push_back(std::move(checkpoints_[number]));
    }
    checkpoints_ = std::move(kept);
    interval_ *= 2;
}

const History::Checkpoint& History::find(StepCount step) const {
    const auto is_usable = [&](const Checkpoint& each) { return each.machine.steps <= step; };
    const Checkpoint& found =
        *(std::partition_point(checkpoints_.begin(), checkpoints_.end(), is_usable) - 1);
    return nearby_ && is_usable(*nearby_) && nearby_->machine.steps > found.machine.steps ? *nearby_ : found;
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
