// The pieces that a fusion rule is written in. Each stands for one instruction.
//
// A group works on up to four *slots*: the templates' Ri, Ri+1, Ri+2 and Ri+3, for any i. It holds
// their values in the host's registers, and writes them to the machine's once, when it ends.
//
// For example, `v = x + 1` is `move R3 R1; loadc R4 1; add R3 R3 R4; move R2 R3`. Its pieces are get(0),
// get(1), apply(add) and put(0), where slot 0 is R3 and slot 1 is R4.
#pragma once

#include "vm/opcodes.hpp"

namespace rcma::fast {

constexpr int slot_count = 4;
constexpr std::int8_t no_slot = -1;

struct Piece {
    enum class Kind : std::uint8_t {
        plain,  // Any instruction with this opcode, on any registers.
        get,    // `move` or `loadc` into slot i, from no slot that is held.
        put,    // `move` from slot j, to no slot that is held.
        slots,  // An instruction whose registers are all slots.
        taken,  // A `jumpz` whose target continues the group. After any other, the next instruction does.
    };

    Kind kind = Kind::plain;
    Opcode opcode = Opcode::move;
    std::int8_t i = no_slot;  // These three are the slots of the operands Ri, Rj and Rk.
    std::int8_t j = no_slot;
    std::int8_t k = no_slot;

    constexpr bool writes_slot() const { return i != no_slot && writes_first_operand(info(opcode).shape); }
};

// A plain `move` stands for `loadc` too.
constexpr Piece any(Opcode opcode) {
    return {Piece::Kind::plain, opcode};
}

constexpr Piece get(std::int8_t slot) {
    return {.kind = Piece::Kind::get, .opcode = Opcode::move, .i = slot};
}

constexpr Piece put(std::int8_t slot) {
    return {.kind = Piece::Kind::put, .opcode = Opcode::move, .j = slot};
}

// The instruction with those slots as its registers.
constexpr Piece on(Opcode opcode, std::int8_t i = no_slot, std::int8_t j = no_slot, std::int8_t k = no_slot) {
    return {Piece::Kind::slots, opcode, i, j, k};
}

// op Ri Ri Ri+1, as in the template for `e1 op e2`.
constexpr Piece apply(Opcode opcode, std::int8_t slot = 0) {
    return on(opcode, slot, slot, static_cast<std::int8_t>(slot + 1));
}

// jumpz Ri A, where the group goes on at A.
constexpr Piece taken_branch(std::int8_t slot) {
    return {Piece::Kind::taken, Opcode::jumpz, slot};
}

}  // namespace rcma::fast
