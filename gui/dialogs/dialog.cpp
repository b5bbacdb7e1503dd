#include "gui/dialogs/dialog.hpp"

#include <imgui.h>

#include <cctype>

#include "gui/ui.hpp"

namespace rcma::gui {

bool Dialog::take_key(Ui& /*ui*/, const Key& key) {
    is_closed = is_closed || key.name == "Escape";
    return is_closed;
}

void draw_dialogs(Ui& ui) {
    std::erase_if(ui.dialogs, [](const auto& each) { return each->is_closed; });
    if (!ui.dialogs.empty() && !ImGui::IsPopupOpen("dialog")) ImGui::OpenPopup("dialog");
    const ImVec2 screen = ImGui::GetIO().DisplaySize;
    if (!ui.dialogs.empty()) ImGui::GetWindowDrawList()->AddRectFilled({0, 0}, screen, IM_COL32(0, 0, 0, 80));
    const float width =
        std::min((ui.dialogs.empty() ? 1 : ui.dialogs.front()->width) * ui.canvas.scale, screen.x * 0.96F);
    ImGui::SetNextWindowPos({screen.x / 2, screen.y / 2}, ImGuiCond_Always, {0.5F, 0.5F});
    ImGui::SetNextWindowSizeConstraints({width, 0}, {width, screen.y});
    if (!ImGui::BeginPopupModal(
            "dialog", nullptr,
            ImGuiWindowFlags_NoTitleBar | ImGuiWindowFlags_AlwaysAutoResize | ImGuiWindowFlags_NoMove))
        return;
    if (ui.dialogs.empty()) {
        ImGui::CloseCurrentPopup();
    } else {
        ImGui::PushFont(ui.canvas.font(Font::sans_bold));
        ImGui::TextUnformatted(ui.dialogs.front()->title.c_str());
        ImGui::PopFont();
        ui.dialogs.front()->draw(ui);
    }
    ImGui::EndPopup();
}

void dialog_field(Ui& ui, TextBuffer& buffer) {
    const float scale = ui.canvas.scale;
    const ImVec2 corner = ImGui::GetCursorScreenPos();
    const Rect area{corner.x / scale, corner.y / scale, ImGui::GetContentRegionAvail().x / scale, 30};
    ImGui::Dummy({1, area.height * scale});
    text_field(ui.canvas, area, buffer, true);
}

float list_height(const Ui& ui, float wanted, float taken) {
    return std::max(
        std::min(wanted * ui.canvas.scale, ImGui::GetIO().DisplaySize.y - taken * ui.canvas.scale), 40.0F);
}

std::string sentence(std::string message) {
    if (!message.empty())
        message[0] = static_cast<char>(std::toupper(static_cast<unsigned char>(message[0])));
    return message.ends_with('.') || message.ends_with('?') ? message : message + ".";
}

}  // namespace rcma::gui
