// Which pages of S have been written since the history last looked. A checkpoint copies only those, so its
// cost follows what the program has changed and not the size of the memory.
#pragma once

#include <algorithm>
#include <bit>

#include "vm/machine.hpp"

namespace rcma {

class DirtyPages {
public:
    static constexpr Cell page_size = PagedArray<Cell>::page_size;
    static constexpr int page_bits = std::countr_zero(PagedArray<Cell>::page_size);

    // At the start, the pages that hold the program's initial data are dirty.
    explicit DirtyPages(const Machine& machine) : is_dirty_(machine.store.size() / page_size + 2) {
        for (const InitialCell& cell : machine.program.data) {
            if (machine.store.contains(cell.address)) mark(cell.address);
        }
    }

    void mark(Cell address) { is_dirty_[page_of(address)] = 1; }
    void mark(Cell address, Cell count) {
        if (count <= 0) return;
        const std::size_t last = page_of(address + count - 1);
        for (std::size_t page = page_of(address); page <= last; ++page) is_dirty_[page] = 1;
    }

    std::size_t page_count() const { return is_dirty_.size(); }
    bool is_dirty(std::size_t page) const { return is_dirty_[page] != 0; }
    void clean() { std::fill(is_dirty_.begin(), is_dirty_.end(), 0); }
    // A trace marks pages by itself. There is a spare one beyond the end of S, so it may mark too much.
    std::uint8_t* marks() { return is_dirty_.data(); }

private:
    static std::size_t page_of(Cell address) { return static_cast<std::size_t>(address) / page_size; }

    std::vector<std::uint8_t> is_dirty_;  // A byte is quicker to set than a bit.
};

}  // namespace rcma
