// Which registers and cells an instruction reads and writes. It all follows from the instruction table.
#pragma once

#include "vm/arithmetic.hpp"
#include "vm/machine.hpp"

namespace rcma {

// `count` consecutive registers or cells.
struct Extent {
    Cell first = 0;
    Cell count = 0;

    bool contains(Cell number) const {
        return number >= first && static_cast<Bits>(number) - first < static_cast<Bits>(count);
    }
};

// All that an instruction's effect depends on, apart from S, as it was just before the instruction.
struct Operands {
    Address address = -1;
    Cell i = 0;  // These three are the values of Ri, Rj and Rk.
    Cell j = 0;
    Cell k = 0;
    Cell sp = 0;
    Cell fp = 0;

    static Operands of(const MachineState& machine, const Instruction& next) {
        const Registers& R = machine.registers;
        return {machine.pc, R[next.i], R[next.j], R[next.k], machine.sp, machine.fp};
    }
};

struct Footprint {
    std::array<Extent, 2> registers_read;
    Extent registers_written;
    Extent cells_read;
    Extent cells_written;

    bool reads(Register number) const {
        return registers_read[0].contains(number) || registers_read[1].contains(number);
    }
};

// The cells that a host function touches are not known in advance; a HostObserver learns of them.
Footprint footprint_of(const Instruction& instruction, const Operands& before);

}  // namespace rcma
