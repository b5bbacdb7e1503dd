// The values of constant expressions. The code generator never uses them to shorten code; they serve
// case labels, array lengths, static initialisers and warnings.
#pragma once

#include "compiler/semantics/module.hpp"
#include "compiler/syntax/operations.hpp"

namespace rcma::compiler {

// `value` after conversion to a scalar type, as a register holds it.
Cell converted(Cell value, const Type& type);

// Marks a typed expression as constant if its operands are so marked.
void fold(Expression& expression);

// Goes further than fold(): it knows addresses, and the values of const variables.
std::optional<Constant> evaluate(const Expression& expression);

// The operand that is evaluated first in a binary operation or a cast, or else null. A chain of these
// can be as long as the source.
Expression* left_operand(const Expression& expression);

const Expression& without_implicit_casts(const Expression& expression);

bool is_null_constant(const Expression& expression);

}  // namespace rcma::compiler
