// The allocator behind malloc. The heap grows down from the top of S. Its records are kept outside
// S, so that no guest program can damage them.
#pragma once

#include <array>
#include <cstdint>
#include <vector>

#include "vm/instruction.hpp"
#include "vm/paged_array.hpp"

namespace rcma {

class Heap {
public:
    enum class State : std::uint8_t { no_block, live, freed };

    struct Block {
        Cell address = 0;
        Cell size = 0;

        bool operator==(const Block&) const = default;
    };

    Heap() = default;
    explicit Heap(Cell memory) : top_(memory), bottom_(memory) {}

    // The lowest cell that the stack must not reach.
    Cell bottom() const { return bottom_; }

    // The address of a new block that lies above `floor`, or 0 if there is no room.
    Cell allocate(Cell size, Cell floor);
    // `address` must be that of a live block.
    void free(Cell address);

    // These two describe the block that starts at `address`.
    State state(Cell address) const;
    Cell size(Cell address) const { return record(address).size; }

    // Gives at most `limit` blocks, the lowest address first.
    std::vector<Block> live_blocks(std::size_t limit) const;

    std::size_t bytes_beyond(const Heap& other) const { return records_.bytes_beyond(other.records_); }

private:
    struct Record {
        std::int32_t size = 0;
        std::int32_t next_free = 0;
        State state = State::no_block;
    };

    // One free list for each small size, and one for each power of two above.
    static constexpr Cell small_sizes = 64;
    static constexpr std::size_t list_count = small_sizes + 32;
    static std::size_t list_for(Cell size);

    const Record& record(Cell address) const { return records_[top_ - address]; }
    Record& edit(Cell address) { return records_.edit(top_ - address); }
    void add_free(Cell address, Cell size, State state);
    Cell take_from(std::size_t list, Cell size);
    Cell take_free(Cell size);
    void merge_free_blocks();

    Cell top_ = 0;
    Cell bottom_ = 0;
    Cell live_count_ = 0;
    Cell freed_since_merge_ = 0;
    // As long as no large block has been freed, a small request need not search their lists.
    bool has_large_blocks_ = false;
    PagedArray<Record> records_;
    std::array<std::int32_t, list_count> free_lists_{};
};

}  // namespace rcma
