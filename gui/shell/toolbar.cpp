#include "gui/shell/toolbar.hpp"

#include <imgui.h>

#include <cmath>

#include "gui/shell/shell.hpp"

namespace rcma::gui {
namespace {

constexpr float button_height = 32;
constexpr float gap = 5;
// In a narrower toolbar the menus become one, and then the buttons show icons for their words.
constexpr float width_for_menus = 1240;
constexpr float width_for_words = 900;

// It lives for one frame, in which it hands out the room from both ends.
class Toolbar {
public:
    Toolbar(Shell& shell, Rect area)
        : shell_(shell),
          canvas_(shell.canvas()),
          content_(shell.document().toolbar()),
          left_(area.x + 7),
          right_(area.right() - 7),
          y_(area.centre().y - button_height / 2),
          width_(area.width) {}

    void draw() {
        file_menu();
        for (const ToolbarButton& each : content_.buttons) step_button(each);
        if (width_ >= width_for_menus) {
            wide_menus();
        } else {
            one_menu();
        }
        if (content_.has_speed_slider && right_ - left_ >= 70) speed_slider();
    }

private:
    Rect take(float width) { return {std::exchange(left_, left_ + width + gap), y_, width, button_height}; }

    Rect take_right(std::string_view label) {
        const float width = canvas_.width(label, Font::sans) + 16;
        right_ -= width;
        return {right_, y_, width, button_height};
    }

    // The file's name is the button of the File menu.
    void file_menu() {
        const TextFile& file = shell_.document().file();
        const std::string name =
            canvas_.fit(file.name(), std::min(width_ * 0.15F, 200.0F) - 8, Font::sans_bold) +
            (file.is_unsaved() ? " *" : "");
        const Rect area = take(std::clamp(width_ * 0.15F, 60.0F, 200.0F) + 26);
        menu_button(area, {.name = "File", .tip = "File: open, save, recent"}, Menu::file);
        const float end = canvas_.text({area.x + 8, area.centre().y}, name, Ink::text, Font::sans_bold);
        canvas_.text({end + 5, area.centre().y}, icon::caret, Ink::faint, Font::sans);
    }

    void step_button(const ToolbarButton& each) {
        const bool has_words = width_ >= width_for_words;
        const std::string_view widest = each.widest_label.empty() ? each.label : each.widest_label;
        const Rect area = take(has_words ? canvas_.width(widest, Font::sans) + 24 : 38);
        const bool can_go_backward = each.backward_command != nullptr;
        const std::string hint =
            each.command->keys_text() + (can_go_backward ? "\nWith Shift: backward" : "");
        const ButtonText text{.label = has_words ? each.label : each.icon,
                              .name = each.label,
                              .tip = each.command->label,
                              .hint = hint};
        if (!button(canvas_, area, text, each.emphasis)) return;
        shell_.later(
            (can_go_backward && ImGui::GetIO().KeyShift ? each.backward_command : each.command)->perform);
    }

    // Draws the button of a popup. Gives true while the popup is open, and the caller must then end it.
    bool begin_popup(Rect area, const ButtonText& text) {
        const std::string id(text.name);
        if (button(canvas_, area, text, Emphasis::flat)) ImGui::OpenPopup(id.c_str());
        const bool is_left = area.x < width_ / 2;
        ImGui::SetNextWindowPos(
            {(is_left ? area.x : area.right()) * canvas_.scale, (area.bottom() + 4) * canvas_.scale},
            ImGuiCond_Always, {is_left ? 0.0F : 1.0F, 0});
        ImGui::SetNextWindowSizeConstraints(
            {0, 0}, {FLT_MAX, ImGui::GetIO().DisplaySize.y - (area.bottom() + 8) * canvas_.scale});
        return ImGui::BeginPopup(id.c_str());
    }

    void menu_items(Menu menu) {
        for (const Command* each : shell_.commands().in_menu(menu)) {
            if (menu_item(canvas_, each->label, each->keys_text())) shell_.later(each->perform);
        }
        if (menu == Menu::file) recent_files();
    }

