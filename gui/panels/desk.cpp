#include "gui/panels/desk.hpp"

#include <imgui.h>

namespace rcma::gui {
namespace {

constexpr float heading_height = 27;
constexpr float padding = 10;
constexpr const char* titles[panel_count] = {"Source", "Code",    "Registers",   "Stack",   "Derivation",
                                             "Memory", "Console", "Instruction", "Timeline"};

std::size_t number_of(Panel panel) {
    return static_cast<std::size_t>(panel);
}

// Gives the room that is left.
Rect draw_heading(Ui& ui, const Slot& slot, Panel shown) {
    const Canvas& canvas = ui.canvas;
    Rect rest{slot.area.x + padding, slot.area.y + 2, slot.area.width - 2 * padding, heading_height - 2};
    for (const Panel panel : slot.panels) {
        const char* title = titles[number_of(panel)];
        const Rect tab{rest.x, rest.y, canvas.width(title, Font::heading), rest.height};
        const bool is_chosen = panel == shown && slot.panels.size() > 1;
        canvas.text({tab.x, tab.centre().y}, title, is_chosen ? Ink::accent : Ink::faint, Font::heading);
        if (is_chosen) canvas.fill({tab.x, tab.bottom() - 3, tab.width, 2}, Ink::accent);
        if (canvas.clicks(tab)) ui.raise(panel);
        rest = {tab.right() + 12, rest.y, rest.width - tab.width - 12, rest.height};
    }
    const bool is_offered = rest.width > 20 && (ui.enlarged || canvas.hovers(slot.area));
    if (is_offered &&
        button(canvas, {rest.right() - 18, rest.y + 1, 24, 22}, ui.enlarged ? icon::shrink : icon::enlarge,
               Emphasis::flat, ui.enlarged ? "Show all panels" : "Show only this panel")) {
        ui.enlarged = ui.enlarged ? std::nullopt : std::optional(shown);
        ui.is_layout_changing = true;
    }
    rest.width -= 24;
    return rest;
}

void drag(Ui& ui, const Splitter& splitter) {
    ImGui::PushID(static_cast<int>(splitter.split));
    const Touch state = touch(ui.canvas, "splitter", splitter.area);
    ImGui::PopID();
    if (state.is_hovered || state.is_held) ui.canvas.fill(splitter.area.inset(2), Ink::accent, 2);
    if (!state.is_held) return;
    const ImVec2 moved = ImGui::GetIO().MouseDelta;
    float& split = ui.settings.splits[splitter.split];
    split = std::clamp(split + (splitter.area.height > splitter.area.width ? moved.x : moved.y) /
                                   ui.canvas.scale / splitter.extent,
                       -0.6F, 0.6F);
}

}  // namespace

Desk::Desk()
    : views_{source_panel(), code_panel(),    registers_panel(),   stack_panel(),   derivation_panel(),
             memory_panel(), console_panel(), instruction_panel(), timeline_panel()} {}

void Desk::draw(Ui& ui, Rect area) {
    const Workspace& workspace = ui.workspace;
    if (program_.since(ui.program_version))
        memory_ = workspace.session ? memory_use(workspace.session->program()) : MemoryUse::none;
    const Layout layout = lay_out(area,
                                  {ui.is_presenting, workspace.document.language() == Language::assembly,
                                   memory_, ui.memory_height, ui.enlarged},
                                  ui.settings);
    for (const Slot& slot : layout.slots) draw_slot(ui, slot);
    for (const Splitter& splitter : layout.splitters) drag(ui, splitter);
}

void Desk::draw_slot(Ui& ui, const Slot& slot) {
    const Panel shown = *std::max_element(slot.panels.begin(), slot.panels.end(), [&](Panel a, Panel b) {
        return ui.raised[number_of(a)] < ui.raised[number_of(b)];
    });
    const bool has_focus = (shown == Panel::source && ui.focus == Focus::editor) ||
                           (shown == Panel::console && ui.focus == Focus::console);
    ui.canvas.draw(Box{slot.area, Ink::paper, has_focus ? Ink::accent : Ink::rule, Stroke::thin, 7});
    const Canvas::Clip clip(ui.canvas, slot.area.inset(1));
    ImGui::PushID(static_cast<int>(shown));

    // The timeline's heading stands beside it, and a low Instruction panel does without.
    const bool is_strip = slot.panels.size() == 1 && !ui.enlarged;
    const bool is_bare =
        is_strip && (shown == Panel::timeline || (shown == Panel::instruction && slot.area.height < 100));
    const float top = is_bare ? 5 : heading_height;
    const Rect heading = is_bare ? Rect{} : draw_heading(ui, slot, shown);
    const Rect content{slot.area.x + padding, slot.area.y + top, slot.area.width - 2 * padding,
                       slot.area.height - top - (is_bare ? 5 : 8)};

    const bool needs_run = shown != Panel::source && shown != Panel::console;
    if (content.width > 20 && content.height > 10 && (!needs_run || ui.workspace.session)) {
        // What belongs to an earlier text is shown faintly.
        ui.canvas.opacity = needs_run && !ui.workspace.translation.program ? 0.35F : 1;
        views_[number_of(shown)]->draw(ui, {content, heading});
        ui.canvas.opacity = 1;
    }
    ImGui::PopID();
}

}  // namespace rcma::gui
