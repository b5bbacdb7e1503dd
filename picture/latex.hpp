// A user's text, made safe for LaTeX.
#pragma once

#include <string>
#include <string_view>

namespace rcma {

// Comes out as the same text under pdflatex with no further package. A character that LaTeX's
// standard fonts lack is shown by its code point.
std::string latex_text(std::string_view text);

}  // namespace rcma
