// Changing a value by hand, and the strip that says that the run has been changed.
#pragma once

#include "gui/program/panels/panels.hpp"

namespace rcma::gui {

// These ask for a change at the present step. The first takes any place, and the second that one.
void ask_for_change(Shell& shell, OpenProgram& program);
void ask_for_change(Shell& shell, OpenProgram& program, const std::string& name, const ScalarPlace& place);

std::unique_ptr<ProgramPanel> what_if_panel(Shell& shell, OpenProgram& program);

}  // namespace rcma::gui
