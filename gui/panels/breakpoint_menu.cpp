// The menu on a line of the source or an instruction of the code.

#include <imgui.h>

#include "gui/commands.hpp"
#include "gui/panels/panels.hpp"

namespace rcma::gui {

void breakpoint_menu(Ui& ui, const Breakpoint& place) {
    const bool has_one = ui.workspace.find_breakpoint(place) != nullptr;
    if (ImGui::MenuItem(has_one ? "Remove the breakpoint" : "Set a breakpoint"))
        ui.later([place](Ui& asking) { asking.workspace.toggle_breakpoint(place); });
    if (ImGui::MenuItem("Stop here only if…")) ask_condition(ui, place);
    if (ImGui::MenuItem("Run to here"))
        ui.later([place](Ui& asking) { run_to(asking, place, Direction::forward); });
    if (ImGui::MenuItem("Run back to here"))
        ui.later([place](Ui& asking) { run_to(asking, place, Direction::backward); });
}

}  // namespace rcma::gui
