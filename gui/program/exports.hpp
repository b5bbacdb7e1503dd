// The Export menu of a program: pictures, slides, the derivation and the code.
#pragma once

#include "gui/program/open_program.hpp"
#include "gui/shell/commands.hpp"

namespace rcma::gui {

void add_export_commands(Shell& shell, OpenProgram& program, CommandList& list);

}  // namespace rcma::gui
