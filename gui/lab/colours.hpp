// The colours of the lab's files in the editor.
#pragma once

#include "editor/colouring/colouring.hpp"
#include "lab/study.hpp"

namespace rcma::gui {

// Gives the words of a line that is a comment.
std::optional<std::string_view> comment_in(std::string_view line);

// A file about the R-CMa has no kind in the lab. Only its comments, directives and strings are coloured.
TokenScanner lab_colour_scanner(std::optional<lab::FileKind> kind);

}  // namespace rcma::gui
