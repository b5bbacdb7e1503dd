// The commands of the Edit menu. The editor's context menu offers the first of them too.
#pragma once

#include "gui/shell/commands.hpp"

namespace rcma::gui {

// Gives those that belong in the context menu.
std::vector<const Command*> add_edit_commands(Shell& shell, CommandList& list);

}  // namespace rcma::gui
