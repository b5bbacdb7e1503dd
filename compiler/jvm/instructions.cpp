#include "compiler/jvm/instructions.hpp"

#include <utility>

#include "text/assertion.hpp"

namespace rcma::jvm {

Opcode opposite_of(Opcode jump) {
    constexpr std::pair<Opcode, Opcode> opposites[] = {
        {Opcode::ifeq, Opcode::ifne},           {Opcode::iflt, Opcode::ifge},
        {Opcode::ifgt, Opcode::ifle},           {Opcode::if_icmpeq, Opcode::if_icmpne},
        {Opcode::if_icmplt, Opcode::if_icmpge}, {Opcode::if_icmpgt, Opcode::if_icmple}};
    for (const auto& [one, other] : opposites) {
        if (jump == one) return other;
        if (jump == other) return one;
    }
    RCMA_UNREACHABLE("only a conditional jump has an opposite");
}

}  // namespace rcma::jvm
