// Reads what stands for one character of a word: the character itself, an escape or a class.
#pragma once

#include "lab/regular/character_set.hpp"
#include "lab/regular/syntax/cursor.hpp"

namespace rcma::lab {

// So many characters, ranges and inner classes may one class have.
constexpr std::size_t max_class_members = 1'000;

// These two throw an ExpressionMistake. The first knows no classes, so it takes `[` as a letter.
CharacterSet take_character_or_escape(CharacterCursor& cursor);
CharacterSet take_letters(CharacterCursor& cursor);

}  // namespace rcma::lab
