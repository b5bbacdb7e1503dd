// The strip under the source: the variables of the selected frame, and the watchpoints.
#pragma once

#include "gui/ui.hpp"

namespace rcma::gui {

// Draws at the bottom of the area, and gives the height that it took.
float draw_variables(Ui& ui, Rect area);

// "x = 3", or "x = ?" if it has no value.
std::string shown_variable(const RunView& run, const Frame& frame, const debug::Variable& variable);

}  // namespace rcma::gui
