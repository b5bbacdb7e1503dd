// What a trace has stored into cells or loaded from them, so that it need not load that again. A function
// that the trace enters and leaves gets its saved registers and its return address back in this way.
#pragma once

#include <optional>

#include "vm/traces/ranges.hpp"

namespace rcma::traces {

// `count` consecutive cells.
struct Cells {
    Value first;
    Cell count = 0;
};

template <typename Content>
class KnownCells {
public:
    std::optional<Content> find(Value address) const {
        for (const Entry& entry : entries_) {
            if (entry.address == address) return entry.content;
        }
        return std::nullopt;
    }

    void add(Value address, Content content) { entries_.push_back({address, std::move(content)}); }

    // The cells have been written. Any address that is not sure to be another one may be one of theirs.
    void forget(Cells cells, const Ranges& ranges) {
        const Range reached{ranges.of(cells.first).least, ranges.of(cells.first + (cells.count - 1)).most};
        std::erase_if(entries_, [&](const Entry& entry) {
            if (entry.address.slot != cells.first.slot)
                return !ranges.of(entry.address).is_apart_from(reached);
            return compute(Opcode::leu, (entry.address - cells.first.offset).offset, cells.count) != 0;
        });
    }

    void clear() { entries_.clear(); }

private:
    struct Entry {
        Value address;
        Content content;
    };

    std::vector<Entry> entries_;
};

}  // namespace rcma::traces
