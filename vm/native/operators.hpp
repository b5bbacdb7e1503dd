// The operators in x86-64. What each one means stands in compute(), and the tests hold this file to that.
#pragma once

#include <functional>

#include "vm/native/register_allocator.hpp"

namespace rcma::native {

class Operators {
public:
    Operators(Emitter& emitter, RegisterAllocator& registers) : emitter_(emitter), registers_(registers) {}

    // These take operations with the action of the same name. The guards jump to the label that `failure`
    // gives. It is asked only when the registers are as they will be at the jump.
    using Failure = std::function<asmjit::Label()>;
    void compute(const traces::Operation& operation);
    void compute_exactly(const traces::Operation& operation, const Failure& failure);
    void require(const traces::Operation& operation, const Failure& failure);

private:
    // These leave their result in rax. Of an int they make only the lower half.
    void compute_in_rax(const traces::Operation& operation);
    void combine(asmjit::InstId instruction, const traces::Operation& operation);
    void shift(asmjit::InstId instruction, const traces::Operation& operation);
    void narrow(const traces::Operation& operation);
    void divide(const traces::Operation& operation);
    void divide_int_by_constant(const traces::Operation& operation);
    void combine_reals(asmjit::InstId instruction, const traces::Operation& operation);
    void compare_reals(x86::CmpImm relation, traces::Value x, traces::Value y, NumberType type);
    void convert(asmjit::InstId instruction, const traces::Operation& operation);
    void call_compute(const traces::Operation& operation);

    // Sets the flags, and gives the condition under which the comparison holds.
    x86::CondCode compare(const traces::Operation& operation);
    void load_real(const x86::Xmm& target, traces::Value value, NumberType type);

    Emitter& emitter_;
    RegisterAllocator& registers_;
};

}  // namespace rcma::native
