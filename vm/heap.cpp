#include "vm/heap.hpp"

#include <algorithm>

namespace rcma {
namespace {

// A block of no cells still needs an address of its own.
Cell cells_for(Cell size) {
    return std::max<Cell>(size, 1);
}

}  // namespace

std::size_t Heap::list_for(Cell size) {
    if (size < small_sizes) return static_cast<std::size_t>(size);
    std::size_t list = small_sizes;
    for (; size >= 2 * small_sizes; size /= 2) ++list;
    return list;
}

Heap::State Heap::state(Cell address) const {
    return address >= bottom_ && address < top_ ? record(address).state : State::no_block;
}

void Heap::add_free(Cell address, Cell size, State state) {
    std::int32_t& head = free_lists_[list_for(size)];
    edit(address) = {static_cast<std::int32_t>(size), head, state};
    head = static_cast<std::int32_t>(address);
    has_large_blocks_ = has_large_blocks_ || size >= small_sizes;
}

// Looks at a list's first block only, so that no request has to search.
Cell Heap::take_from(std::size_t list, Cell size) {
    const Cell address = free_lists_[list];
    if (address == 0) return 0;
    const Record block = record(address);
    if (block.size < size) return 0;
    free_lists_[list] = block.next_free;
    if (block.size > size) add_free(address + size, block.size - size, State::no_block);
    return address;
}

Cell Heap::take_free(Cell size) {
    if (const Cell address = take_from(list_for(size), size)) return address;
    if (!has_large_blocks_) return 0;
    for (auto list = std::max<std::size_t>(list_for(size) + 1, small_sizes); list < list_count; ++list) {
        if (const Cell address = take_from(list, size)) return address;
    }
    return 0;
}

// Joins free neighbours, and hands those at the bottom back to the stack.
void Heap::merge_free_blocks() {
    free_lists_ = {};
    freed_since_merge_ = 0;
    has_large_blocks_ = false;
    for (Cell address = bottom_; address < top_;) {
        const Cell start = address;
        while (address < top_ && record(address).state != State::live) {
            const Cell size = record(address).size;
            edit(address) = {};
            address += size;
        }
        if (start == bottom_) {
            bottom_ = address;
        } else if (address > start) {
            add_free(start, address - start, State::freed);
        }
        if (address < top_) address += cells_for(record(address).size);
    }
}

// Tries the cheap ways first: a free block that fits, the same after merging, new cells below the heap,
// and at last a part of a larger small block.
Cell Heap::allocate(Cell size, Cell floor) {
    if (size < 0 || size >= top_) return 0;
    const Cell cells = cells_for(size);
    const auto fits_below = [&] { return bottom_ - cells > floor; };

    Cell address = take_free(cells);
    // A merge walks the whole heap, so it waits until enough was freed to pay for that.
    const bool merge_pays = freed_since_merge_ > (top_ - bottom_) / 2 + 4096;
    if (address == 0 && (merge_pays || (!fits_below() && freed_since_merge_ > 0))) {
        merge_free_blocks();
        address = take_free(cells);
    }
    if (address == 0 && fits_below()) address = bottom_ -= cells;
    for (std::size_t list = list_for(cells) + 1; address == 0 && list < small_sizes; ++list) {
        address = take_from(list, cells);
    }
    if (address == 0) return 0;
    edit(address) = {static_cast<std::int32_t>(size), 0, State::live};
    ++live_count_;
    return address;
}

void Heap::free(Cell address) {
    const Cell cells = cells_for(size(address));
    add_free(address, cells, State::freed);
    freed_since_merge_ += cells;
    --live_count_;
}

std::vector<Heap::Block> Heap::live_blocks(std::size_t limit) const {
    std::vector<Block> blocks;
    limit = std::min(limit, static_cast<std::size_t>(live_count_));
    for (Cell address = bottom_; blocks.size() < limit; address += cells_for(size(address))) {
        if (record(address).state == State::live) blocks.push_back({address, size(address)});
    }
    return blocks;
}

}  // namespace rcma
