// The values of number, character and string tokens.
#pragma once

#include <string>

#include "compiler/syntax/token.hpp"
#include "text/language.hpp"
#include "text/result.hpp"
#include "vm/instruction.hpp"

namespace rcma::compiler {

// The types that keywords alone can name.
enum class BasicType : std::uint8_t {
    void_type,
    boolean,
    plain_char,
    signed_char,
    unsigned_char,
    signed_short,
    unsigned_short,
    signed_int,
    unsigned_int,
    signed_long,
    unsigned_long,
    signed_long_long,
    unsigned_long_long,
};

std::string_view name_of(BasicType type);

struct IntegerLiteral {
    Cell value = 0;
    BasicType type = BasicType::signed_int;
};

// Of a number or a character token.
Result<IntegerLiteral> integer_value(const Token& token, Language language);

// The bytes between a literal's quotes.
Result<std::string> literal_bytes(const Token& token);

}  // namespace rcma::compiler
