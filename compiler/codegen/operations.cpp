#include "compiler/codegen/operations.hpp"

namespace rcma::compiler {
namespace {

struct Choices {
    Operation for_int;
    Operation for_unsigned_int;
    Operation for_long;
    Operation for_unsigned_long;
};

Choices always(Opcode opcode) {
    return {{opcode}, {opcode}, {opcode}, {opcode}};
}

// The bits of a sum or a product are the same with and without a sign. But the instruction for ints
// extends the sign of its result, which must be undone for an unsigned int.
Choices wrapping(Opcode for_int, Opcode for_long) {
    return {{for_int}, {.opcode = for_int, .truncates = true}, {for_long}, {for_long}};
}

Choices by_sign(Opcode for_int, Opcode for_long, Opcode for_unsigned_long) {
    return {{for_int}, {for_long}, {for_long}, {for_unsigned_long}};
}

// The machine has only one unsigned comparison, `leu`. The other three are made from it.
Choices ordering(Opcode with_sign, bool swaps_operands, bool negates) {
    return {{with_sign}, {with_sign}, {with_sign}, {Opcode::leu, swaps_operands, negates}};
}

Choices choices_for(BinaryOperator op) {
    switch (op) {
    case BinaryOperator::add: return wrapping(Opcode::add, Opcode::addl);
    case BinaryOperator::subtract: return wrapping(Opcode::sub, Opcode::subl);
    case BinaryOperator::multiply: return wrapping(Opcode::mul, Opcode::mull);
    case BinaryOperator::shift_left: return wrapping(Opcode::shl, Opcode::shll);
    case BinaryOperator::divide: return by_sign(Opcode::div, Opcode::divl, Opcode::divu);
    case BinaryOperator::remainder: return by_sign(Opcode::mod, Opcode::modl, Opcode::modu);
    case BinaryOperator::shift_right: return by_sign(Opcode::shr, Opcode::shrl, Opcode::shru);
    case BinaryOperator::less: return ordering(Opcode::le, false, false);           // x < y
    case BinaryOperator::greater: return ordering(Opcode::gr, true, false);         // y < x
    case BinaryOperator::less_equal: return ordering(Opcode::leq, true, true);      // !(y < x)
    case BinaryOperator::greater_equal: return ordering(Opcode::geq, false, true);  // !(x < y)
    case BinaryOperator::equal: return always(Opcode::eq);
    case BinaryOperator::not_equal: return always(Opcode::neq);
    case BinaryOperator::bit_and: return always(Opcode::bit_and);
    case BinaryOperator::bit_xor: return always(Opcode::bit_xor);
    case BinaryOperator::bit_or: return always(Opcode::bit_or);
    case BinaryOperator::logical_and:
    case BinaryOperator::logical_or:
    case BinaryOperator::comma: break;
    }
    RCMA_UNREACHABLE("the operators that jump or discard have templates of their own");
}

struct FloatingChoices {
    Opcode for_float;
    Opcode for_double;
};

FloatingChoices floating_choices_for(BinaryOperator op) {
    switch (op) {
    case BinaryOperator::add: return {Opcode::addf, Opcode::addd};
    case BinaryOperator::subtract: return {Opcode::subf, Opcode::subd};
    case BinaryOperator::multiply: return {Opcode::mulf, Opcode::muld};
    case BinaryOperator::divide: return {Opcode::divf, Opcode::divd};
    case BinaryOperator::less: return {Opcode::lef, Opcode::led};
    case BinaryOperator::greater: return {Opcode::grf, Opcode::grd};
    case BinaryOperator::less_equal: return {Opcode::leqf, Opcode::leqd};
    case BinaryOperator::greater_equal: return {Opcode::geqf, Opcode::geqd};
    case BinaryOperator::equal: return {Opcode::eqf, Opcode::eqd};
    case BinaryOperator::not_equal: return {Opcode::neqf, Opcode::neqd};
    case BinaryOperator::remainder:
    case BinaryOperator::shift_left:
    case BinaryOperator::shift_right:
    case BinaryOperator::bit_and:
    case BinaryOperator::bit_xor:
    case BinaryOperator::bit_or:
    case BinaryOperator::logical_and:
    case BinaryOperator::logical_or:
    case BinaryOperator::comma: break;
    }
    RCMA_UNREACHABLE("the operator takes floating-point numbers");
}

}  // namespace

Operation operation_for(BinaryOperator op, const Type& operands) {
    RCMA_ASSERT(operands.is_scalar() && operands.bits() >= 32, "operands have been promoted");
    if (operands.is_floating()) {
        const FloatingChoices choices = floating_choices_for(op);
        return {operands.is(BasicType::float_type) ? choices.for_float : choices.for_double};
    }
    const Choices choices = choices_for(op);
    if (operands.bits() == 64) return operands.is_signed() ? choices.for_long : choices.for_unsigned_long;
    return operands.is_signed() ? choices.for_int : choices.for_unsigned_int;
}

}  // namespace rcma::compiler
