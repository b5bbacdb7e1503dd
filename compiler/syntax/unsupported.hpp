// The parts of C and of its libraries that rcma leaves out, with the keywords, headers and names that
// belong to them. Whoever meets one of these gets an error that names it, and not just "not declared".
#pragma once

#include <optional>
#include <string_view>

#include "compiler/syntax/token.hpp"

namespace rcma::compiler {

enum class Unsupported {
    complex_numbers,
    cpp,
    floating_environment,
    folders,
    graphics,
    inline_assembly,
    label_addresses,
    locales,
    long_jumps,
    omitted_operand,
    processes,
    rare_functions,
    sockets,
    threads,
    wide_integers,
};

// What to tell the user, such as "threads are not supported".
std::string_view refusal_of(Unsupported feature);

std::optional<Unsupported> unsupported_specifier(TokenKind keyword);
std::optional<Unsupported> unsupported_header(std::string_view name);
// The name is that of a function, a type or a macro.
std::optional<Unsupported> unsupported_name(std::string_view name);

}  // namespace rcma::compiler
