// Finds the rule that fits the code at an address.

#include <optional>

#include "vm/fast/rules.hpp"

namespace rcma::fast {
namespace {

// Walks along the code, one piece of a rule at a time, and keeps track of the slots as the group would.
class Match {
public:
    Match(const Program& program, Address start) : program_(program), address_(start) {}

    // False if the next instruction is not that piece.
    bool take(const Piece& piece) {
        const Instruction& ir = program_.code[address_];
        const bool is_constant =
            ir.opcode == Opcode::loadc && piece.opcode == Opcode::move && piece.j == no_slot;
        if (ir.opcode != piece.opcode && !is_constant) return false;
        // A plain piece may name any register, so the group writes its slots back before it.
        if (piece.kind == Piece::Kind::plain) {
            base_.reset();
            held_ = 0;
        }
        if (!is_slot(ir.i, piece.i) || !is_slot(ir.j, piece.j) || !is_slot(ir.k, piece.k)) return false;
        // These two use the machine's own register, which is out of date while a slot holds its value.
        if (piece.kind == Piece::Kind::get && !is_constant && is_held(ir.j)) return false;
        if (piece.kind == Piece::Kind::put && is_held(ir.i)) return false;
        if (piece.writes_slot()) held_ |= 1U << piece.i;
        return advance(piece, ir);
    }

private:
    // The first slot that a rule names decides which register is slot 0.
    bool is_slot(Register number, int slot) {
        if (slot == no_slot) return true;
        if (!base_) base_ = number - slot;
        return number == *base_ + slot && *base_ >= program_.lowest_register;
    }

    bool is_held(Register number) const {
        const Register slot = number - base_.value_or(0);
        return slot >= 0 && slot < slot_count && (held_ >> slot & 1U) != 0;
    }

    // Moves on to the instruction that the group runs next. Running off the end of the code is left to the
    // step engine.
    bool advance(const Piece& piece, const Instruction& ir) {
        const bool is_last = address_ + 1 == program_.size();
        switch (info(ir.opcode).flow) {
        case Flow::next: ++address_; return !is_last;
        case Flow::jumps: return go_to_target(ir);
        case Flow::branches:
            if (is_last) return false;
            if (piece.kind == Piece::Kind::taken) return go_to_target(ir);
            ++address_;
            return has_target(program_, ir);
        case Flow::indexes:
        case Flow::calls:
        case Flow::returns: return true;  // The target is known only at run time, so the group ends here.
        case Flow::halts: return false;
        }
        RCMA_UNREACHABLE("every instruction goes on somewhere or halts");
    }

    bool go_to_target(const Instruction& jump) {
        if (!has_target(program_, jump)) return false;
        address_ = landing_of(program_, address_).address;
        return true;
    }

    const Program& program_;
    Address address_;
    std::optional<Register> base_;  // The register that is slot 0.
    unsigned held_ = 0;             // One bit for each slot that the group has written.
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
