#include "gui/program/compiler/compiler_layout.hpp"

#include "gui/program/layouts.hpp"

namespace rcma::gui {
namespace {

constexpr float phase_bar_height = 38;
constexpr float least_types_height = 200;
// In a narrower window the pictures need the room of the other panels too, as on a projector.
constexpr float width_for_all_panels = 1150;

// The settings store the splitters by these numbers, so they must not change.
constexpr SplitterId phases_column{.group = "compiler", .number = 0};
constexpr SplitterId below_source_row{.group = "compiler", .number = 1};
constexpr SplitterId types_row{.group = "compiler", .number = 2};
constexpr SplitterId rewrites_column{.group = "compiler", .number = 3};
constexpr SplitterId rewrite_row{.group = "compiler", .number = 4};

// It is the same in all phases, so that the bar above them stays under the mouse.
float source_width(const CompilerLayout& panels, Rect area) {
    return std::clamp(panels.source_size.x, area.width * 0.32F, area.width * 0.37F);
}

Panel* panel_below_source(const CompilerLayout& panels, CompilerPhase phase) {
    switch (phase) {
    case CompilerPhase::syntax: return panels.tokens;
    case CompilerPhase::semantics: return panels.scopes;
    case CompilerPhase::optimiser:
    case CompilerPhase::code: return panels.passes;
    }
    RCMA_UNREACHABLE("every phase has a panel below the source");
}

void lay_out_source_side(const CompilerLayout& panels, CompilerPhase phase, LayoutBuilder& layout,
                         Rect column) {
    Panel* below = panel_below_source(panels, phase);
    if (below == nullptr) return layout.place(column, {panels.source});
    // The passes need a fixed height. The others take what a short source leaves.
    const float height = below == panels.passes ? height_for(*below, min_panel_size, column.height * 0.42F)
                                                : std::clamp(column.height - panels.source_size.y - panel_gap,
                                                             column.height * 0.38F, column.height * 0.58F);
    layout.place(layout.cut_bottom(column, height, below_source_row), {below});
    layout.place(column, {panels.source});
}

void lay_out_optimiser(const CompilerLayout& panels, LayoutBuilder& layout, Rect area) {
    const float width = std::clamp(area.width * 0.4F, 280.0F, 420.0F);
    layout.place(layout.cut_left(area, area.width - width - panel_gap, rewrites_column), {panels.flow_graph});
    layout.place(layout.cut_top(area, std::min(area.height * 0.5F, 260.0F), rewrite_row), {panels.rewrite});
    layout.place(area, {panels.rewrite_list});
}

void lay_out_phase(const CompilerLayout& panels, CompilerPhase phase, LayoutBuilder& layout, Rect area) {
    switch (phase) {
    case CompilerPhase::syntax: return layout.place(area, {panels.tree});
    case CompilerPhase::semantics:
        layout.place(layout.cut_bottom(
                         area, height_for(*panels.types, least_types_height, area.height * 0.5F), types_row),
                     {panels.types});
        return layout.place(area, {panels.tree});
    case CompilerPhase::optimiser: return lay_out_optimiser(panels, layout, area);
    case CompilerPhase::code: return layout.place(area, {panels.listings});
    }
}

std::vector<Panel*> panels_of(const CompilerLayout& panels, CompilerPhase phase) {
    switch (phase) {
    case CompilerPhase::syntax: return {panels.tree, panels.tokens};
    case CompilerPhase::semantics: return {panels.types, panels.scopes, panels.tree};
    case CompilerPhase::optimiser:
        return {panels.flow_graph, panels.rewrite, panels.rewrite_list, panels.passes};
    case CompilerPhase::code: return {panels.listings, panels.passes};
    }
    RCMA_UNREACHABLE("every phase has its panels");
}

void place_console(const CompilerLayout& panels, LayoutBuilder& layout, Rect& area) {
    if (panels.console == nullptr) return;
    const float height = height_for(*panels.console, min_panel_size, area.height * 0.18F);
    layout.place(layout.cut_bottom(area, height), {panels.console});
}

void lay_out_narrow_semantics(const CompilerLayout& panels, LayoutBuilder& layout, Rect area) {
    layout.place(layout.cut_bottom(area, height_for(*panels.types, least_types_height, area.height * 0.45F),
                                   types_row),
                 {panels.types});
    layout.place(layout.cut_left(area, source_width(panels, area), phases_column), {panels.source});
    layout.place(layout.cut_top(area, phase_bar_height), {panels.phases});
    place_console(panels, layout, area);
    layout.place(area, {panels.scopes, panels.tree});
}

void lay_out_narrow_optimiser(const CompilerLayout& panels, LayoutBuilder& layout, Rect area) {
    Rect column = layout.cut_left(area, source_width(panels, area), phases_column);
    layout.place(layout.cut_bottom(column, column.height * 0.42F, below_source_row),
                 tabs({panels.rewrite, panels.rewrite_list, panels.passes}));
    layout.place(column, {panels.source});
    layout.place(layout.cut_top(area, phase_bar_height), {panels.phases});
    place_console(panels, layout, area);
    layout.place(area, {panels.flow_graph});
}

void lay_out_phase_as_tabs(const CompilerLayout& panels, CompilerPhase phase, LayoutBuilder& layout,
                           Rect area) {
    layout.place(layout.cut_top(area, phase_bar_height), {panels.phases});
    const Rect first = area.width < area.height ? layout.cut_top(area, area.height * 0.34F)
                                                : layout.cut_left(area, area.width * 0.42F);
    layout.place(first, tabs({panels.source, panels.console}));
    layout.place(area, tabs(panels_of(panels, phase)));
}

}  // namespace

// The messages go below the phase, so that the source stays as it is while errors come and go with the
// typing.
void lay_out_compiler_view(const CompilerLayout& panels, CompilerPhase phase, LayoutBuilder& layout,
                           Rect area) {
    if (area.width < 830 || area.height < 440) return lay_out_phase_as_tabs(panels, phase, layout, area);
    if (phase == CompilerPhase::semantics && area.width < width_for_all_panels)
        return lay_out_narrow_semantics(panels, layout, area);
    if (phase == CompilerPhase::optimiser && area.width < width_for_all_panels)
        return lay_out_narrow_optimiser(panels, layout, area);
    lay_out_source_side(panels, phase, layout,
                        layout.cut_left(area, source_width(panels, area), phases_column));
    layout.place(layout.cut_top(area, phase_bar_height), {panels.phases});
    place_console(panels, layout, area);
    lay_out_phase(panels, phase, layout, area);
}

}  // namespace rcma::gui
