// UTF-8 text by characters, and the characters that arrive by pasting from slides.
#pragma once

#include <cstddef>
#include <string>
#include <string_view>

namespace rcma {

struct Character {
    char32_t code = 0;
    std::size_t size = 0;  // In bytes.
};

// The first character of a text that is not empty. A broken sequence is one byte of U+FFFD.
Character first_character(std::string_view text);
void append_character(std::string& text, char32_t code);
std::size_t character_count(std::string_view text);
// How many columns the character takes in a monospaced font: 2 if it is wide, as Chinese ones are, and 0 if
// it only changes its neighbour, as a combining accent does. A control character takes 1.
int columns_of(char32_t code);
std::size_t column_count(std::string_view text);
// The offset at which the character that holds byte `offset` starts.
std::size_t character_start(std::string_view text, std::size_t offset);

// The text with each broken sequence replaced by U+FFFD. A guest program may print any bytes.
std::string valid_utf8(std::string_view bytes);

// The text without the spaces at its two ends.
std::string_view trimmed(std::string_view text);

// The text on one line, with runs of white space folded, cut to `width` columns with "…".
std::string abbreviate(std::string_view text, std::size_t width);

// These two change only the letters of ASCII.
std::string lower_case(std::string_view text);
std::string upper_case(std::string_view text);

// The character may stand in a name of C, MC or assembly: an ASCII letter, a digit or `_`.
constexpr bool is_name_character(char character) {
    return (character >= 'a' && character <= 'z') || (character >= 'A' && character <= 'Z') ||
           (character >= '0' && character <= '9') || character == '_';
}

// The character is beyond ASCII and may stand in a name too, as letters of other scripts may.
bool is_foreign_letter(char32_t code);

// No-break, thin and zero-width spaces.
bool is_pasted_space(char32_t code);
// The Unicode minus sign, hyphens and dashes.
bool is_pasted_minus(char32_t code);

// The error message for a character that no token starts with. It names curly quotes.
std::string stray_character_message(char32_t code);

}  // namespace rcma
