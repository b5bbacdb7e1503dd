// Which registers and cells an instruction is about to read and write.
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
Footprint footprint_of(const Instruction& instruction, const MachineState& machine);

}  // namespace rcma
