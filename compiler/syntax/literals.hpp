// The values of number, character and string tokens.
#pragma once

#include <optional>
#include <string>
#include <vector>

#include "compiler/syntax/context.hpp"
#include "compiler/syntax/dialect.hpp"
#include "compiler/syntax/value.hpp"

namespace rcma::compiler {

// Both report what is wrong or doubtful in the token, and give nothing after an error.

// The token is a number or a character.
std::optional<Value> literal_value(const Token& token, Dialect dialect, Context& context);
// The text between the quotes of a string or a character, with the escapes resolved. If `element` is wider
// than a char, the text is in UTF-8.
std::optional<std::string> literal_text(const Token& token, BasicType element, Dialect dialect,
                                        Context& context);

// A long double has fewer digits here than with gcc. This says so at the first in each of the user's files.
void warn_of_long_double(Context& context, Span place);

// The type of the characters of a string or a character: char, or what a prefix such as L makes it.
BasicType element_type_of(const Token& token);
std::string_view prefix_for(BasicType element);
// The values of the elements that such a text makes, without a closing zero.
std::vector<Value> elements_of(std::string_view text, BasicType element);

}  // namespace rcma::compiler
