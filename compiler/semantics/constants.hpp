// The values of constant expressions. They serve case labels, the lengths of arrays, static initialisers
// and warnings. The literal templates never use them to shorten code.
#pragma once

#include "compiler/semantics/module.hpp"

namespace rcma::compiler {

// Gives a freshly typed expression its `constant`, if its operands have theirs. So the values climb
// the tree together with the types, and no node is evaluated twice.
void fold(Expression& expression, const Layout& layout, Arena& arena);

// Goes further than fold(): it also knows the addresses of static objects, and the values of const
// variables. C allows those only at certain places, so they are worked out only on demand.
std::optional<Constant> evaluate(const Expression& expression, const Layout& layout);

// The value in that scalar type, which may be that of a bit-field.
Value converted(Value value, const Type& type);

// The expression is a 0 that C accepts as a null pointer.
bool is_null_constant(const Expression& expression);

}  // namespace rcma::compiler
