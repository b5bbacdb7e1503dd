// How characters and their sets are written. Each of these texts reads back, and none holds a raw space.
#pragma once

#include <string>

#include "lab/regular/character_set.hpp"

namespace rcma::lab {

// As on an edge: `a`, `*`, `\n`, `␣`, `[a-z]` or `[^"]`.
std::string label_text(char32_t character);
std::string label_text(const CharacterSet& letters);

// As in an expression, where an operator needs a backslash and `.` is all but newline.
std::string operand_text(const CharacterSet& letters);

// A word for a sentence: its characters as labels, or `ε`. A long one is cut, and does not read back.
std::string word_text(std::u32string_view word);

}  // namespace rcma::lab
