// Instructions and programs as text.
#pragma once

#include <span>
#include <string>
#include <vector>

#include "vm/numbers.hpp"
#include "vm/program.hpp"

namespace rcma {

// The labels of one kind, ordered by address.
class LabelIndex {
public:
    LabelIndex(const Program& program, debug::Label::Kind kind);

    std::span<const debug::Label* const> at(Cell address) const;
    // The last label at or before `address`, or null.
    const debug::Label* before(Cell address) const;
    const std::vector<const debug::Label*>& all() const { return labels_; }

private:
    std::vector<const debug::Label*> labels_;
};

std::string register_name(Cell number);
// Gives a constant as assembly spells it: "7", "2.5" or "2.5f".
std::string number_text(TypedCell number);

// Gives the general form of an instruction, such as "add Ri Rj Rk".
std::string form_of(Opcode opcode);

// These give an instruction, such as "jumpz R2 A", and its part after the mnemonic.
std::string instruction_text(const Program& program, Address address);
std::string operands_text(const Program& program, Address address);
// Gives the constant of an instruction as it was written, such as "7" or "table+2".
std::string constant_text(const Program& program, Address address);

// Gives "R1", "FP+1", "S[3]" or "nowhere".
std::string home_text(debug::Home home);
// Gives the variable's home, or if it moves, all of them: "R1 at 5…7 | FP+1 at 8…9 | else nowhere".
std::string homes_text(const debug::Info& info, const debug::Variable& variable);

// Gives "ρ = {x ↦ R1, a ↦ FP+1}" for the given variables.
std::string environment_text(const debug::Info& info, std::span<const debug::Index> variables);

// Text that assembles to the same program. Compiled code has its source lines and ρ as comments.
std::string assembly_text(const Program& program);

// Gives the same text with addresses, and with the value of each label that is used.
std::string listing_text(const Program& program);

}  // namespace rcma
