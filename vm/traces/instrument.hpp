// An instrument is to a trace what an observer is to the step engine. It does not watch the run, though:
// it sees each instruction once, as that is translated, and adds operations of its own to the trace.
#pragma once

#include <algorithm>

#include "vm/machine.hpp"
#include "vm/traces/builder.hpp"

namespace rcma::traces {

// Up to this size, `copy` and `clear` are done cell by cell.
constexpr Cell max_unrolled_cells = 4;

// An instruction as it is translated. The machine is just about to run it, so its state is a typical one.
struct Site {
    const Instruction& ir;
    Address address;
    // Whether the trace may guess that things will always be as they are now. It must guard each guess.
    bool may_guess;
    Value i;  // These five are the values of Ri, Rj, Rk, SP and FP before the instruction.
    Value j;
    Value k;
    Value sp;
    Value fp;
    Cells read;
    Cells written;
};

// The registers that the instructions from some address on overwrite, before anyone could look at them. An
// exit to that address need not write them.
struct Overwritten {
    std::vector<Register> registers;
    bool has_step = false;  // The run is sure to take at least one more step.

    bool contains(Register number) const {
        return std::find(registers.begin(), registers.end(), number) != registers.end();
    }
};

class Instrument {
public:
    virtual ~Instrument() = default;

    // Whether the instruction may be part of a trace. Otherwise it is always left to the step engine.
    virtual bool takes(Address /*address*/) const { return true; }
    // Whether it may stop the run before the instruction. This is asked only of moves, jumps and operators.
    virtual bool may_stop_at(Address /*address*/) const { return false; }

    // A new trace begins, or goes on after a call of the step engine. Either way, the instrument must forget
    // all that it has learnt. The builder lasts until the trace is finished.
    virtual void begin(Builder& builder) { builder_ = &builder; }
    // The trace has come to that address, and goes on there.
    virtual void arrive(Address /*address*/) {}
    // This is the place for guards. Nothing may be changed yet.
    virtual void before(const Site& /*site*/) {}
    // The builder's locations now have the values that the instruction leaves.
    virtual void after(const Site& /*site*/) {}
    // Adds to an exit what the instrument has yet to write. The trace may still go on afterwards.
    virtual void write_back(Value /*pc*/, const Overwritten& /*overwritten*/) {}

protected:
    Builder& builder() const { return *builder_; }

private:
    Builder* builder_ = nullptr;
};

using Instruments = std::vector<Instrument*>;

}  // namespace rcma::traces
