#include "vm/native/emitter.hpp"

#include <new>

namespace rcma::native {

void Emitter::Errors::handleError(asmjit::Error error, const char* message, asmjit::BaseEmitter* /*origin*/) {
    if (error == asmjit::kErrorOutOfMemory) throw std::bad_alloc();
    RCMA_UNREACHABLE(message);
}

Emitter::Emitter(const World& world) : world_(world) {
    if (holder_.init(asmjit::Environment::host()) != asmjit::kErrorOk) throw std::bad_alloc();
    holder_.setErrorHandler(&errors_);
    if (holder_.attach(this) != asmjit::kErrorOk) throw std::bad_alloc();
}

// An instruction can reach 2 GB on either side of a register. Small objects usually lie that near to the
// context, and large ones to S.
x86::Mem Emitter::at(const void* place, std::uint32_t bytes, Cell distance) {
    const Cell address = compute(Opcode::addl, reinterpret_cast<Cell>(place), distance);
    const std::pair<x86::Gp, const void*> bases[] = {{context_base, &world_.context},
                                                     {store_base, world_.store}};
    for (const auto& [base, target] : bases) {
        const Cell offset = compute(Opcode::subl, address, reinterpret_cast<Cell>(target));
        if (fits_immediate(offset)) return x86::ptr(base, static_cast<std::int32_t>(offset), bytes);
    }
    mov(far_address, address);
    return x86::ptr(far_address, 0, bytes);
}

Code Emitter::finish() {
    RCMA_ASSERT(!holder_.hasUnresolvedLinks() && !holder_.hasRelocEntries(), "the code runs at any address");
    const asmjit::CodeBuffer& buffer = holder_.textSection()->buffer();
    return {buffer.begin(), buffer.end()};
}

}  // namespace rcma::native
