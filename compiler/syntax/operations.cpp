#include "compiler/syntax/operations.hpp"

#include "vm/arithmetic.hpp"

namespace rcma::compiler {
namespace {

Operation for_unsigned_int(Opcode opcode) {
    switch (opcode) {
    case Opcode::add:
    case Opcode::sub:
    case Opcode::mul:
    case Opcode::shl: return {.opcode = opcode, .truncates = true};
    case Opcode::div: return {Opcode::divl};
    case Opcode::mod: return {Opcode::modl};
    case Opcode::shr: return {Opcode::shrl};
    default: return {opcode};
    }
}

Operation for_long(Opcode opcode) {
    switch (opcode) {
    case Opcode::add: return {Opcode::addl};
    case Opcode::sub: return {Opcode::subl};
    case Opcode::mul: return {Opcode::mull};
    case Opcode::div: return {Opcode::divl};
    case Opcode::mod: return {Opcode::modl};
    case Opcode::shl: return {Opcode::shll};
    case Opcode::shr: return {Opcode::shrl};
    default: return {opcode};
    }
}

Operation for_unsigned_long(Opcode opcode) {
    switch (opcode) {
    case Opcode::div: return {Opcode::divu};
    case Opcode::mod: return {Opcode::modu};
    case Opcode::shr: return {Opcode::shru};
    case Opcode::le: return {Opcode::leu};
    case Opcode::gr: return {.opcode = Opcode::leu, .swaps_operands = true};
    case Opcode::geq: return {.opcode = Opcode::leu, .negates = true};
    case Opcode::leq: return {.opcode = Opcode::leu, .swaps_operands = true, .negates = true};
    default: return for_long(opcode);
    }
}

}  // namespace

std::optional<Cell> Operation::fold(Cell left, Cell right) const {
    if (divides_by_zero(opcode, right)) return std::nullopt;
    if (swaps_operands) std::swap(left, right);
    const Cell result = compute(opcode, left, right);
    if (negates) return compute(Opcode::logical_not, result, 0);
    return truncates ? zero_extend(result, 32) : result;
}

Operation operation_for(const BinaryOperator& op, int bits, bool is_signed) {
    if (bits == 64) return is_signed ? for_long(op.opcode) : for_unsigned_long(op.opcode);
    return is_signed ? Operation{op.opcode} : for_unsigned_int(op.opcode);
}

}  // namespace rcma::compiler
