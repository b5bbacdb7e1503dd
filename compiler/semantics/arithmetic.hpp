// What C's operators compute. Constant expressions, #if and the debugger's watches all use this, and a
// test holds it against the code that the compiler emits.
//
// Where C leaves a result undefined, it is the one that a run gives: arithmetic wraps, and the count of
// a shift is taken modulo the width.
#pragma once

#include "compiler/semantics/layout.hpp"

namespace rcma::compiler {

// The operator is one of + - ! and ~, and the operand has been promoted.
Value apply(UnaryOperator op, Value operand);

// The result of a typed node whose operands have these values; nothing for a division by zero. The
// operator is none of && || and the comma, which decide for themselves what is evaluated.
// `size` is that of pointed_to_by(node), if there is such a type.
std::optional<Value> apply(const Binary& node, Value left, Value right, Size size);

// If the node moves a pointer or subtracts two, this is the type of their elements. Otherwise it is null.
const Type* pointed_to_by(const Binary& node);

// The address that lies `count` objects of the given size behind `address`.
Value moved(Value address, Value count, Size size);

inline Value truth_value(bool condition) {
    return {BasicType::signed_int, condition ? 1 : 0};
}

}  // namespace rcma::compiler