    // A path is drawn as text, since ImGui would read "##" in a label as a mark of its own.
    void recent_files() {
        const ScreenRecord::Region region(canvas_.record, "menu");
        const std::vector<std::string>& paths = shell_.settings().recent_files;
        if (!paths.empty()) ImGui::Separator();
        for (const std::string& path : paths) {
            ImGui::PushID(path.c_str());
            if (ImGui::Selectable(""))
                shell_.later([&files = shell_.files(), path] { files.open_path(path); });
            canvas_.name_last_item(path);
            ImGui::SameLine();
            ImGui::TextUnformatted(path.c_str());
            ImGui::PopID();
        }
    }

    void menu_button(Rect area, const ButtonText& text, Menu menu) {
        if (!begin_popup(area, text)) return;
        menu_items(menu);
        ImGui::EndPopup();
    }

    void right_menu(std::string_view title, Menu menu) {
        if (!shell_.commands().in_menu(menu).empty())
            menu_button(take_right(title), {.label = title, .name = title}, menu);
    }

    void command_button(std::string_view label, const Command& command) {
        const std::string keys = command.keys_text();
        if (button(canvas_, take_right(label), {.label = label, .tip = command.label, .hint = keys},
                   Emphasis::flat))
            shell_.later(command.perform);
    }

    void wide_menus() {
        const ShellCommands::Handles& commands = shell_.commands().handles();
        command_button("Help", *commands.help);
        command_button(shell_.is_presenting() ? "Leave" : "Present", *commands.present);
        right_menu("View", Menu::view);
        right_menu("Export", Menu::exports);
        right_menu(content_.menu_title, Menu::steps);
        command_button("Examples", *commands.examples);
    }

    void one_menu() {
        const std::string label = width_ >= width_for_words ? std::string(icon::menu) + "  Menu" : icon::menu;
        if (!begin_popup(take_right(label), {.label = label, .name = "Menu"})) return;
        submenu("File", Menu::file);
        submenu(std::string(content_.menu_title), Menu::steps);
        submenu("Export", Menu::exports);
        submenu("View", Menu::view);
        ImGui::EndPopup();
    }

    void submenu(const std::string& title, Menu menu) {
        if (shell_.commands().in_menu(menu).empty()) return;
        const ScreenRecord::Region region(canvas_.record, "menu");
        if (ImGui::BeginMenu(title.c_str())) {
            menu_items(menu);
            ImGui::EndMenu();
        }
        canvas_.name_last_item(title);
    }

    void speed_slider() {
        left_ += 8;
        if (right_ - left_ >= 130)
            left_ = canvas_.text({left_, y_ + button_height / 2}, "Speed", Ink::faint, Font::sans) + 6;
        const Rect area = take(std::min(right_ - left_ - 8, 130.0F));
        const Rect track{area.x + 7, area.centre().y - 2, area.width - 14, 4};
        const Touch state = touch(canvas_, "speed", area);
        float& speed = shell_.settings().speed;
        if (state.is_held) speed = std::clamp((canvas_.mouse().x - track.x) / track.width, 0.0F, 1.0F);
        canvas_.fill(track, Ink::rule, 2);
        canvas_.fill({track.x + speed * track.width - 7, track.y - 5, 14, 14}, Ink::accent, 7);
        if (!state.is_hovered && !state.is_held) return;
        const std::optional<double> rate = steps_per_second(speed);
        const ShellCommands::Handles& commands = shell_.commands().handles();
        tooltip(canvas_, rate ? counted(static_cast<long long>(*rate), "step") + " a second" : "Full speed",
                commands.slower->keys_text() + " and " + commands.faster->keys_text());
    }

    Shell& shell_;
    const Canvas& canvas_;
    ToolbarContent content_;
    float left_;
    float right_;
    float y_;
    float width_;
};

}  // namespace

void draw_toolbar(Shell& shell, Rect area) {
    const ScreenRecord::Region region(shell.canvas().record, "toolbar");
    shell.canvas().fill(area, Ink::paper);
    Toolbar(shell, area).draw();
}

// The rate goes from 1 to 10,000, and most of the slider is for rates that the eye can follow.
std::optional<double> steps_per_second(float speed) {
    if (speed > 0.98F) return std::nullopt;
    return std::round(std::pow(10.0, 4 * speed * speed));
}

}  // namespace rcma::gui
