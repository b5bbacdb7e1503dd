// A tab for each file of the document, in the heading of the editor.
#pragma once

#include <optional>
#include <string>

#include "picture/geometry.hpp"

namespace rcma::gui {

class Shell;

// Gives the part name of the file that the user has chosen, if any. The editor may be showing a text that
// is none of the files, and `other_text` then names it. A document of one file gets no tabs.
std::optional<std::string> draw_file_tabs(Shell& shell, Rect heading, const std::string& other_text);

}  // namespace rcma::gui
