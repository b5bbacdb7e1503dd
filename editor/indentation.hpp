// How deep a line of C is indented as it is typed. The rules look only at the lines just above, so they also
// work in text that does not parse.
#pragma once

#include "text/source.hpp"

namespace rcma {

// Gives the spaces and tabs with which the line starts.
std::string_view indentation_of(std::string_view line);
bool is_blank(std::string_view line);
// Gives the line without one level of indentation, which is a tab or as many spaces as a tab is wide.
std::string_view unindented(std::string_view line);

// Gives the indentation of the new line if the text is broken at that offset.
std::string indentation_after(const SourceFile& file, std::uint32_t offset);
// Gives the indentation that the line should have if `brace` is typed as its first character.
std::string indentation_of_brace(const SourceFile& file, int line, char brace);

}  // namespace rcma
