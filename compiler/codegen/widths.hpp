// The widths of the scalars that make up a type. On the R-CMa each scalar takes one cell, whatever its width.
#pragma once

#include <bit>
#include <unordered_map>

#include "compiler/semantics/types.hpp"

namespace rcma::compiler {

// A set of widths. Each width is a power of two, so the set is their bitwise or.
class Widths {
public:
    Widths() = default;
    explicit Widths(int bits) : set_(static_cast<unsigned>(bits)) {}

    void add(Widths other) { set_ |= other.set_; }
    bool has(int bits) const { return (set_ & static_cast<unsigned>(bits)) != 0; }
    // Gives 0 for the empty set.
    int widest() const { return static_cast<int>(std::bit_floor(set_)); }

private:
    unsigned set_ = 0;
};

// Each struct can double the number of scalars of the one before, so this keeps its answers.
class WidthFinder {
public:
    Widths of(const Type& type);
    // What `sizeof` gives on a PC, but without padding. This is 0 for a type that has no constant size.
    Size bytes_in(const Type& type);

private:
    std::unordered_map<const Record*, Widths> known_;
    std::unordered_map<const Record*, Size> known_bytes_;
};

// For `int[2][3]` this is `int`. Any other type is its own element.
const Type& element_of(const Type& type);

// A char or a short. Its register may hold more bits than it has.
inline bool is_small(const Type& type) {
    return type.is_integer() && !type.is(BasicType::boolean) && type.bits() < 32;
}

}  // namespace rcma::compiler
