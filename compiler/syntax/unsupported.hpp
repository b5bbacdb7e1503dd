// The parts of C that rcma leaves out, and the keywords, headers and functions that belong to them.
// Whoever meets one of these gets an error that names it, and not just "not declared".
#pragma once

#include <optional>
#include <string_view>

#include "compiler/syntax/token.hpp"

namespace rcma::compiler {

enum class Unsupported {
    alignas_keyword,
    alignof_keyword,
    atomic_keyword,
    bit_fields,
    case_ranges,
    files,
    floating_point,
    generic_keyword,
    gets_function,
    host_processes,
    inner_variable_length,
    line_directive,
    statement_expressions,
    thread_local_keyword,
    variadic_definitions,
    variadic_arguments,
    wide_literals,
};

// What to tell the user, such as "bit-fields are not supported".
std::string_view refusal_of(Unsupported feature);

std::optional<Unsupported> unsupported_specifier(TokenKind keyword);
std::optional<Unsupported> unsupported_header(std::string_view name);
std::optional<Unsupported> unsupported_function(std::string_view name);

}  // namespace rcma::compiler
