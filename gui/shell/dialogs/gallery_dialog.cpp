// The examples to choose from.

#include <imgui.h>

#include "gui/shell/shell.hpp"

namespace rcma::gui {
namespace {

class GalleryDialog : public Dialog {
public:
    explicit GalleryDialog(std::vector<Example> examples)
        : Dialog("Examples", 980), examples_(std::move(examples)) {}

    void draw(Shell& shell) override {
        dialog_text(shell.canvas(), "Choose a lesson, then step through it with the arrow keys.");
        ImGui::BeginChild("lessons", {0, list_height(shell.canvas(), 400, 150)});
        const int columns =
            std::clamp(static_cast<int>(ImGui::GetContentRegionAvail().x / shell.canvas().scale / 300), 1, 3);
        ImGui::Columns(columns, nullptr, false);
        for (std::size_t number = 0; number < examples_.size(); ++number) {
            if (number == 0 || examples_[number].chapter != examples_[number - 1].chapter)
                start_chapter(shell, number, columns);
            if (ImGui::Selectable(std::string(examples_[number].title).c_str(), number == selected_))
                open(shell, number);
            shell.canvas().name_last_item(examples_[number].name);
            if (number == selected_ && std::exchange(has_moved_, false)) ImGui::SetScrollHereY();
        }
        ImGui::Columns(1);
        ImGui::EndChild();
        if (dialog_button(shell.canvas(), "Open a file…")) close_for_files(shell).choose_file();
        beside_if_room("Write a program");
        if (dialog_button(shell.canvas(), "Write a program"))
            close_for_files(shell).open_new(shell.files().type_for_beginners());
        beside_if_room("Close");
        if (dialog_button(shell.canvas(), "Close")) close();
    }

    bool take_key(Shell& shell, const Key& key) override {
        has_moved_ = key.name == "ArrowDown" || key.name == "ArrowUp";
        if (has_moved_ && !examples_.empty())
            selected_ = (selected_ + (key.name == "ArrowDown" ? 1 : examples_.size() - 1)) % examples_.size();
        if (key.name == "Enter" && !examples_.empty()) open(shell, selected_);
        if (key == Key{"o", true}) close_for_files(shell).choose_file();
        if (key == Key{"q", true} && shell.platform().has_paths()) close_for_files(shell).quit();
        return Dialog::take_key(shell, key);
    }

private:
    // A chapter starts the next column once this one has its share of the examples.
    void start_chapter(Shell& shell, std::size_t number, int columns) const {
        const std::size_t share = examples_.size() * static_cast<std::size_t>(ImGui::GetColumnIndex() + 1) /
                                  static_cast<std::size_t>(columns);
        if (number >= share && ImGui::GetColumnIndex() + 1 < columns) ImGui::NextColumn();
        ImGui::Spacing();
        ImGui::PushFont(shell.canvas().font(Font::heading));
        ImGui::TextDisabled("%s", std::string(examples_[number].chapter).c_str());
        ImGui::PopFont();
    }

    Files& close_for_files(Shell& shell) {
        close();
        return shell.files();
    }

    void open(Shell& shell, std::size_t number) { close_for_files(shell).open_example(examples_[number]); }

    std::vector<Example> examples_;
    std::size_t selected_ = 0;
    bool has_moved_ = false;
};

}  // namespace

std::unique_ptr<Dialog> gallery_dialog(std::vector<Example> examples) {
    return std::make_unique<GalleryDialog>(std::move(examples));
}

}  // namespace rcma::gui
