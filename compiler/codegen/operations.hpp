// Instruction selection: how the machine carries out a binary operator on operands of a given type.
//
// A register holds an unsigned int as a number from 0 to 2^32 - 1, so that the signed 64-bit
// comparisons and divisions serve it too.
#pragma once

#include "compiler/semantics/types.hpp"
#include "vm/instruction.hpp"

namespace rcma::compiler {

struct Operation {
    Opcode opcode = Opcode::add;
    bool swaps_operands = false;
    bool negates = false;    // A `not` follows.
    bool truncates = false;  // A `zext … 32` follows.
};

// The operands have been promoted, or are pointers. The operator is none of && || and the comma.
Operation operation_for(BinaryOperator op, const Type& operands);

}  // namespace rcma::compiler
