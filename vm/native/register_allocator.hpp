// Keeps the slots of a trace in the host's registers, as far as those go. A slot that is in no register is in
// its place in memory. When all are taken, the slot that is needed last gives way.
#pragma once

#include <array>
#include <limits>
#include <optional>

#include "vm/native/emitter.hpp"

namespace rcma::native {

class RegisterAllocator {
public:
    struct Holding {
        traces::Slot slot = traces::no_slot;
        bool is_only_copy = false;  // The slot's place in memory lacks the value.

        bool operator==(const Holding&) const = default;
    };

    // A function in C++ leaves the last three alone.
    static constexpr std::array<x86::Gpq, 8> pool = {x86::rsi, x86::rdi, x86::r8,  x86::r9,
                                                     x86::r10, x86::rbx, x86::rbp, x86::r12};
    using State = std::array<Holding, pool.size()>;

    RegisterAllocator(Emitter& emitter, const traces::Trace& trace, const World& world);

    // The code that follows is for these operations, and then needs what the exit needs. It starts with the
    // registers in that state.
    void begin(const std::vector<traces::Operation>& operations, const traces::Exit* last, traces::Value pc,
               const State& state);
    // The code that follows is for the operation with that number.
    void advance_to(std::size_t position) {
        position_ = static_cast<int>(position);
        in_use_ = {};
    }
    // Gives the part of the present state that the exit depends on.
    State state_for(const traces::Exit& exit) const;

    // Gives a register with the value, which must not be changed. It is `scratch` if the value has to be
    // made.
    x86::Gp in_register(traces::Value value, const x86::Gp& scratch);
    // Gives the value as a second operand, which is an immediate or a register.
    asmjit::Operand operand(traces::Value value, const x86::Gp& scratch);
    void copy_to(const x86::Gp& target, traces::Value value);
    // Gives the register for the operation's result. It may be one that held an operand for the last time.
    x86::Gp define(traces::Slot slot);
    // Moving a number into a floating-point register takes longer than adding to it. So the latest results of
    // that arithmetic also stay in such registers, as copies that may be dropped at any time. The copy of a
    // float lacks the upper half of the cell, so it serves only as that type.
    x86::Xmm add_real_copy(traces::Slot slot, NumberType type);
    std::optional<x86::Xmm> real_copy_of(traces::Value value, NumberType type) const;
    // Empties the registers that a function in C++ may change.
    void prepare_call();

private:
    static constexpr std::size_t changed_by_calls = 5;
    static constexpr int never = std::numeric_limits<int>::max();

    void note_use(traces::Value value, int position);
    void note_uses(const traces::Exit& exit, int position);
    // Gives the position of the slot's first use from that one on.
    int next_use(traces::Slot slot, int from) const;
    std::optional<x86::Gp> find(traces::Slot slot);
    // Gives a register with the slot, which it loads only if that pays.
    std::optional<x86::Gp> cached(traces::Slot slot);
    std::size_t take_register(traces::Slot slot, int needed_from);
    void empty(std::size_t number, int needed_from);
    x86::Mem place_of(traces::Slot slot) { return emitter_.at(trace_.slots[slot], sizeof(Cell)); }

    Emitter& emitter_;
    const traces::Trace& trace_;
    const World& world_;
    std::vector<std::vector<int>> uses_;  // For each slot, these are the positions that need it, in order.
    std::vector<int> calls_;              // These are the positions that call a helper.
    State state_;
    // These take turns in the registers from xmm2 on.
    std::vector<std::pair<traces::Value, NumberType>> real_copies_;
    std::array<bool, pool.size()> in_use_{};  // These have been given out for the present operation.
    int position_ = 0;
};

}  // namespace rcma::native
