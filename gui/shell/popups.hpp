// What the shell needs to know about ImGui's menus. ImGui has no public calls for this.
#pragma once

namespace rcma::gui {

// A menu or a dialog lies over the panels.
bool has_open_popup();
// Closes the open menu with its submenus. Gives false if there is none.
bool close_menus();

}  // namespace rcma::gui
