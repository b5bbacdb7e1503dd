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
    // Call this after the instruction at `address` has run.
    void note(const Machine& machine, const Instruction& ir, Address address) {
        const Cell count = pushed_cells(ir);
        for (Cell number = 0; number < count; ++number)
            pushes_.set(machine.sp + 1 - count + number, push_by(ir, address, number));
        if (info(ir.opcode).flow == Flow::calls) enter({machine.fp, machine.steps, address});
        if (info(ir.opcode).flow == Flow::returns) leave();
    }

    // These are the parts of that, which a trace does at other times.
    static Cell pushed_cells(const Instruction& ir) {
        switch (info(ir.opcode).stack) {
        case StackUse::pushes_registers: return range_size(ir);
        case StackUse::pushes_fp:
        case StackUse::pushes_pc: return 1;
        case StackUse::allocates:  // note_allocation() is for that.
        case StackUse::pops_registers:
        case StackUse::pops_frame:
        case StackUse::releases:
        case StackUse::none: break;
        }
        return 0;
    }
    // `number` counts the cells that the instruction pushes, from 0.
    static Push push_by(const Instruction& ir, Address address, Cell number) {
        return {address, info(ir.opcode).shape == Shape::range ? static_cast<Register>(ir.i + number) : 0};
    }
    void note_pushes(Cell first, std::span<const Push> pushes) { pushes_.assign(first, pushes); }
    void enter(const Activation& call) { calls_.edit(++depth_) = call; }
    void leave() { depth_ = std::max(depth_ - 1, 0); }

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
