// C's backslash escapes, which the assembler shares.
#pragma once

#include <string>
#include <string_view>

#include "text/result.hpp"

namespace rcma {

// In a wide literal a numeric escape stands for a character, and not for a byte.
enum class LiteralWidth { narrow, wide };

struct Unescaped {
    std::string bytes;  // The characters of a wide literal are in UTF-8.
    // This tells of the first escape that C does not allow, but for which gcc has a meaning. It may be empty.
    std::string flaw;
};

// What the text between a literal's quotes stands for.
Result<Unescaped> unescape(std::string_view text, LiteralWidth width = LiteralWidth::narrow);

// A literal, with its quotes, that stands for `bytes`.
std::string escape(std::string_view bytes, char quote_mark = '"');

}  // namespace rcma
