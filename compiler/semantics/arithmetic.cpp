#include "compiler/semantics/arithmetic.hpp"

#include <algorithm>

#include "text/floating.hpp"

namespace rcma::compiler {
namespace {

// C++ leaves signed overflow undefined, so the work is done on unsigned numbers. Making a Value of the
// result then cuts it to the width of its type.
using Bits = std::uint64_t;

Bits bits_of(Value value) {
    return static_cast<Bits>(value.integer());
}

Value value_of(BasicType type, Bits bits) {
    return {type, static_cast<std::int64_t>(bits)};
}

bool is_less(Value left, Value right) {
    return traits(left.type()).is_signed ? left.integer() < right.integer() : bits_of(left) < bits_of(right);
}

Bits quotient(Value left, Value right) {
    if (!traits(left.type()).is_signed) return bits_of(left) / bits_of(right);
    // The host would trap if the least number were divided by -1.
    if (right.integer() == -1) return 0 - bits_of(left);
    return static_cast<Bits>(left.integer() / right.integer());
}

Bits shifted_right(Value left, Value count) {
    const BasicTraits& type = traits(left.type());
    // Shifting an unsigned int by 32 to 63 gives 0, as it does in the constants of gcc.
    if (!type.is_signed) return bits_of(left) >> (bits_of(count) % 64);
    return static_cast<Bits>(left.integer() >> (bits_of(count) % type.bits));
}

template <typename Real>
Value apply_to_reals(BinaryOperator op, Value left, Value right) {
    const auto x = static_cast<Real>(left.real());
    const auto y = static_cast<Real>(right.real());
    const auto real = [&](Real result) {
        return Value::of_real(left.type(), with_settled_nan(result, x, y));
    };
    switch (op) {
    case BinaryOperator::multiply: return real(x * y);
    case BinaryOperator::divide: return real(x / y);
    case BinaryOperator::add: return real(x + y);
    case BinaryOperator::subtract: return real(x - y);
    case BinaryOperator::less: return truth_value(x < y);
    case BinaryOperator::greater: return truth_value(x > y);
    case BinaryOperator::less_equal: return truth_value(x <= y);
    case BinaryOperator::greater_equal: return truth_value(x >= y);
    case BinaryOperator::equal: return truth_value(x == y);
    case BinaryOperator::not_equal: return truth_value(x != y);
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

// Both operands have one type, except in a shift, where the left one alone gives the type.
std::optional<Value> apply_to_numbers(BinaryOperator op, Value left, Value right) {
    const BasicType type = left.type();
    if (type == BasicType::float_type) return apply_to_reals<float>(op, left, right);
    if (left.is_floating()) return apply_to_reals<double>(op, left, right);
    const Bits x = bits_of(left);
    const Bits y = bits_of(right);
    if ((op == BinaryOperator::divide || op == BinaryOperator::remainder) && y == 0) return std::nullopt;
    switch (op) {
    case BinaryOperator::multiply: return value_of(type, x * y);
    case BinaryOperator::divide: return value_of(type, quotient(left, right));
    case BinaryOperator::remainder: return value_of(type, x - quotient(left, right) * y);
    case BinaryOperator::add: return value_of(type, x + y);
    case BinaryOperator::subtract: return value_of(type, x - y);
    case BinaryOperator::shift_left: return value_of(type, x << (y % traits(type).bits));
    case BinaryOperator::shift_right: return value_of(type, shifted_right(left, right));
    case BinaryOperator::less: return truth_value(is_less(left, right));
    case BinaryOperator::greater: return truth_value(is_less(right, left));
    case BinaryOperator::less_equal: return truth_value(!is_less(right, left));
    case BinaryOperator::greater_equal: return truth_value(!is_less(left, right));
    case BinaryOperator::equal: return truth_value(x == y);
    case BinaryOperator::not_equal: return truth_value(x != y);
    case BinaryOperator::bit_and: return value_of(type, x & y);
    case BinaryOperator::bit_xor: return value_of(type, x ^ y);
    case BinaryOperator::bit_or: return value_of(type, x | y);
    case BinaryOperator::logical_and:
    case BinaryOperator::logical_or:
    case BinaryOperator::comma: break;
    }
    RCMA_UNREACHABLE("the caller evaluates the operators that choose among their operands");
}

}  // namespace

Value apply(UnaryOperator op, Value operand) {
    switch (op) {
    case UnaryOperator::plus: return operand;
    case UnaryOperator::negate:
        if (operand.is_floating()) return Value::of_real(operand.type(), -operand.real());
        return value_of(operand.type(), 0 - bits_of(operand));
    case UnaryOperator::logical_not: return truth_value(operand.is_zero());
    case UnaryOperator::complement: return value_of(operand.type(), ~bits_of(operand));
    case UnaryOperator::address_of:
    case UnaryOperator::dereference: break;
    }
    RCMA_UNREACHABLE("the caller evaluates the operators that need memory");
}

// A pointer moves by whole elements, and the distance of two pointers is counted in elements.
std::optional<Value> apply(const Binary& node, Value left, Value right, Size size) {
    if (node.type->is_pointer()) {
        if (node.op == BinaryOperator::subtract) return moved(left, right, -size);
        return node.left->type->is_pointer() ? moved(left, right, size) : moved(right, left, size);
    }
    const std::optional<Value> result = apply_to_numbers(node.op, left, right);
    if (!result) return std::nullopt;
    if (node.left->type->is_pointer() && node.op == BinaryOperator::subtract) {
        return Value(node.type->basic, result->integer() / std::max<Size>(size, 1));
    }
    return result->converted_to(node.type->basic);
}

const Type* pointed_to_by(const Binary& node) {
    if (traits(node.op).group != OperatorGroup::additive) return nullptr;
    const Type& pointer = node.left->type->is_pointer() ? *node.left->type : *node.right->type;
    return pointer.is_pointer() ? pointer.target : nullptr;
}

Value moved(Value address, Value count, Size size) {
    return value_of(address.type(), bits_of(address) + bits_of(count) * static_cast<Bits>(size));
}

}  // namespace rcma::compiler
