// Finds the rule that fits the code at an address.

#include <optional>

#include "vm/fast/rules.hpp"

namespace rcma::fast {
namespace {

class Match {
public:
    Match(const Program& program, Address start) : program_(program), address_(start) {}

    bool take(const Piece& piece) {
        const Instruction& ir = program_.code[address_];
        const bool is_constant =
            ir.opcode == Opcode::loadc && piece.opcode == Opcode::move && piece.j == no_slot;
        if (ir.opcode != piece.opcode && !is_constant) return false;
        if (piece.kind == Piece::Kind::plain) {
            base_.reset();
            held_ = 0;
        }
        if (!is_slot(ir.i, piece.i) || !is_slot(ir.j, piece.j) || !is_slot(ir.k, piece.k)) return false;
        if (piece.kind == Piece::Kind::get && !is_constant && is_held(ir.j)) return false;
        if (piece.kind == Piece::Kind::put && is_held(ir.i)) return false;
        if (piece.writes_slot()) held_ |= 1U << piece.i;
        return advance(piece, ir);
    }

private:
    bool is_slot(Register number, int slot) {
        if (slot == no_slot) return true;
        if (!base_) base_ = number - slot;
        return number == *base_ + slot && *base_ >= program_.lowest_register;
    }

    bool is_held(Register number) const {
        const Register slot = number - base_.value_or(0);
        return slot >= 0 && slot < slot_count && (held_ >> slot & 1U) != 0;
    }

    // Running off the end of the code is left to the step engine.
    bool advance(const Piece& piece, const Instruction& ir) {
        if (ir.opcode == Opcode::ret || ir.opcode == Opcode::jumpi || ir.opcode == Opcode::call) return true;
        const bool jumps = ir.opcode == Opcode::jump || ir.opcode == Opcode::jumpz;
        if (jumps && !has_target(program_, ir)) return false;
        if (ir.opcode != Opcode::jump && address_ + 1 == program_.size()) return false;
        const bool follows = ir.opcode == Opcode::jump || piece.kind == Piece::Kind::follow;
        address_ = follows ? landing_of(program_, address_).address : address_ + 1;
        return true;
    }

    const Program& program_;
    Address address_;
    std::optional<Register> base_;
    unsigned held_ = 0;
};

bool fits(const Rule& rule, const Program& program, Address address) {
    Match match(program, address);
    for (const Piece& piece : rule.pieces) {
        if (!match.take(piece)) return false;
    }
    return true;
}

}  // namespace

Handler handler_for(const Program& program, Address address) {
    Rule best{{}, leave};
    for (const Rule& rule : rules()) {
        if (rule.pieces.size() > best.pieces.size() && fits(rule, program, address)) best = rule;
    }
    return best.run;
}

}  // namespace rcma::fast
