#include "vm/traces/merging.hpp"

#include <algorithm>
#include <cstring>

namespace rcma::traces {
namespace {

// Constant bytes that go to consecutive places of one array.
struct Stretch {
    void* array;
    Value first;
    std::vector<std::uint8_t> bytes;
};

template <typename Word>
Operation wide_write(const Stretch& stretch, std::size_t position) {
    Word word = 0;
    std::memcpy(&word, &stretch.bytes[position], sizeof word);
    return {.action = Action::write_bytes,
            .width = sizeof word,
            .x = stretch.first + static_cast<Cell>(position),
            .y = constant(static_cast<Cell>(word)),
            .data = stretch.array};
}

// The last write may overlap the one before it.
template <typename Word>
void write_in_words(const Stretch& stretch, std::vector<Operation>& operations) {
    const std::size_t size = stretch.bytes.size();
    for (std::size_t done = 0; done < size; done += sizeof(Word))
        operations.push_back(wide_write<Word>(stretch, std::min(done, size - sizeof(Word))));
}

void write(const Stretch& stretch, std::vector<Operation>& operations) {
    const std::size_t size = stretch.bytes.size();
    if (size >= 8) return write_in_words<std::uint64_t>(stretch, operations);
    if (size >= 4) return write_in_words<std::uint32_t>(stretch, operations);
    if (size >= 2) return write_in_words<std::uint16_t>(stretch, operations);
    write_in_words<std::uint8_t>(stretch, operations);
}

// Whether a write that waits could change what the operation does, or the other way round.
bool may_touch(const Operation& operation, const void* array) {
    switch (operation.action) {
    case Action::compute:
    case Action::load:
    case Action::store: return false;
    case Action::write_bytes: return operation.data == array;
    case Action::write_cell:  // It may overwrite the slot that has the index.
    case Action::read_byte:
    case Action::copy_record:
    case Action::perform:
    case Action::compute_exactly:
    case Action::require:
    case Action::require_byte:
    case Action::check: return true;
    }
    RCMA_UNREACHABLE("every action is in the list");
}

}  // namespace

// Each write waits for as long as it can, in case that the next one continues it.
void merge_byte_writes(std::vector<Operation>& operations) {
    std::vector<Operation> merged;
    std::vector<Stretch> waiting;
    for (const Operation& each : operations) {
        const bool can_wait =
            each.action == Action::write_bytes && each.width == 1 && each.shift == 0 && each.y.is_constant();
        const auto continued = std::find_if(waiting.begin(), waiting.end(), [&](const Stretch& stretch) {
            return can_wait && stretch.array == each.data &&
                   stretch.first + std::ssize(stretch.bytes) == each.x;
        });
        const auto byte = static_cast<std::uint8_t>(each.y.offset);
        if (continued != waiting.end()) {
            continued->bytes.push_back(byte);
            continue;
        }
        const auto goes_on_waiting = [&](const Stretch& stretch) { return !may_touch(each, stretch.array); };
        const auto due = std::stable_partition(waiting.begin(), waiting.end(), goes_on_waiting);
        std::for_each(due, waiting.end(), [&](const Stretch& stretch) { write(stretch, merged); });
        waiting.erase(due, waiting.end());
        if (can_wait) {
            waiting.push_back({each.data, each.x, {byte}});
        } else {
            merged.push_back(each);
        }
    }
    for (const Stretch& stretch : waiting) write(stretch, merged);
    operations = std::move(merged);
}

}  // namespace rcma::traces
