// The open calls, and which instruction pushed each cell of the stack. It is learnt from `saveloc`,
// `mark` and `call` as they run, so it serves hand-written assembly too.
#pragma once

#include "vm/machine.hpp"

namespace rcma {

struct Activation {
    Cell fp = 0;
    StepCount step = 0;  // The machine's count just after the call. No two calls share it.
    Address call = 0;    // Where the `call` instruction is.

    bool operator==(const Activation&) const = default;
};

struct Push {
    Address by = -1;
    Register saved = 0;

    bool operator==(const Push&) const = default;
};

class CallLog {
public:
    // After the instruction has run.
    void note(const Machine& machine, const Instruction& ir, Address address) {
        switch (ir.opcode) {
        case Opcode::saveloc:
            for (Register number = ir.i; number <= ir.j; ++number)
                pushes_.set(machine.sp - (ir.j - number), {address, number});
            break;
        case Opcode::call: calls_.edit(++depth_) = {machine.fp, machine.steps, address}; [[fallthrough]];
        case Opcode::mark: pushes_.set(machine.sp, {address}); break;
        case Opcode::ret: depth_ = std::max(depth_ - 1, 0); break;
        default: break;
        }
    }

    // Cells that `alloc` took.
    void note_allocation(Cell begin, Cell end) { pushes_.fill(begin, end, {}); }

    int depth() const { return depth_; }
    // 1 is the outermost call. Depth 0 stands for the code before it.
    const Activation& operator[](int depth) const { return calls_[depth]; }
    bool is_open(int depth, StepCount step) const { return depth <= depth_ && calls_[depth].step == step; }
    const Push& push_at(Cell address) const { return pushes_[address]; }

    std::size_t bytes_beyond(const CallLog& other) const {
        return calls_.bytes_beyond(other.calls_) + pushes_.bytes_beyond(other.pushes_);
    }

private:
    int depth_ = 0;
    PagedArray<Activation> calls_;
    PagedArray<Push> pushes_;
};

}  // namespace rcma
