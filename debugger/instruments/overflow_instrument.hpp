// The overflow checker's part of a trace. An instruction that has been warned of needs no guard any more.
#pragma once

#include "debugger/checker/overflow.hpp"
#include "vm/traces/instrument.hpp"

namespace rcma {

class OverflowInstrument final : public traces::Instrument {
public:
    explicit OverflowInstrument(const OverflowChecker& checker) : checker_(checker) {}

    void before(const traces::Site& site) override {
        const Opcode opcode = site.ir.opcode;
        if (!can_wrap(opcode) || !checker_.is_looking_at(site.address)) return;
        // That nothing wraps is always a guess: after the warning, the trace is built again without it.
        builder().blame(site.address, /*is_guess=*/true);
        if (can_be_exact(opcode)) {
            builder().require_exact(opcode, site.j, site.k);
        } else if (opcode == Opcode::neg) {
            builder().require_exact(Opcode::sub, traces::constant(0), site.j);
        } else if (info(opcode).computation != Computation::quotient ||
                   builder().range_of(site.k).least < 0) {
            builder().check([opcode](Cell x, Cell y) { return !wraps(opcode, x, y); }, site.j, site.k);
        }
        builder().blame(site.address, site.may_guess);
    }

private:
    const OverflowChecker& checker_;
};

}  // namespace rcma
