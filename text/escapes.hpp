// C's backslash escapes, which the assembler shares.
#pragma once

#include <string>
#include <string_view>

#include "text/result.hpp"

namespace rcma {

// The bytes that the text between a literal's quotes stands for.
Result<std::string> unescape(std::string_view text);

// A literal, with its quotes, that stands for `bytes`.
std::string escape(std::string_view bytes, char quote_mark = '"');

}  // namespace rcma
