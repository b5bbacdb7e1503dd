#include "gui/shell/toolbar.hpp"

#include <imgui.h>

#include <cmath>

#include "gui/shell/shell.hpp"

namespace rcma::gui {
namespace {

constexpr float button_height = 32;
constexpr float gap = 5;
constexpr float icon_width = 38;
constexpr float slider_width = 84;
constexpr float width_for_steps = 640;  // A narrower window has the step bar.
constexpr float phone_width = 420;

// How much a toolbar shows.
struct Fullness {
    bool has_words = true;  // The buttons that step show words, and not icons.
    bool has_menus = true;  // Each menu has a button of its own.
    bool has_slider = true;
    bool has_examples = true;
    bool has_help = true;
};
// The toolbar takes the first of these that fits. All that is left out is also in a menu.
constexpr Fullness fullnesses[] = {{},
                                   {.has_examples = false},
                                   {.has_slider = false, .has_examples = false},
                                   {.has_slider = false, .has_examples = false, .has_help = false},
                                   {.has_menus = false},
                                   {.has_menus = false, .has_slider = false},
                                   {.has_words = false, .has_menus = false, .has_slider = false}};

void step_button(Shell& shell, Rect area, const ToolbarButton& each, bool has_words) {
    const bool can_go_backward = each.backward_command != nullptr;
    const std::string hint = each.command->keys_text() + (can_go_backward ? "\nWith Shift: backward" : "");
    const ButtonText text{.label = has_words ? each.label : each.icon,
                          .name = each.label,
                          .tip = each.command->label,
                          .hint = hint};
    if (!button(shell.canvas(), area, text, each.emphasis)) return;
    shell.later((can_go_backward && ImGui::GetIO().KeyShift ? each.backward_command : each.command)->perform);
}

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
          width_(area.width) {
        if (width_ < width_for_steps) content_.buttons.clear();
    }

    void draw() {
        origin_button();
        file_menu();
        view_tabs();
        const auto fits = [&](const Fullness& each) { return width_of(each) <= right_ - left_; };
        const Fullness fullness = *std::find_if(std::begin(fullnesses), std::end(fullnesses) - 1, fits);
        for (const ToolbarButton& each : content_.buttons)
            step_button(shell_, take(width_of(each, fullness)), each, fullness.has_words);
        if (fullness.has_menus) {
            wide_menus(fullness);
        } else {
            one_menu(fullness);
        }
        position();
        if (content_.has_speed_slider && fullness.has_slider) speed_slider();
    }

private:
    Rect take(float width) { return {std::exchange(left_, left_ + width + gap), y_, width, button_height}; }

    float menu_width(std::string_view label) const { return canvas_.width(label, Font::sans) + 16; }

    Rect take_right(std::string_view label) {
        right_ -= menu_width(label);
        return {right_, y_, menu_width(label), button_height};
    }

    float width_of(const ToolbarButton& each, const Fullness& fullness) const {
        const std::string_view widest = each.widest_label.empty() ? each.label : each.widest_label;
        return fullness.has_words ? canvas_.width(widest, Font::sans) + 20 : icon_width;
    }

    // The room for the position does not depend on its digits, so that the buttons stay as the run goes on.
    float width_of(const Fullness& fullness) const {
        float width = content_.position.empty() ? 0 : text_width(content_.widest_position) + 2 * gap;
        for (const ToolbarButton& each : content_.buttons) width += width_of(each, fullness) + gap;
        if (content_.has_speed_slider && fullness.has_slider) width += slider_width;
        if (!fullness.has_menus) return width + menu_width(one_menu_label(fullness));
        for (const auto& [title, menu] : titled_menus()) width += menu == Menu::file ? 0 : menu_width(title);
        return width + menu_width("Present") + (fullness.has_examples ? menu_width("Examples") : 0) +
               (fullness.has_help ? menu_width("Help") : 0);
    }

    std::vector<std::pair<std::string_view, Menu>> titled_menus() const {
        std::vector<std::pair<std::string_view, Menu>> menus{{"File", Menu::file},
                                                             {"Edit", Menu::edit},
                                                             {content_.menu_title, Menu::steps},
                                                             {"Export", Menu::exports},
                                                             {"View", Menu::view}};
        std::erase_if(menus,
                      [&](const auto& each) { return shell_.commands().in_menu(each.second).empty(); });
        return menus;
    }

    void origin_button() {
        const TextFile* origin = shell_.files().origin();
        if (origin == nullptr) return;
        const std::string tip = "Back to " + origin->name();
        if (button(canvas_, take(button_height), {.label = icon::origin, .name = tip, .tip = tip}))
            shell_.later(shell_.commands().handles().back_to_origin->perform);
    }

    // The file's name is the button of the File menu. It keeps room for the star of unsaved text.
    void file_menu() {
        const TextFile& file = shell_.document().file();
        const std::string name =
            canvas_.fit(file.name(), std::clamp(width_ * 0.14F, 84.0F, 200.0F), Font::sans_bold);
        const Rect area = take(canvas_.width(name + " *", Font::sans_bold) + 28);
        menu_button(area, {.name = "File", .tip = "File: open, save, recent"}, Menu::file);
        const float end = canvas_.text({area.x + 8, area.centre().y}, name + (file.is_unsaved() ? " *" : ""),
                                       Ink::text, Font::sans_bold);
        canvas_.text({end + 5, area.centre().y}, icon::caret, Ink::faint, Font::sans);
    }

    void view_tabs() {
        if (content_.views.empty()) return;
        const float margins = width_ < phone_width ? 10 : 20;
        const float width = tabs_width(canvas_, content_.views, margins);
        const float room = right_ - left_ - width_of(fullnesses[std::size(fullnesses) - 1]);
        if (width > room) return view_chooser(room);
        draw_tabs(shell_, take(width), content_.views, margins);
        left_ += 2 * gap;
    }

