// When each register of a hand-written program was last written, and whether a call has overwritten it
// since. `saveloc` and `restoreloc` carry that along with the value.
#pragma once

#include "vm/machine.hpp"

namespace rcma {

struct RegisterAges {
    struct Age {
        StepCount written = 0;  // The number of the step that wrote it, or 0 if none has.
        Address writer = 0;
        bool is_clobbered = false;    // A call has returned with the register changed.
        Address clobbering_call = 0;  // If so, this is that call.

        bool operator==(const Age&) const = default;
    };

    // Compiled code keeps the convention by construction, so it gets no ages.
    explicit RegisterAges(const Machine& machine) : lowest_(machine.registers.lowest()) {
        if (!machine.program.debug.has_source_info)
            registers_.resize(machine.registers.highest() - lowest_ + 1);
    }

    Age& operator[](Register number) { return registers_[number - lowest_]; }
    const Age& operator[](Register number) const { return registers_[number - lowest_]; }

    std::size_t bytes_beyond(const RegisterAges& other) const {
        return saved.bytes_beyond(other.saved) + saved_at.bytes_beyond(other.saved_at) +
               registers_.size() * sizeof(Age);
    }

    PagedArray<Age> saved;           // For a stack cell, the age of the register that it holds.
    PagedArray<StepCount> saved_at;  // For the last cell of each `saveloc`, the step at which that ran.

private:
    Register lowest_;
    std::vector<Age> registers_;
};

}  // namespace rcma
