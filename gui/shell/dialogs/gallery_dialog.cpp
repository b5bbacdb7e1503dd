// The examples to choose from. Tabs divide them into parts, each of which is small enough to be seen whole.

#include <imgui.h>

#include "gui/shell/shell.hpp"

namespace rcma::gui {
namespace {

class GalleryDialog : public Dialog {
public:
    GalleryDialog(const std::vector<Example>& examples, const std::string& type) : Dialog("Examples", 980) {
        std::optional<std::size_t> part_with_type;
        for (const Example& example : examples) {
            if (parts_.empty() || parts_.back().front().chapter.part != example.chapter.part)
                parts_.emplace_back();
            parts_.back().push_back(example);
            if (!part_with_type && example.name.ends_with("." + type)) part_with_type = parts_.size() - 1;
        }
        part_ = part_with_type.value_or(0);
        if (parts_.empty()) parts_.emplace_back();
    }

    void draw(Shell& shell) override {
        // In a laptop's browser the list needs the room of this line.
        const bool is_low = ImGui::GetIO().DisplaySize.y < 620 * shell.canvas().scale;
        if (!is_low)
            dialog_text(shell.canvas(),
                        has_exercises()
                            ? "Each is made afresh. You fill in the result, and every entry is marked."
                            : "Choose a lesson, then step through it with the arrow keys.");
        if (parts_.size() > 1) draw_parts(shell.canvas());
        ImGui::PushID(static_cast<int>(part_));
        draw_lessons(shell);
        ImGui::PopID();
        if (dialog_button(shell.canvas(), "Open a file…")) close_for_files(shell).choose_file();
        draw_button_to_write(shell);
        beside_if_room("Close");
        if (dialog_button(shell.canvas(), "Close")) close();
    }

    bool take_key(Shell& shell, const Key& key) override {
        const std::size_t count = lessons().size();
        has_moved_ = key.name == "ArrowDown" || key.name == "ArrowUp";
        if (has_moved_ && count > 0)
            selected_ = (selected_ + (key.name == "ArrowDown" ? 1 : count - 1)) % count;
        if (key.name == "ArrowRight") show_part((part_ + 1) % parts_.size());
        if (key.name == "ArrowLeft") show_part((part_ + parts_.size() - 1) % parts_.size());
        if (key.name == "Enter" && count > 0) open(shell, selected_);
        if (key == Key{"o", true}) close_for_files(shell).choose_file();
        if (key == Key{"q", true} && shell.platform().has_paths()) close_for_files(shell).quit();
        return Dialog::take_key(shell, key);
    }

private:
    const std::vector<Example>& lessons() const { return parts_[part_]; }

    bool has_exercises() const { return !lessons().empty() && lessons().front().make; }

    void show_part(std::size_t part) {
        part_ = part;
        selected_ = 0;
    }

    void draw_parts(const Canvas& canvas) {
        for (std::size_t part = 0; part < parts_.size(); ++part) {
            const std::string title(parts_[part].front().chapter.part);
            if (part > 0) beside_if_room(title);
            if (dialog_button(canvas, title, part == part_)) show_part(part);
        }
    }

    void draw_lessons(Shell& shell) {
        const Canvas& canvas = shell.canvas();
        // All that is above the list counts as taken, since the tabs may need several rows.
        ImGui::BeginChild("lessons",
                          {0, list_height(canvas, 450, ImGui::GetCursorPosY() / canvas.scale + 70)});
        // Exercises have shorter titles than lessons.
        const float column_width = has_exercises() ? 230 : 300;
        const int columns = std::clamp(
            static_cast<int>(ImGui::GetContentRegionAvail().x / canvas.scale / column_width), 1, 4);
        ImGui::Columns(columns, nullptr, false);
        for (std::size_t number = 0; number < lessons().size(); ++number) {
            const Example& lesson = lessons()[number];
            if (number == 0 || lesson.chapter != lessons()[number - 1].chapter)
                start_chapter(shell, number, columns);
            const std::string title =
                canvas.fit(lesson.title, ImGui::GetContentRegionAvail().x / canvas.scale, Font::sans);
            if (ImGui::Selectable((title + "##" + lesson.name).c_str(), number == selected_))
                open(shell, number);
            canvas.name_last_item(lesson.name);
            if (title != lesson.title && ImGui::IsItemHovered()) tooltip(canvas, std::string(lesson.title));
            if (number == selected_ && std::exchange(has_moved_, false)) ImGui::SetScrollHereY();
        }
        ImGui::Columns(1);
        ImGui::EndChild();
    }

    // A chapter starts the next column if most of it would lie beyond this one's share of the examples.
    void start_chapter(Shell& shell, std::size_t number, int columns) const {
        const Chapter chapter = lessons()[number].chapter;
        const auto size = static_cast<std::size_t>(
            std::count_if(lessons().begin(), lessons().end(),
                          [&](const Example& each) { return each.chapter == chapter; }));
        const std::size_t share = lessons().size() * static_cast<std::size_t>(ImGui::GetColumnIndex() + 1) /
                                  static_cast<std::size_t>(columns);
        if (number > 0 && number + size / 2 > share && ImGui::GetColumnIndex() + 1 < columns)
            ImGui::NextColumn();
        ImGui::Spacing();
        ImGui::PushFont(shell.canvas().font(Font::heading));
        ImGui::TextDisabled("%s", std::string(chapter.title).c_str());
        ImGui::PopFont();
    }

    void draw_button_to_write(Shell& shell) {
        if (has_exercises()) return;
        const FileType& type = part_ == 0 ? shell.files().type_for_beginners()
                                          : *type_of_path(shell.files().types(), lessons().front().name);
        const std::string label = part_ == 0 ? "Write a program" : "New " + type.description;
        beside_if_room(label);
        if (dialog_button(shell.canvas(), label)) close_for_files(shell).open_new(type);
    }

    Files& close_for_files(Shell& shell) {
        close();
        return shell.files();
    }

    void open(Shell& shell, std::size_t number) { close_for_files(shell).open_example(lessons()[number]); }

    std::vector<std::vector<Example>> parts_;
    std::size_t part_ = 0;
    std::size_t selected_ = 0;
    bool has_moved_ = false;
};

}  // namespace

std::unique_ptr<Dialog> gallery_dialog(const std::vector<Example>& examples, const std::string& type) {
    return std::make_unique<GalleryDialog>(examples, type);
}

}  // namespace rcma::gui