    void view_chooser(float room) {
        const auto current = std::find_if(content_.views.begin(), content_.views.end() - 1,
                                          [](const ViewTab& tab) { return tab.is_current; });
        take(chooser(canvas_, {left_, y_, room, button_height}, {.label = current->label, .name = "Views"},
                     [&] {
                         for (const ViewTab& tab : content_.views) {
                             if (menu_item(canvas_, std::string(tab.label), {}, true, tab.is_current))
                                 shell_.later(tab.command->perform);
                         }
                     }));
    }

    void position() {
        if (content_.position.empty() || text_width(content_.position) > right_ - left_ - gap) return;
        left_ = canvas_.text({left_ + gap, y_ + button_height / 2}, content_.position, Ink::text,
                             Font::mono_bold);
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
            const bool is_on = std::count(content_.switched_on.begin(), content_.switched_on.end(), each) > 0;
            if (menu_item(canvas_, each->label, each->keys_text(), each->can_be_performed(), is_on))
                shell_.later(each->perform);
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

    void flat_button(std::string_view label, const Command& command) {
        command_button(shell_, take_right(label), {.label = label}, command, Emphasis::flat);
    }

    void wide_menus(const Fullness& fullness) {
        const ShellCommands::Handles& commands = shell_.commands().handles();
        if (fullness.has_help) flat_button("Help", *commands.help);
        flat_button(shell_.is_presenting() ? "Leave" : "Present", *commands.present);
        const auto menus = titled_menus();
        for (auto each = menus.rbegin(); each != menus.rend(); ++each) {
            const auto& [title, menu] = *each;
            if (menu != Menu::file) menu_button(take_right(title), {.label = title, .name = title}, menu);
        }
        if (fullness.has_examples) flat_button("Examples", *commands.examples);
    }

    static std::string one_menu_label(const Fullness& fullness) {
        return fullness.has_words ? std::string(icon::menu) + "  Menu" : icon::menu;
    }

    void one_menu(const Fullness& fullness) {
        const std::string label = one_menu_label(fullness);
        if (!begin_popup(take_right(label), {.label = label, .name = "Menu"})) return;
        for (const auto& [title, menu] : titled_menus()) submenu(std::string(title), menu);
        ImGui::EndPopup();
    }

    void submenu(const std::string& title, Menu menu) {
        const ScreenRecord::Region region(canvas_.record, "menu");
        if (ImGui::BeginMenu(title.c_str())) {
            menu_items(menu);
            ImGui::EndMenu();
        }
        canvas_.name_last_item(title);
    }

    void speed_slider() {
        left_ += 8;
        if (right_ - left_ >= 140)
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

void command_button(Shell& shell, Rect area, ButtonText text, const Command& command, Emphasis emphasis) {
    const std::string keys = command.keys_text();
    text.tip = command.label;
    text.hint = keys;
    if (button(shell.canvas(), area, text, emphasis)) shell.later(command.perform);
}

float tabs_width(const Canvas& canvas, const std::vector<ViewTab>& tabs, float margins) {
    float width = 4;
    for (const ViewTab& tab : tabs) width += canvas.width(tab.label, Font::heading) + margins;
    return width;
}

void draw_tabs(Shell& shell, Rect all, const std::vector<ViewTab>& tabs, float margins) {
    const Canvas& canvas = shell.canvas();
    canvas.fill(all, Ink::button, 7);
    float x = all.x + 2;
    for (const ViewTab& tab : tabs) {
        const Rect area{x, all.y + 2, canvas.width(tab.label, Font::heading) + margins, all.height - 4};
        x = area.right();
        const Touch state = touch(canvas, std::string(tab.label).c_str(), area);
        if (tab.is_current) canvas.fill(area, Ink::paper, 5);
        const Ink idle = state.is_hovered ? Ink::text : Ink::faint;
        canvas.text(area.centre(), tab.label, tab.is_current ? Ink::accent : idle, Font::heading,
                    Align::centre);
        if (state.is_hovered) tooltip(canvas, tab.command->label, tab.command->keys_text());
        if (state.was_clicked) shell.later(tab.command->perform);
    }
}

void draw_toolbar(Shell& shell, Rect area) {
    const ScreenRecord::Region region(shell.canvas().record, "toolbar");
    shell.canvas().fill(area, Ink::paper);
    Toolbar(shell, area).draw();
}

float draw_step_bar(Shell& shell, Rect area) {
    if (area.width >= width_for_steps) return 0;
    const std::vector<ToolbarButton> buttons = shell.document().toolbar().buttons;
    if (buttons.empty()) return 0;
    const ScreenRecord::Region region(shell.canvas().record, "toolbar");
    constexpr float height = toolbar_height + 6;
    const Rect bar{area.x, area.bottom() - height, area.width, height};
    shell.canvas().fill(bar, Ink::paper);
    const float pitch = (bar.width - gap) / static_cast<float>(buttons.size());
    const bool has_words = std::all_of(buttons.begin(), buttons.end(), [&](const ToolbarButton& each) {
        return shell.canvas().width(each.label, Font::sans) + 2 * gap < pitch;
    });
    float x = bar.x + gap;
    for (const ToolbarButton& each : buttons)
        step_button(shell, {std::exchange(x, x + pitch), bar.y + gap, pitch - gap, height - 2 * gap}, each,
                    has_words);
    return height;
}

// The rate goes from 1 to 10,000, and most of the slider is for rates that the eye can follow.
std::optional<double> steps_per_second(float speed) {
    if (speed > 0.98F) return std::nullopt;
    return std::round(std::pow(10.0, 4 * speed * speed));
}

}  // namespace rcma::gui
