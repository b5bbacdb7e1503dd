// A cell holds 64 bits and does not know what they stand for. Whoever shows one must be told its kind.
#pragma once

#include <string>

#include "text/floating.hpp"
#include "vm/instruction.hpp"

namespace rcma {

// The value of a register, a cell or a constant, with the way to read it.
struct TypedCell {
    Cell bits = 0;
    NumberKind kind = NumberKind::integer;

    // The kind must be one of floating point.
    double real() const { return kind == NumberKind::float32 ? float_of_bits(bits) : double_of_bits(bits); }

    // Gives 7, 2.5 or -inf.
    std::string text() const {
        switch (kind) {
        case NumberKind::integer: return std::to_string(bits);
        case NumberKind::float32: return real_text(float_of_bits(bits));
        case NumberKind::float64: return real_text(double_of_bits(bits));
        }
        RCMA_UNREACHABLE("every kind of number has a text");
    }
};

}  // namespace rcma
