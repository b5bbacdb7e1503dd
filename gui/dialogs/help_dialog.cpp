// The key reference, and what the marks in the pictures mean.

#include <imgui.h>

#include "gui/commands.hpp"

namespace rcma::gui {
namespace {

constexpr const char* tips[] = {
    "A yellow box was just written; one with a thick blue edge was just read; a dashed one with ? has no "
    "value yet.",
    "Click beside a line or an instruction for a breakpoint. Right-click there for a condition.",
    "Right-click a register or a cell to watch it, or to ask who wrote it. Click a frame to see its line and "
    "variables.",
    "Drag in the timeline to go to any step. With Shift, the toolbar's buttons go backward.",
    "The keys without Ctrl or F work while no text has the focus. Escape leaves the text.",
};

class HelpDialog : public Dialog {
public:
    HelpDialog() : Dialog("Keys and marks", 940) {}

    void draw(Ui& ui) override {
        ImGui::BeginChild("help", {0, list_height(ui, 570, 120)});
        ImGui::PushStyleVar(ImGuiStyleVar_ItemSpacing, {0, 4 * ui.canvas.scale});
        for (const char* tip : tips) ImGui::TextWrapped("%s", tip);
        ImGui::Separator();
        ImGui::Columns(ImGui::GetContentRegionAvail().x > 800 * ui.canvas.scale ? 2 : 1, nullptr, false);
        for (const Command& each : commands()) {
            if (each.keys.empty() || !each.is_offered(ui)) continue;
            if (each.menu != Menu::run && ImGui::GetColumnIndex() == 0) ImGui::NextColumn();
            ImGui::TextUnformatted(each.name.data(), each.name.data() + each.name.size());
            ImGui::SameLine((each.menu == Menu::run ? 170 : 250) * ui.canvas.scale);
            ImGui::TextDisabled("%s", each.keys_text().c_str());
        }
        ImGui::Columns(1);
        ImGui::PopStyleVar();
        ImGui::EndChild();
        if (ImGui::Button("Close")) is_closed = true;
        ImGui::SameLine();
        ImGui::TextDisabled("rcma " RCMA_VERSION);
    }

    bool take_key(Ui& ui, const Key& key) override {
        is_closed = key.name == "Enter" || key.name == "F1";
        return Dialog::take_key(ui, key);
    }
};

}  // namespace

std::unique_ptr<Dialog> help_dialog() {
    return std::make_unique<HelpDialog>();
}

}  // namespace rcma::gui
