// The colours of the lab's files in the editor.
#pragma once

#include "editor/colouring/colouring.hpp"
#include "lab/study.hpp"

namespace rcma::gui {

TokenScanner lab_colour_scanner(lab::FileKind kind);

}  // namespace rcma::gui
