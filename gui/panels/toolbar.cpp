// The toolbar and its menus.

#include <fmt/core.h>
#include <imgui.h>

#include "gui/commands.hpp"
#include "gui/files.hpp"
#include "gui/pace.hpp"
#include "gui/panels/panels.hpp"

namespace rcma::gui {
namespace {

constexpr float button_height = 32;
constexpr float gap = 5;

struct StepButton {
    const char* label;
    const char* icon;
    const char* command;
    const char* backward_command;
};

constexpr StepButton step_buttons[] = {
    {"Restart", icon::restart, "Restart", nullptr},
    {"Back", icon::back, "Back instruction", nullptr},
    {"Instruction", icon::instruction, "Step instruction", "Back instruction"},
    {"Into", icon::into, "Step into", "Back into"},
    {"Over", icon::over, "Step over", "Back over"},
    {"Out", icon::out, "Step out", "Back out"},
    {"Run", icon::run, "Run or pause", "Run backward"},
};

void menu_items(Ui& ui, Menu menu) {
    for (const Command& each : commands()) {
        if (each.menu != menu || !each.is_offered(ui)) continue;
        if (ImGui::MenuItem(std::string(each.name).c_str(), each.keys_text().c_str())) ui.later(each.perform);
    }
    if (menu != Menu::file || ui.settings.recent_files.empty()) return;
    ImGui::Separator();
    for (const std::string& path : ui.settings.recent_files) {
        ImGui::PushID(path.c_str());
        if (ImGui::Selectable("")) ui.later([path](Ui& asking) { open_path(asking, path); });
        ImGui::SameLine();
        ImGui::TextUnformatted(path.c_str());
        ImGui::PopID();
    }
}

class Toolbar {
public:
    Toolbar(Ui& ui, Rect area)
        : ui_(ui),
          canvas_(ui.canvas),
          left_(area.x + 7),
          right_(area.right() - 7),
          y_(area.centre().y - button_height / 2),
          width_(area.width) {}

    void draw() {
        const Document& document = ui_.workspace.document;
        const std::string name =
            canvas_.fit(document.name(), std::min(width_ * 0.15F, 200.0F) - 8, Font::sans_bold) +
            (document.is_unsaved() ? " *" : "");
        const Rect title = take(std::clamp(width_ * 0.15F, 60.0F, 200.0F) + 26);
        menu_button(title, "", Menu::file, "File: open, save, recent");
        const float end = canvas_.text({title.x + 8, title.centre().y}, name, Ink::text, Font::sans_bold);
        canvas_.text({end + 5, title.centre().y}, icon::caret, Ink::faint, Font::sans);
        for (const StepButton& each : step_buttons) step_button(each);
        width_ >= 1240 ? wide_menus() : one_menu();
        if (right_ - left_ >= 70) speed_slider();
    }

private:
    Rect take(float width) { return {std::exchange(left_, left_ + width + gap), y_, width, button_height}; }

    Rect take_right(const std::string& label) {
        const float width = canvas_.width(label, Font::sans) + 16;
        right_ -= width;
        return {right_, y_, width, button_height};
    }

    void step_button(const StepButton& each) {
        const DebugRun* session = ui_.workspace.session.get();
        const bool is_run = std::string_view(each.label) == "Run";
        const bool pauses = is_run && session != nullptr && session->is_busy();
        const bool has_words = width_ >= 900;
        const Rect area =
            take(has_words ? canvas_.width(is_run ? "Pause" : each.label, Font::sans) + 24 : 38);
        const Command& forward = command(each.command);
        const Command& backward = each.backward_command != nullptr ? command(each.backward_command) : forward;
        const bool is_primary = pauses || std::string_view(each.label) == "Instruction";
        const Emphasis emphasis = !ui_.workspace.translation.program ? Emphasis::disabled
                                  : is_primary                       ? Emphasis::primary
                                                                     : Emphasis::normal;
        const char* label =
            pauses ? (has_words ? "Pause" : icon::pause) : (has_words ? each.label : each.icon);
        if (button(canvas_, area, label, emphasis, each.command,
                   forward.keys_text() + (&backward != &forward ? "\nWith Shift: backward" : ""))) {
            ui_.later((ImGui::GetIO().KeyShift ? backward : forward).perform);
        }
    }

