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

struct ToolbarContent {
    std::vector<ToolbarButton> buttons;
    std::string_view menu_title;  // This is the title of Menu::steps.
    bool has_speed_slider = false;
};

void draw_toolbar(Shell& shell, Rect area);

// Says what a position of the speed slider means. Gives nothing for full speed.
std::optional<double> steps_per_second(float speed);

}  // namespace rcma::gui
