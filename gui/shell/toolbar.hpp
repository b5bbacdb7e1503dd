// The toolbar and its menus. The document supplies the buttons that step through it.
#pragma once

#include "gui/shell/commands.hpp"
#include "gui/shell/widgets.hpp"

namespace rcma::gui {

constexpr float toolbar_height = 44;

struct ToolbarButton {
    std::string_view label;
    std::string_view icon;  // A narrow window shows this in the place of the label.
    const Command* command = nullptr;
    const Command* backward_command = nullptr;  // If there is one, a click with Shift performs it.
    Emphasis emphasis = Emphasis::normal;
    std::string_view widest_label;  // A button whose label changes keeps the width of this one.
};

struct ViewTab {
    std::string_view label;
    const Command* command = nullptr;
    bool is_current = false;
};

struct ToolbarContent {
    std::vector<ToolbarButton> buttons;
    std::string_view menu_title;  // This is the title of Menu::steps.
    bool has_speed_slider = false;
    std::vector<ViewTab> views;
    std::vector<const Command*> switched_on;  // The menus show these with a tick.
    std::string position;                     // It says where the document is, if no panel does: "step 36".
    std::string_view widest_position = "step 10,000";  // It gets at least the room of this text.
};

// Draws a button that performs the command, and names it and its keys in the tooltip.
void command_button(Shell& shell, Rect area, ButtonText text, const Command& command, Emphasis emphasis);

// A row of tabs, such as the views. Each is wider than its label by the margins.
float tabs_width(const Canvas& canvas, const std::vector<ViewTab>& tabs, float margins);
void draw_tabs(Shell& shell, Rect all, const std::vector<ViewTab>& tabs, float margins);

void draw_toolbar(Shell& shell, Rect area);
// On a phone the buttons that step have a bar of their own, at the bottom of the area, where the thumb is.
// Gives the height that it took.
float draw_step_bar(Shell& shell, Rect area);

// Says what a position of the speed slider means. Gives nothing for full speed.
std::optional<double> steps_per_second(float speed);

}  // namespace rcma::gui
