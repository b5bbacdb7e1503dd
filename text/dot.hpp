// A user's text, made safe for Graphviz's language DOT.
#pragma once

#include <string>
#include <string_view>

namespace rcma {

// Gives a string in quotes that a label shows as this very text. A line end ends a line that is flush left.
std::string dot_string(std::string_view text);

}  // namespace rcma
