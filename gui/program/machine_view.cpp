#include "gui/program/machine_view.hpp"

namespace rcma::gui {
namespace {

constexpr float instruction_height = 104;
constexpr float bare_instruction_height = 78;  // At this height the panel does without its heading.
constexpr float panel_margins = 36;  // A panel needs this much above and below its content together.

// The settings store the splitters by these numbers, so they must not change.
constexpr SplitterId source_column{.number = 0};
constexpr SplitterId stack_column{.number = 1};
constexpr SplitterId code_column{.number = 2};
constexpr SplitterId source_row{.number = 3};
constexpr SplitterId memory_row{.number = 4};
constexpr SplitterId timeline_row{.number = 5};

// Gives the panels without those that this program does not have.
std::vector<Panel*> tabs(std::vector<Panel*> panels) {
    std::erase(panels, nullptr);
    return panels;
}

}  // namespace

void MachineView::lay_out(LayoutBuilder& layout, Rect area) const {
    if (area.width < (is_presenting ? 1000 : 1180) || area.height < 500) return lay_out_compact(layout, area);
    if (is_presenting) return lay_out_presentation(layout, area);
    lay_out_full(layout, area);
}

float MachineView::memory_height(float column_height) const {
    const float least = memory_use == MemoryUse::scalars ? min_panel_size : 2 * min_panel_size - 10;
    return std::max(std::min(memory->wanted_height() + panel_margins, column_height * 0.43F), least);
}

// Three columns stand above the timeline.
void MachineView::lay_out_full(LayoutBuilder& layout, Rect area) const {
    layout.place(layout.cut_bottom(area, std::max(area.height * 0.115F, min_panel_size), timeline_row),
                 {timeline});
    const float width = area.width;
    const Rect first = layout.cut_left(area, width * 0.33F, source_column);
    const Rect middle = layout.cut_left(area, area.width - width * 0.235F, stack_column);
    layout.place(area, {stack});
    lay_out_source_column(layout, first);
    lay_out_middle_column(layout, middle);
}

void MachineView::lay_out_source_column(LayoutBuilder& layout, Rect column) const {
    const float source_share = derivation != nullptr ? 0.46F : 0.74F;
    layout.place(layout.cut_top(column, column.height * source_share, source_row), {source});
    if (derivation != nullptr && column.height > 3 * min_panel_size) {
        layout.place(layout.cut_top(column, column.height * 0.61F), tabs({files, derivation}));
        layout.place(column, {console});
    } else {
        layout.place(column, tabs({console, files, derivation}));
    }
}

void MachineView::lay_out_middle_column(LayoutBuilder& layout, Rect column) const {
    if (memory != nullptr)
        layout.place(layout.cut_bottom(column, memory_height(column.height), memory_row), {memory});
    const Rect below =
        layout.cut_bottom(column, column.height < 440 ? bare_instruction_height : instruction_height);
    layout.place(layout.cut_left(column, column.width * 0.54F, code_column), {code});
    layout.place(column, {registers});
    layout.place(below, {instruction});
}

// There are three wide columns, so that no text has to shrink.
void MachineView::lay_out_presentation(LayoutBuilder& layout, Rect area) const {
    Rect second = layout.cut_left(area, area.width * 0.7F);
    layout.place(area, {stack});
    layout.place(layout.cut_bottom(second, bare_instruction_height), {instruction});
    Rect first = layout.cut_left(second, second.width * 0.58F);
    if (memory_use == MemoryUse::objects) {
        const Rect below = layout.cut_bottom(first, memory_height(first.height * 1.3F));
        layout.place(first, {source});
        layout.place(below, tabs({memory, console, files}));
        layout.place(layout.cut_top(second, second.height * 0.36F), {code});
        layout.place(second, {registers});
    } else {
        layout.place(layout.cut_top(first, first.height * 0.47F), {source});
        layout.place(first, {code});
        layout.place(layout.cut_top(second, second.height * 0.8F), {registers});
        layout.place(second, tabs({console, memory, files}));
    }
}

void MachineView::lay_out_compact(LayoutBuilder& layout, Rect area) const {
    const bool has_room_for_timeline = area.height >= 440 && !is_presenting;
    if (has_room_for_timeline) layout.place(layout.cut_bottom(area, 46), {timeline});
    Panel* timeline_tab = has_room_for_timeline ? nullptr : timeline;
    layout.place(layout.cut_bottom(area, area.height < 400 ? 54 : bare_instruction_height), {instruction});
    if (area.width >= 860) {
        layout.place(layout.cut_left(area, area.width * 0.38F), tabs({source, derivation, console}));
        layout.place(layout.cut_left(area, area.width * 0.49F), tabs({code, registers, files}));
        layout.place(area, tabs({stack, memory, timeline_tab}));
    } else {
        layout.place(layout.cut_left(area, area.width * 0.5F), tabs({source, code, derivation, console}));
        layout.place(area, tabs({stack, registers, memory, files, timeline_tab}));
    }
}

}  // namespace rcma::gui
