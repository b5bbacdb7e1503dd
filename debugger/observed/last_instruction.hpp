// What the instruction that has just run read and wrote. Pictures highlight that, and watchpoints stop at it.
#pragma once

#include "debugger/inspect/frames.hpp"
#include "vm/footprint.hpp"

namespace rcma {

class LastInstruction {
public:
    // This runs for every instruction. It copies field by field, because a copy in wide words would have
    // to wait for the narrow ones that have just been stored.
    [[gnu::always_inline]] void note(Address address, const Operands& before) {
        operands_ = {address, before.i, before.j, before.k, before.sp, before.fp};
    }
    // The operands of `host` do not tell which cells its function writes, so those are listed as it runs.
    void begin_host_call() { host_writes_.clear(); }
    void note_host_write(Extent cells) { host_writes_.push_back(cells); }

    // Their address is negative if no instruction has run yet. Of Ri, Rj and Rk, only those that the
    // instruction has read as operands are sure to be there.
    const Operands& operands() const { return operands_; }
    Operands& operands() { return operands_; }
    Footprint footprint(const Program& program) const;
    bool has_written(const Program& program, const Place& place) const;

private:
    Operands operands_;
    std::vector<Extent> host_writes_;
};

}  // namespace rcma
