// Where the text of a line stands on the screen. Columns count from 0.
//
// A letter is a character with the combining marks that follow it. It is drawn and passed over as a whole,
// and takes two columns if it is wide, as those of Chinese are.
#pragma once

#include "text/source.hpp"

namespace rcma {

constexpr int tab_width = 4;

// Gives the first letter of a text that is not empty.
std::string_view first_letter(std::string_view text);
// Gives the offset at which the letter that holds byte `offset` starts.
std::size_t letter_start(std::string_view text, std::size_t offset);

// Gives the column that follows a letter in `column`.
int next_column(int column, std::string_view letter);
// Gives the column that follows that much of a line.
int display_column(std::string_view line_start);
// Gives the offset in `file` that is nearest to that line and column.
std::uint32_t offset_at(const SourceFile& file, int line, float column);

}  // namespace rcma
