// asmjit's assembler, with the roles of the host's registers and the way to reach the host's memory.
#pragma once

#include <asmjit/x86.h>

#include "vm/native/trace_compiler.hpp"

namespace rcma::native {

namespace x86 = asmjit::x86;

// rax, rcx and rdx hold what is needed only within one operation. These four have one job each.
constexpr x86::Gpq far_address = x86::r11;
constexpr x86::Gpq context_base = x86::r13;
constexpr x86::Gpq store_base = x86::r14;
constexpr x86::Gpq clock = x86::r15;

constexpr bool fits_immediate(Cell number) {
    return number == static_cast<std::int32_t>(number);
}

class Emitter : public x86::Assembler {
public:
    explicit Emitter(const World& world);

    // Gives the operand for that many bytes at `place + distance`. It may use `far_address` for that, so an
    // instruction can have only one such operand, which must be made last.
    x86::Mem at(const void* place, std::uint32_t bytes, Cell distance = 0);

    Code finish();

private:
    // asmjit reports an instruction that does not exist, and a lack of memory.
    struct Errors : asmjit::ErrorHandler {
        void handleError(asmjit::Error error, const char* message, asmjit::BaseEmitter* origin) override;
    };

    const World& world_;
    Errors errors_;
    asmjit::CodeHolder holder_;
};

}  // namespace rcma::native
