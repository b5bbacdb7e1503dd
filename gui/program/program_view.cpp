// The Program view: a large editor above the console, and beside them the calls and the heap above the
// watches.

#include "gui/program/layouts.hpp"

namespace rcma::gui {
namespace {

constexpr SplitterId editor_column{.group = "program", .number = 0};
constexpr SplitterId console_row{.group = "program", .number = 1};
constexpr SplitterId watch_row{.group = "program", .number = 2};

// On a tablet or a phone that is held upright, each panel gets the whole width.
void lay_out_upright_program(const ProgramLayout& panels, LayoutBuilder& layout, Rect area) {
    const float source_height = std::clamp(panels.source_size.y, area.height * 0.25F, area.height * 0.42F);
    layout.place(layout.cut_top(area, source_height), {panels.source});
    if (area.height < 480)
        return layout.place(area, tabs({panels.calls, panels.console, panels.watch, panels.files}));
    layout.place(layout.cut_bottom(area, height_for(*panels.console, 100, area.height * 0.3F)),
                 tabs({panels.console, panels.watch, panels.files}));
    layout.place(area, {panels.calls});
}

}  // namespace

void lay_out_program_view(const ProgramLayout& panels, LayoutBuilder& layout, Rect area) {
    place_timeline(panels, layout, area, 0.09F);
    if (area.width < area.height && area.width < 1000) return lay_out_upright_program(panels, layout, area);
    const float width = std::clamp(panels.source_size.x, area.width * 0.4F, area.width * 0.52F);
    Rect left = layout.cut_left(area, width, editor_column);
    if (area.height < 400) {
        layout.place(left, {panels.source});
        return layout.place(area, tabs({panels.calls, panels.console, panels.watch, panels.files}));
    }
    // A short source leaves the console more than its usual share.
    const float most = std::max(left.height * 0.24F, left.height - panels.source_size.y - panel_gap);
    layout.place(layout.cut_bottom(left, height_for(*panels.console, 98, std::min(most, left.height * 0.5F)),
                                   console_row),
                 {panels.console});
    layout.place(left, {panels.source});
    layout.place(
        layout.cut_bottom(area, height_for(*panels.watch, min_panel_size, area.height * 0.35F), watch_row),
        {panels.watch});
    if (panels.files != nullptr)
        layout.place(layout.cut_bottom(area, height_for(*panels.files, min_panel_size, area.height * 0.42F)),
                     {panels.files});
    layout.place(area, {panels.calls});
}

}  // namespace rcma::gui
