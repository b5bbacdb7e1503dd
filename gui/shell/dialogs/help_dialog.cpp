// The key reference, under the document's tips.

#include <imgui.h>

#include "gui/shell/shell.hpp"

namespace rcma::gui {
namespace {

constexpr const char* tip_on_keys =
    "The keys without Ctrl or F work while no text has the focus. Escape leaves the text.";

constexpr float key_column_width = 380;

// The first column has the document's steps, the second all that concerns its text, and the third the rest.
int key_column_of(Menu menu) {
    if (menu == Menu::steps) return 0;
    return menu == Menu::file || menu == Menu::edit ? 1 : 2;
}

void draw_keys(const Canvas& canvas, const std::vector<const Command*>& commands) {
    float label_width = 0;
    for (const Command* each : commands)
        label_width = std::max(label_width, canvas.width(each->label, Font::sans));
    for (const Command* each : commands) {
        ImGui::TextUnformatted(each->label.c_str());
        ImGui::SameLine((label_width + 22) * canvas.scale);
        ImGui::TextDisabled("%s", each->keys_text().c_str());
    }
}

class HelpDialog : public Dialog {
public:
    HelpDialog() : Dialog("Keys and marks", 1200) {}

    void draw(Shell& shell) override {
        ImGui::BeginChild("help", {0, list_height(shell.canvas(), 570, 120)});
        ImGui::PushStyleVar(ImGuiStyleVar_ItemSpacing, {0, 4 * shell.canvas().scale});
        for (const std::string_view tip : shell.document().tips())
            dialog_text(shell.canvas(), std::string(tip));
        dialog_text(shell.canvas(), tip_on_keys);
        ImGui::Separator();
        const float width = ImGui::GetContentRegionAvail().x / shell.canvas().scale;
        const int columns = std::clamp(static_cast<int>(width / key_column_width), 1, 3);
        ImGui::Columns(columns, nullptr, false);
        for (int column = 0; column < columns; ++column) {
            std::vector<const Command*> commands = shell.commands().all();
            std::erase_if(commands, [&](const Command* each) {
                return each->keys_text().empty() ||
                       std::min(key_column_of(each->menu), columns - 1) != column;
            });
            draw_keys(shell.canvas(), commands);
            ImGui::NextColumn();
        }
        ImGui::Columns(1);
        ImGui::PopStyleVar();
        ImGui::EndChild();
        if (dialog_button(shell.canvas(), "Close")) close();
        ImGui::SameLine();
        ImGui::TextDisabled("rcma " RCMA_VERSION);
    }

    bool take_key(Shell& shell, const Key& key) override {
        if (key.name == "Enter" || key.name == "F1") close();
        return Dialog::take_key(shell, key);
    }
};

}  // namespace

std::unique_ptr<Dialog> help_dialog() {
    return std::make_unique<HelpDialog>();
}

}  // namespace rcma::gui
