// Holds the literal format of a printf or a scanf against the arguments that follow it.
#pragma once

#include "compiler/semantics/module.hpp"
#include "compiler/syntax/context.hpp"
#include "text/c_format.hpp"

namespace rcma::compiler {

// Which family a function of the library belongs to, if it takes a format and then values.
std::optional<FormatKind> format_kind_of(std::string_view function);

// `call` is typed, and `callee` is a variadic function.
void check_format(Context& context, const Call& call, const Symbol& callee);

// The call is one of scanf_s or its like, but has just the arguments that scanf would take. Visual Studio
// lets that pass with a warning, so students write it.
bool lacks_array_sizes(const Call& call, const Symbol& callee);

}  // namespace rcma::compiler
