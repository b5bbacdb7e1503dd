// The values of number, character and string tokens.
#pragma once

#include <optional>
#include <string>

#include "compiler/syntax/dialect.hpp"
#include "compiler/syntax/unsupported.hpp"
#include "compiler/syntax/value.hpp"
#include "text/result.hpp"

namespace rcma::compiler {

struct BadLiteral {
    std::string message;
    std::optional<Unsupported> feature;  // This is set if the literal is good C, but of a kind that we lack.
};

// The token is a number or a character.
Result<Value, BadLiteral> literal_value(const Token& token, Dialect dialect);

// The bytes between the quotes of a string or a character, with the escapes resolved.
Result<std::string> literal_bytes(const Token& token);

}  // namespace rcma::compiler
