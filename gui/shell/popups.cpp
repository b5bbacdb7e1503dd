#include "gui/shell/popups.hpp"

#include <imgui.h>
#include <imgui_internal.h>

#include <algorithm>

namespace rcma::gui {
namespace {

// A popup stays on ImGui's stack if the panel that drew it is no longer shown.
bool is_popup_shown(const ImGuiPopupData& popup) {
    return popup.Window != nullptr && popup.Window->Active;
}

bool is_shown_menu(const ImGuiPopupData& popup) {
    return is_popup_shown(popup) && (popup.Window->Flags & ImGuiWindowFlags_Modal) == 0;
}

}  // namespace

bool has_open_popup() {
    const ImVector<ImGuiPopupData>& popups = ImGui::GetCurrentContext()->OpenPopupStack;
    return std::any_of(popups.begin(), popups.end(), is_popup_shown);
}

bool close_menus() {
    const ImVector<ImGuiPopupData>& popups = ImGui::GetCurrentContext()->OpenPopupStack;
    const ImGuiPopupData* first = std::find_if(popups.begin(), popups.end(), is_shown_menu);
    if (first == popups.end()) return false;
    ImGui::ClosePopupToLevel(popups.index_from_ptr(first), true);
    return true;
}

}  // namespace rcma::gui
