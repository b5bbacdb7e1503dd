// The bounds between which a number is known to lie, and what the operators make of them. The trace builder
// and the optimiser use this to leave out tests that can go only one way.
#pragma once

#include <limits>
#include <optional>

#include "vm/instruction.hpp"

namespace rcma {

struct Range {
    Cell least = std::numeric_limits<Cell>::min();
    Cell most = std::numeric_limits<Cell>::max();

    template <typename Integer>
    static constexpr Range of() {
        return {std::numeric_limits<Integer>::min(), std::numeric_limits<Integer>::max()};
    }

    bool is_within(Range other) const { return least >= other.least && most <= other.most; }
    bool is_apart_from(Range other) const { return most < other.least || other.most < least; }
};

// Whether the instruction is a sum, a difference or a product of integers.
constexpr bool can_be_exact(Opcode opcode) {
    const OpcodeInfo& about = info(opcode);
    return kind_of(about.number_type) == NumberKind::integer &&
           (about.computation == Computation::sum || about.computation == Computation::difference ||
            about.computation == Computation::product);
}

// Gives the 64-bit instruction for a sum, a difference or a product.
constexpr Opcode long_opcode(Computation computation) {
    if (computation == Computation::sum) return Opcode::addl;
    return computation == Computation::difference ? Opcode::subl : Opcode::mull;
}

// Gives the range of the true values of a sum, difference or product, if they all fit a cell.
std::optional<Range> true_range(Computation computation, Range xs, Range ys);

// Whether the instruction is one of these, and its true value is sure to fit its type.
bool is_exact(Opcode opcode, Range xs, Range ys);

// Gives the range of `x opcode y`. For sext and zext, y is the number of bits.
Range result_range(Opcode opcode, Range xs, Range ys);

// Only a comparison of signed integers has an opposite instruction. With NaN, `<` and `>=` are both false.
std::optional<Opcode> opposite_of(Opcode comparison);

// Whether such a comparison is true of all numbers in the two ranges.
bool always_holds(Opcode comparison, Range xs, Range ys);

// Gives the bounds that x and y have if such a comparison of them is true.
std::pair<Range, Range> bounds_if_true(Opcode comparison, Range xs, Range ys);

}  // namespace rcma
