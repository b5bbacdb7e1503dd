#include "gui/shell/dialogs/dialog.hpp"

#include <imgui.h>

#include <cctype>

#include "gui/shell/shell.hpp"

namespace rcma::gui {

bool Dialog::take_key(Shell& /*shell*/, const Key& key) {
    if (key.name == "Escape") close();
    return is_closed();
}

void DialogQueue::close_all_of(Owner owner) {
    for (const Entry& entry : entries_) {
        if (entry.owner == owner) entry.dialog->close();
    }
}

void DialogQueue::drop_closed() {
    std::erase_if(entries_, [](const Entry& entry) { return entry.dialog->is_closed(); });
}

// All dialogs share one popup of ImGui's, which has to be begun once more in order to be closed.
void DialogQueue::draw(Shell& shell) {
    drop_closed();
    const Canvas& canvas = shell.canvas();
    Dialog* dialog = front();
    const ImVec2 screen = ImGui::GetIO().DisplaySize;
    if (dialog != nullptr) {
        if (!ImGui::IsPopupOpen("dialog")) ImGui::OpenPopup("dialog");
        ImGui::GetWindowDrawList()->AddRectFilled({0, 0}, screen, IM_COL32(0, 0, 0, 80));
    }
    const float width = std::min((dialog != nullptr ? dialog->width() : 1) * canvas.scale, screen.x * 0.96F);
    ImGui::SetNextWindowPos({screen.x / 2, screen.y / 2}, ImGuiCond_Always, {0.5F, 0.5F});
    ImGui::SetNextWindowSizeConstraints({width, 0}, {width, screen.y});
    if (!ImGui::BeginPopupModal(
            "dialog", nullptr,
            ImGuiWindowFlags_NoTitleBar | ImGuiWindowFlags_AlwaysAutoResize | ImGuiWindowFlags_NoMove))
        return;
    if (dialog == nullptr) {
        ImGui::CloseCurrentPopup();
    } else {
        const ScreenRecord::Region region(canvas.record, "dialog");
        ImGui::PushFont(canvas.font(Font::sans_bold));
        ImGui::TextUnformatted(dialog->title().c_str());
        canvas.record_last_text(dialog->title());
        ImGui::PopFont();
        dialog->draw(shell);
    }
    ImGui::EndPopup();
}

void dialog_text(const Canvas& canvas, const std::string& text) {
    ImGui::TextWrapped("%s", text.c_str());
    canvas.record_last_text(text);
}

void dialog_field(const Canvas& canvas, TextBuffer& buffer) {
    const float scale = canvas.scale;
    const ImVec2 corner = ImGui::GetCursorScreenPos();
    const Rect area{corner.x / scale, corner.y / scale, ImGui::GetContentRegionAvail().x / scale, 30};
    ImGui::Dummy({1, area.height * scale});
    text_field(canvas, area, buffer, true);
}

// A label may hold a file's name. So it is drawn as text, since ImGui would read "##" as a mark of its own.
bool dialog_button(const Canvas& canvas, const std::string& label, bool is_default) {
    const ImVec2 padding = ImGui::GetStyle().FramePadding;
    const ImVec2 size = ImGui::CalcTextSize(label.c_str());
    ImGui::PushID(label.c_str());
    const bool was_clicked = ImGui::Button("", {size.x + 2 * padding.x, size.y + 2 * padding.y});
    ImGui::PopID();
    canvas.name_last_item(label);
    ImDrawList* list = ImGui::GetWindowDrawList();
    const ImVec2 corner = ImGui::GetItemRectMin();
    list->AddText({corner.x + padding.x, corner.y + padding.y}, colour_of(Ink::text, canvas.theme),
                  label.c_str());
    if (is_default)
        list->AddRect(corner, ImGui::GetItemRectMax(), colour_of(Ink::accent, canvas.theme),
                      ImGui::GetStyle().FrameRounding, 0, 1.5F * canvas.scale);
    return was_clicked;
}

void beside_if_room(const std::string& label) {
    ImGui::SameLine();
    const float width = ImGui::CalcTextSize(label.c_str()).x + 2 * ImGui::GetStyle().FramePadding.x;
    if (ImGui::GetContentRegionAvail().x < width) ImGui::NewLine();
}

bool list_item(const Canvas& canvas, std::size_t row, const std::string& text, bool is_selected,
               const std::string& name) {
    const float left = ImGui::GetCursorPosX();
    ImGui::PushID(static_cast<int>(row));
    const bool was_clicked = ImGui::Selectable("", is_selected);
    ImGui::PopID();
    canvas.name_last_item(name.empty() ? text : name);
    ImGui::SameLine(left);
    ImGui::TextUnformatted(text.c_str());
    canvas.record_last_text(text);
    return was_clicked;
}

float list_height(const Canvas& canvas, float wanted, float taken) {
    return std::max(std::min(wanted * canvas.scale, ImGui::GetIO().DisplaySize.y - taken * canvas.scale),
                    40.0F);
}

std::string sentence(std::string message) {
    if (!message.empty())
        message[0] = static_cast<char>(std::toupper(static_cast<unsigned char>(message[0])));
    return message.ends_with('.') || message.ends_with('?') ? message : message + ".";
}

}  // namespace rcma::gui
