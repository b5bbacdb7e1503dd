// A user's text, made safe for LaTeX.
#pragma once

#include <string>
#include <string_view>

namespace rcma {

// With a fixed pitch, a mathematical sign takes the room of one letter of the typewriter font.
enum class Pitch { natural, fixed };

// Comes out as the same text under pdflatex with no further package. A character that LaTeX's
// standard fonts lack is shown by its code point.
std::string latex_text(std::string_view text, Pitch pitch = Pitch::natural);

}  // namespace rcma
