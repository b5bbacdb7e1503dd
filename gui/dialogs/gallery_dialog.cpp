// The examples to choose from.

#include <imgui.h>

#include "gui/files.hpp"

namespace rcma::gui {
namespace {

class GalleryDialog : public Dialog {
public:
    GalleryDialog() : Dialog("Examples", 980) {}

    void draw(Ui& ui) override {
        ImGui::TextWrapped("Choose a lesson, then step through it with the arrow keys.");
        ImGui::BeginChild("lessons", {0, list_height(ui, 400, 150)});
        const int columns =
            std::clamp(static_cast<int>(ImGui::GetContentRegionAvail().x / ui.canvas.scale / 300), 1, 3);
        ImGui::Columns(columns, nullptr, false);
        for (std::size_t number = 0; number < examples_.size(); ++number) {
            if (number == 0 || examples_[number].chapter != examples_[number - 1].chapter)
                start_chapter(ui, number, columns);
            if (ImGui::Selectable(std::string(examples_[number].title).c_str(), number == selected_))
                open(ui, number);
            if (number == selected_ && std::exchange(has_moved_, false)) ImGui::SetScrollHereY();
        }
        ImGui::Columns(1);
        ImGui::EndChild();
        if (ImGui::Button("Open a file…")) close_for(ui, choose_file);
        ImGui::SameLine();
        if (ImGui::Button("Write a program"))
            close_for(ui, [](Ui& asking) { open_new(asking, Language::mc); });
        ImGui::SameLine();
        if (ImGui::Button("Close")) is_closed = true;
    }

    bool take_key(Ui& ui, const Key& key) override {
        has_moved_ = key.name == "ArrowDown" || key.name == "ArrowUp";
        if (has_moved_)
            selected_ = (selected_ + (key.name == "ArrowDown" ? 1 : examples_.size() - 1)) % examples_.size();
        if (key.name == "Enter") open(ui, selected_);
        if (key == Key{"o", true}) close_for(ui, choose_file);
        if (key == Key{"q", true} && ui.platform.has_paths()) close_for(ui, quit);
        return Dialog::take_key(ui, key);
    }

private:
    void start_chapter(const Ui& ui, std::size_t number, int columns) const {
        const std::size_t share = examples_.size() * static_cast<std::size_t>(ImGui::GetColumnIndex() + 1) /
                                  static_cast<std::size_t>(columns);
        if (number >= share && ImGui::GetColumnIndex() + 1 < columns) ImGui::NextColumn();
        ImGui::Spacing();
        ImGui::PushFont(ui.canvas.font(Font::heading));
        ImGui::TextDisabled("%s", std::string(examples_[number].chapter).c_str());
        ImGui::PopFont();
    }

    void close_for(Ui& ui, const Action& action) {
        is_closed = true;
        action(ui);
    }

    void open(Ui& ui, std::size_t number) {
        is_closed = true;
        open_example(ui, examples_[number]);
    }

    std::vector<Example> examples_ = gallery();
    std::size_t selected_ = 0;
    bool has_moved_ = false;
};

}  // namespace

std::unique_ptr<Dialog> gallery_dialog() {
    return std::make_unique<GalleryDialog>();
}

}  // namespace rcma::gui
