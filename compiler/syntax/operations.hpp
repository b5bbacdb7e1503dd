// How the machine carries out a binary operator on operands of a given width and sign. The code
// generator emits this, and constant expressions are folded by it, so the two cannot disagree.
//
// A register holds an unsigned int as a number from 0 to 2^32 - 1, so that the signed 64-bit
// comparisons and divisions serve it too.
#pragma once

#include <optional>

#include "compiler/syntax/operators.hpp"
#include "vm/instruction.hpp"

namespace rcma::compiler {

struct Operation {
    Opcode opcode = Opcode::add;
    bool swaps_operands = false;
    bool negates = false;    // Followed by `not`.
    bool truncates = false;  // Followed by `zext … 32`.

    // Empty for a division by zero.
    std::optional<Cell> fold(Cell left, Cell right) const;
};

// `bits` is 32 or 64.
Operation operation_for(const BinaryOperator& op, int bits, bool is_signed);

}  // namespace rcma::compiler
