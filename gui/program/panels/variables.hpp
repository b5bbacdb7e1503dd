// The strip under the source: the variables of the selected frame, and the watchpoints.
#pragma once

#include "gui/program/open_program.hpp"
#include "gui/shell/shell.hpp"

namespace rcma::gui {

// Draws at the bottom of the area, and gives the height that it took.
float draw_variables(Shell& shell, const OpenProgram& program, Rect area);

}  // namespace rcma::gui
