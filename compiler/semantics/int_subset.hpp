// The part of MC that needs no memory but variables of the type int. It has all of Boillat's MC, and every
// statement and operator of C. The JVM target and the tree interpreter take just this.
#pragma once

#include "compiler/semantics/analysis.hpp"

namespace rcma::compiler {

// Gives an error for the first use of each thing that lies outside. `target` names who cannot take it, as
// in "the interpreter". The analysis must have no errors.
std::vector<Diagnostic> check_int_subset(const Analysis& analysis, std::string_view target);

// The rest serves a program that has passed the check.

inline std::int32_t int_of(Value value) {
    return static_cast<std::int32_t>(value.integer());
}

// The value that a global or static variable has when the run starts.
std::int32_t starting_value(const Symbol& variable);

// The declarator gives its variable a value each time that the run gets there.
bool assigns_when_reached(const Declarator& declarator);
// The expression that gives that value. Null stands for the 0 of `int x = {};`.
const Expression* initial_expression(const Symbol& variable);

// The variable that is read, or that an assignment or an increment changes.
inline const Symbol& variable_named(const Expression& name) {
    return as<Name>(name).symbol->resolved();
}

}  // namespace rcma::compiler
