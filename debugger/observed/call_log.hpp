// The open calls, and which instruction pushed each cell of the stack. It is learnt from `saveloc`,
// `mark` and `call` as they run, so it serves hand-written assembly too.
#pragma once

#include "vm/machine.hpp"

namespace rcma {

// One open call.
struct Activation {
    Cell fp = 0;
    StepCount step = 0;  // The machine's count just after the call. No two calls share it.
    Address call = 0;    // Where the `call` instruction is.

    bool operator==(const Activation&) const = default;
};

// How a cell came onto the stack.
struct Push {
    Address by = -1;     // The instruction that pushed it, or -1 if the cell was only allocated.
    Register saved = 0;  // The register that it holds, if that instruction is a `saveloc`.

    bool operator==(const Push&) const = default;
};

class CallLog {
public:
    // Call this after the instruction at `address` has run, with SP and the steps as it has left them.
    void note(const Instruction& ir, Address address, Cell sp, StepCount steps) {
        switch (info(ir.opcode).stack) {
        case StackUse::pushes_registers:
            for (Register number = ir.i; number <= ir.j; ++number)
                pushes_.set(sp - (ir.j - number), {address, number});
            break;
        case StackUse::pushes_pc: calls_.edit(++depth_) = {sp, steps, address}; [[fallthrough]];
        case StackUse::pushes_fp: pushes_.set(sp, {address}); break;
        case StackUse::pops_frame: depth_ = std::max(depth_ - 1, 0); break;
        case StackUse::allocates:  // note_allocation() is for that.
        case StackUse::pops_registers:
        case StackUse::releases:
        case StackUse::none: break;
        }
    }

    // Forgets who pushed the cells [begin, end), which `alloc` has taken.
    void note_allocation(Cell begin, Cell end) { pushes_.fill(begin, end, {}); }

    int depth() const { return depth_; }
    // 1 is the outermost call. Depth 0 stands for the code before it.
    const Activation& operator[](int depth) const { return calls_[depth]; }
    // Whether the call that began at `step` is still open. A later call may have taken its depth.
    bool is_open(int depth, StepCount step) const { return depth <= depth_ && calls_[depth].step == step; }
    // The depth of the call whose frame holds that cell of the stack, or 0 if it lies below all frames.
    int depth_of_cell(Cell address) const {
        int low = 0;
        for (int high = depth_; low < high;) {
            const int middle = (low + high + 1) / 2;
            if (calls_[middle].fp <= address) {
                low = middle;
            } else {
                high = middle - 1;
            }
        }
        return low;
    }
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
