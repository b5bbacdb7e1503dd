// The key reference, under the document's tips.

#include <imgui.h>

#include "gui/shell/shell.hpp"

namespace rcma::gui {
namespace {

constexpr const char* tip_on_keys =
    "The keys without Ctrl or F work while no text has the focus. Escape leaves the text.";

class HelpDialog : public Dialog {
public:
    HelpDialog() : Dialog("Keys and marks", 940) {}

    void draw(Shell& shell) override {
        ImGui::BeginChild("help", {0, list_height(shell.canvas(), 570, 120)});
        ImGui::PushStyleVar(ImGuiStyleVar_ItemSpacing, {0, 4 * shell.canvas().scale});
        for (const std::string_view tip : shell.document().tips())
            dialog_text(shell.canvas(), std::string(tip));
        dialog_text(shell.canvas(), tip_on_keys);
        ImGui::Separator();
        ImGui::Columns(ImGui::GetContentRegionAvail().x > 800 * shell.canvas().scale ? 2 : 1, nullptr, false);
        // The first column has the document's steps, and the second all the rest.
        for (const Command* each : shell.commands().all()) {
            if (each->keys_text().empty()) continue;
            const bool is_step = each->menu == Menu::steps;
            if (!is_step && ImGui::GetColumnIndex() == 0) ImGui::NextColumn();
            ImGui::TextUnformatted(each->label.c_str());
            ImGui::SameLine((is_step ? 170 : 250) * shell.canvas().scale);
            ImGui::TextDisabled("%s", each->keys_text().c_str());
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
