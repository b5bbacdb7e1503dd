// What the assembler and the compiler produce and the machine runs.
#pragma once

#include <vector>

#include "vm/debug_info.hpp"
#include "vm/instruction.hpp"

namespace rcma {

// A cell of the global data that does not start as a plain 0.
struct InitialCell {
    Cell address = 0;
    Cell value = 0;
    debug::Index label = debug::none;  // The label that the value was written with, if any.
    NumberKind kind = NumberKind::integer;
};

struct Program {
    std::vector<Instruction> code;
    Cell data_size = 0;             // The globals are S[1] … S[data_size].
    std::vector<InitialCell> data;  // They are sorted by address.
    Cell errno_address = 0;         // This is the cell with the label `__errno`, if there is one.
    Register lowest_register = 0;
    Register highest_register = 0;
    bool has_label_at_zero = false;   // Otherwise a call of address 0 goes through a null pointer.
    bool names_address_zero = false;  // A constant such as `a - 1` is a label of data that was moved to 0.
    bool has_floating_point = false;  // Otherwise every register and cell holds an integer.
    // By address, this marks each `offset` that the compiler has made for `e.m` or `e->m`. It ends at the
    // last.
    std::vector<bool> member_selections;
    debug::Info debug;

    bool selects_member(Address address) const {
        return static_cast<std::size_t>(address) < member_selections.size() && member_selections[address];
    }
    bool has_instruction(Cell address) const { return address >= 0 && address < size(); }
    Address size() const { return static_cast<Address>(code.size()); }
};

}  // namespace rcma
