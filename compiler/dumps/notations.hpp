// A source's expressions with each operator after its operands, or before them. Neither order needs a rule
// of precedence, and postfix is the order in which a stack machine works.
#pragma once

#include <string>

namespace rcma::compiler {

class Analysis;

// For 1 + 2 * 3, postfix is `1 2 3 * +`, and prefix is `(+ 1 (* 2 3))`, as in Lisp.
enum class Notation { postfix, prefix };

// One line for each expression that is no part of another. Except in a fragment, it begins with the number
// of its line in the source. The analysis must have no errors.
std::string notation_text(const Analysis& analysis, Notation notation);

}  // namespace rcma::compiler