    bool opens_popup(Rect area, const std::string& label, const char* id, const std::string& tip = {}) {
        if (button(canvas_, area, label, Emphasis::flat, tip)) ImGui::OpenPopup(id);
        const bool is_left = area.x < width_ / 2;
        ImGui::SetNextWindowPos(
            {(is_left ? area.x : area.right()) * canvas_.scale, (area.bottom() + 4) * canvas_.scale},
            ImGuiCond_Always, {is_left ? 0.0F : 1.0F, 0});
        ImGui::SetNextWindowSizeConstraints(
            {0, 0}, {FLT_MAX, ImGui::GetIO().DisplaySize.y - (area.bottom() + 8) * canvas_.scale});
        return ImGui::BeginPopup(id);
    }

    void menu_button(Rect area, const std::string& label, Menu menu, const std::string& tip = {}) {
        if (!opens_popup(area, label, ("menu" + label).c_str(), tip)) return;
        menu_items(ui_, menu);
        ImGui::EndPopup();
    }

    void command_button(const std::string& label, const char* name) {
        if (button(canvas_, take_right(label), label, Emphasis::flat, name, command(name).keys_text()))
            ui_.later(command(name).perform);
    }

    void wide_menus() {
        command_button("Help", "Help");
        command_button(ui_.is_presenting ? "Leave" : "Present", "Present");
        menu_button(take_right("View"), "View", Menu::view);
        menu_button(take_right("Export"), "Export", Menu::exports);
        menu_button(take_right("Debug"), "Debug", Menu::run);
        command_button("Examples", "Examples…");
    }

    void one_menu() {
        const std::string label = width_ >= 900 ? std::string(icon::menu) + "  Menu" : icon::menu;
        if (!opens_popup(take_right(label), label, "all")) return;
        for (const auto& [name, menu] : {std::pair{"File", Menu::file},
                                         {"Debug", Menu::run},
                                         {"Export", Menu::exports},
                                         {"View", Menu::view}}) {
            if (!ImGui::BeginMenu(name)) continue;
            menu_items(ui_, menu);
            ImGui::EndMenu();
        }
        ImGui::EndPopup();
    }

    void speed_slider() {
        left_ += 8;
        if (right_ - left_ >= 130)
            left_ = canvas_.text({left_, y_ + button_height / 2}, "Speed", Ink::faint, Font::sans) + 6;
        const Rect area = take(std::min(right_ - left_ - 8, 130.0F));
        const Rect track{area.x + 7, area.centre().y - 2, area.width - 14, 4};
        const Touch state = touch(canvas_, "speed", area);
        float& speed = ui_.settings.speed;
        if (state.is_held) speed = std::clamp((canvas_.mouse().x - track.x) / track.width, 0.0F, 1.0F);
        canvas_.fill(track, Ink::rule, 2);
        canvas_.fill({track.x + speed * track.width - 7, track.y - 5, 14, 14}, Ink::accent, 7);
        if (!state.is_hovered && !state.is_held) return;
        const std::optional<double> rate = steps_per_second(speed);
        tooltip(canvas_, rate ? counted(static_cast<long long>(*rate), "step") + " a second" : "Full speed",
                command("Slower").keys_text() + " and " + command("Faster").keys_text());
    }

    Ui& ui_;
    const Canvas& canvas_;
    float left_;
    float right_;
    float y_;
    float width_;
};

}  // namespace

void draw_toolbar(Ui& ui, Rect area) {
    ui.canvas.fill(area, Ink::paper);
    Toolbar(ui, area).draw();
}

}  // namespace rcma::gui
