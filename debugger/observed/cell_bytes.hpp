// One byte of knowledge for each cell of S. Like S it is a flat array, so that a trace reaches it with one
// access, and the system provides a page only when it is touched.
//
// A copy refers to the same bytes. The history saves and restores them together with S, by the dirty pages.
#pragma once

#include <algorithm>
#include <cstdlib>
#include <memory>
#include <span>

#include "vm/instruction.hpp"

namespace rcma {

template <typename Byte>
class CellBytes {
public:
    static_assert(sizeof(Byte) == 1);

    CellBytes() = default;
    explicit CellBytes(Cell size)
        : size_(size), bytes_(static_cast<Byte*>(std::calloc(static_cast<std::size_t>(size), 1)), std::free) {
        if (!bytes_) throw std::bad_alloc();
    }

    // A wild pointer, or an instruction that is about to fault, may name any address. So these take any.
    bool contains(Cell address) const { return address >= 0 && address < size_; }
    Byte operator[](Cell address) const { return contains(address) ? data()[address] : Byte{}; }
    void set(Cell address, Byte value) {
        if (contains(address)) data()[address] = value;
    }
    // These cells must exist.
    void fill(Cell first, Cell count, Byte value) { std::fill_n(data() + first, count, value); }

    Byte* data() const { return bytes_.get(); }
    std::span<Byte> all() const { return {data(), static_cast<std::size_t>(size_)}; }

private:
    Cell size_ = 0;
    std::shared_ptr<Byte> bytes_;
};

}  // namespace rcma
