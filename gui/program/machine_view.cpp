// The Machine view: source and code, registers and stack, and what the instruction does to them.

#include "gui/program/layouts.hpp"

namespace rcma::gui {
namespace {

// Registers and stack show the lecture's labels whole at these widths.
constexpr float registers_width = 236;
constexpr float stack_width = 284;
constexpr float width_for_four_columns = 1180;
constexpr float least_console_height = 78;

// The settings store the splitters by these numbers, so they must not change.
constexpr SplitterId source_column{.number = 0};
constexpr SplitterId stack_column{.number = 1};
constexpr SplitterId code_column{.number = 2};
constexpr SplitterId source_row{.number = 3};
constexpr SplitterId memory_row{.number = 4};
constexpr SplitterId timeline_row{.number = 5};

// A panel for the instruction that is low does without its heading.
void place_instruction(const ProgramLayout& panels, LayoutBuilder& layout, Rect& area, bool has_heading) {
    constexpr float width_for_one_line = 640;
    const float extra_line = area.width < width_for_one_line ? 22 : 0;
    const float height =
        panels.instruction->wanted_height() + extra_line + (has_heading ? panel_margins : bare_panel_margins);
    layout.place(layout.cut_bottom(area, std::min(height, area.height * 0.45F)), {panels.instruction});
}

// The two share the column by what they have to show.
void place_stack_and_memory(const ProgramLayout& panels, LayoutBuilder& layout, Rect column) {
    if (panels.memory != nullptr) {
        const float for_stack = height_for(*panels.stack, 120, column.height);
        const float for_memory = height_for(*panels.memory, min_panel_size, column.height);
        // Room to spare goes to the heap, if there is one. Where room is short, the one that asks less gets
        // it.
        float height =
            panels.memory_use == MemoryUse::objects ? column.height - for_stack - panel_gap : for_memory;
        if (for_stack + for_memory > column.height)
            height = std::min(for_memory, std::max(column.height - for_stack - panel_gap, column.height / 2));
        layout.place(layout.cut_top_reversed(column, height, memory_row), {panels.memory});
    }
    layout.place(column, {panels.stack});
}

void lay_out_source_column(const ProgramLayout& panels, LayoutBuilder& layout, Rect column) {
    const float height = std::clamp(panels.source_size.y, column.height * 0.4F, column.height * 0.78F);
    layout.place(layout.cut_top(column, height, source_row), {panels.source});
    constexpr float least_derivation_height = 150;
    // The two become tabs where the console could not grow to four lines.
    constexpr float four_lines_height = 124;
    if (panels.derivation == nullptr || column.height < least_derivation_height + four_lines_height)
        return layout.place(column, tabs({panels.console, panels.derivation, panels.files}));
    const float most = std::min(column.height - least_derivation_height, column.height / 2);
    layout.place(layout.cut_bottom(column, height_for(*panels.console, least_console_height, most)),
                 {panels.console});
    layout.place(column, tabs({panels.files, panels.derivation}));
}

// A source that is dragged wider takes its room from all other columns alike.
void lay_out_four_columns(const ProgramLayout& panels, LayoutBuilder& layout, Rect area) {
    constexpr float stack_share = 0.345F;
    const float least_rest = (stack_width + panel_gap) / stack_share + panel_gap;
    const float most = std::min(area.width - least_rest, area.width * 0.42F);
    const bool has_objects = panels.memory_use == MemoryUse::objects;
    const float width =
        std::max(std::min(panels.source_size.x, has_objects ? area.width * 0.34F : most), area.width * 0.3F);
    lay_out_source_column(panels, layout, layout.cut_left(area, width, source_column));
    const bool has_heading = area.height >= 560;
    if (has_objects) {
        // The picture of the heap needs the width of two columns, so the registers go below the code.
        place_instruction(panels, layout, area, false);
        Rect middle = layout.cut_left(area, area.width * 0.33F, code_column);
        layout.place(layout.cut_top(middle, middle.height * 0.4F), {panels.code});
        layout.place(middle, {panels.registers});
        return place_stack_and_memory(panels, layout, area);
    }
    Rect middle = layout.cut_left(area, area.width * (1 - stack_share), stack_column);
    place_stack_and_memory(panels, layout, area);
    place_instruction(panels, layout, middle, has_heading);
    layout.place(layout.cut_left(middle, middle.width * 0.53F, code_column), {panels.code});
    layout.place(middle, {panels.registers});
}

// This serves a projector too: registers and stack are always seen together.
void lay_out_three_columns(const ProgramLayout& panels, LayoutBuilder& layout, Rect area) {
    const bool has_objects = panels.memory_use == MemoryUse::objects;
    const bool has_room_for_heap = has_objects && area.width >= 1000;
    const float last_width =
        has_room_for_heap ? area.width * 0.4F : std::max(area.width * 0.29F, stack_width);
    Rect left = layout.cut_left(area, area.width - last_width - panel_gap);
    const bool is_memory_a_tab = has_objects && !has_room_for_heap;
    if (is_memory_a_tab) {
        layout.place(area, {panels.stack});
    } else {
        place_stack_and_memory(panels, layout, area);
    }
    place_instruction(panels, layout, left, false);
    // A tablet that is held upright has height to spare, so there the source lies across two columns.
    const bool is_upright = left.height > 1.3F * left.width;
    const auto place_source = [&](Rect& column, float most) {
        layout.place(layout.cut_top(column, std::clamp(panels.source_size.y, column.height * 0.3F,
                                                       column.height * most)),
                     {panels.source});
    };
    if (is_upright) place_source(left, 0.42F);
    Rect first =
        layout.cut_left(left, left.width - std::max(left.width * 0.38F, registers_width) - panel_gap);
    if (!is_upright) place_source(first, 0.58F);
    layout.place(first, tabs({panels.code, is_memory_a_tab ? panels.memory : nullptr, panels.derivation}));
    layout.place(
        layout.cut_bottom(left, height_for(*panels.console, least_console_height, left.height * 0.3F)),
        tabs({panels.console, panels.files}));
    layout.place(left, {panels.registers});
}

void lay_out_as_tabs(const ProgramLayout& panels, LayoutBuilder& layout, Rect area) {
    place_instruction(panels, layout, area, false);
    const Rect first = area.width < area.height ? layout.cut_top(area, area.height * 0.42F)
                                                : layout.cut_left(area, area.width / 2);
    layout.place(first, tabs({panels.source, panels.code, panels.derivation}));
    layout.place(area, tabs({panels.stack, panels.registers, panels.memory, panels.console, panels.files}));
}

}  // namespace

void lay_out_machine_view(const ProgramLayout& panels, LayoutBuilder& layout, Rect area) {
    const bool is_small = area.width < narrow_width || area.height < 440;
    place_timeline(panels, layout, area, is_small ? 0 : 0.125F, timeline_row);
    if (is_small) return lay_out_as_tabs(panels, layout, area);
    if (area.width < width_for_four_columns || panels.timeline == nullptr)
        return lay_out_three_columns(panels, layout, area);
    lay_out_four_columns(panels, layout, area);
}

}  // namespace rcma::gui
