// One instruction, and the machine's basic quantities.
#pragma once

#include <cstdint>

#include "vm/opcodes.hpp"

namespace rcma {

// The content of a register or of a cell of S. Addresses in S are cells too.
using Cell = std::int64_t;
// A place in the code C.
using Address = std::int32_t;
// 1, 2, … are the local registers; 0, -1, … the global ones.
using Register = std::int32_t;
using StepCount = std::uint64_t;

// Bounds the register file to 16 MB.
constexpr Register max_register = 1'000'000;
// Keeps every address in S within an int.
constexpr Cell max_memory = Cell{1} << 30;
constexpr Cell default_memory = Cell{1} << 24;

struct Instruction {
    Opcode opcode = Opcode::halt;
    Register i = 0;
    Register j = 0;
    Register k = 0;
    Cell constant = 0;  // The operand that is no register: a number, address, count or host function.

    bool operator==(const Instruction&) const = default;
};

// The register that stands for the letter i, j or k of operand_letters().
constexpr Register& register_operand(Instruction& instruction, char letter) {
    if (letter == 'i') return instruction.i;
    return letter == 'j' ? instruction.j : instruction.k;
}

// How many registers `saveloc Ri Rj` and `restoreloc Ri Rj` cover.
constexpr Cell range_size(const Instruction& instruction) {
    return instruction.j < instruction.i ? 0 : instruction.j - instruction.i + 1;
}

}  // namespace rcma
