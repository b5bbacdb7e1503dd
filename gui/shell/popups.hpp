// What the shell needs to know about ImGui's menus and tooltips. ImGui has no public calls for this.
#pragma once

namespace rcma::gui {

// A menu or a dialog lies over the panels.
bool has_open_popup();
// Closes the open menu with its submenus. Gives false if there is none.
bool close_menus();
// Takes the tooltips out of the frame that is being built.
void hide_tooltips();

}  // namespace rcma::gui
