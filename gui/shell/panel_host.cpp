#include "gui/shell/panel_host.hpp"

#include <imgui.h>

#include "gui/shell/shell.hpp"

namespace rcma::gui {
namespace {

constexpr float heading_height = 27;
constexpr float padding = panel_side_margins / 2;
constexpr float max_split = 0.6F;
constexpr float tab_gap = 14;

// The longest titles are cut until all tabs can be reached.
float widest_tab(const Canvas& canvas, const Slot& slot, float room) {
    constexpr int least = 40;
    const auto fits = [&](int widest) {
        float width = -tab_gap;
        for (const Panel* panel : slot.panels)
            width +=
                std::min(canvas.width(panel->title(), Font::heading), static_cast<float>(widest)) + tab_gap;
        return width <= room;
    };
    int widest = static_cast<int>(room);
    while (widest > least && !fits(widest)) widest -= 8;
    return static_cast<float>(std::max(widest, least));
}

void drag(Shell& shell, const Splitter& splitter) {
    const Canvas& canvas = shell.canvas();
    const std::string name =
        "splitter " + std::string(splitter.id.group) + std::to_string(splitter.id.number);
    const Touch state = touch(canvas, name.c_str(), splitter.area);
    if (state.is_hovered || state.is_held) canvas.fill(splitter.area.inset(2), Ink::accent, 2);
    if (!state.is_held) return;
    const ImVec2 moved = ImGui::GetIO().MouseDelta;
    const bool is_upright = splitter.area.height > splitter.area.width;
    const float distance = (is_upright ? moved.x : moved.y) / canvas.scale / splitter.extent;
    Settings& settings = shell.settings();
    settings.set_split(splitter.id,
                       std::clamp(settings.split(splitter.id) + distance, -max_split, max_split));
}

}  // namespace

void PanelHost::raise(const Panel& panel) {
    std::erase(raised_, &panel);
    raised_.insert(raised_.begin(), &panel);
}

void PanelHost::bring_into_view(const Panel& panel) {
    raise(panel);
    if (enlarged_ != &panel) show_all_panels();
}

void PanelHost::show_all_panels() {
    if (std::exchange(enlarged_, nullptr) != nullptr) change_layout();
}

void PanelHost::draw(Shell& shell, Rect area) {
    Document& document = shell.document();
    if (std::exchange(is_layout_changing_, false)) {
        for (const auto& panel : document.panels()) panel->on_new_layout();
    }
    area.height -= draw_step_bar(shell, area);
    LayoutBuilder layout(shell.settings());
    if (enlarged_ != nullptr) {
        layout.place(area.inset(panel_gap), {enlarged_});
    } else {
        document.lay_out(layout, area.inset(panel_gap));
    }
    slots_ = layout.slots();
    // A panel that the view has no place for must not go on taking the keys.
    const auto has_focused = [&](const Slot& slot) {
        return std::count(slot.panels.begin(), slot.panels.end(), focused_) > 0;
    };
    if (std::none_of(slots_.begin(), slots_.end(), has_focused)) drop_focus();
    for (const Slot& slot : layout.slots()) draw_slot(shell, slot);
    const ScreenRecord::Region region(shell.canvas().record, "layout");
    for (const Splitter& splitter : layout.splitters()) drag(shell, splitter);
}

Panel* PanelHost::panel_at(Point point) const {
    for (const Slot& slot : slots_) {
        if (slot.area.contains(point)) return &front_of(slot);
    }
    return nullptr;
}

Panel& PanelHost::front_of(const Slot& slot) const {
    for (const Panel* raised : raised_) {
        const auto found = std::find(slot.panels.begin(), slot.panels.end(), raised);
        if (found != slot.panels.end()) return **found;
    }
    return *slot.panels.front();
}

void PanelHost::draw_slot(Shell& shell, const Slot& slot) {
    const Canvas& canvas = shell.canvas();
    Panel& shown = front_of(slot);
    canvas.draw(Box{slot.area, Ink::paper, has_focus(shown) ? Ink::accent : Ink::rule, Stroke::thin, 7});
    const Canvas::Clip clip(canvas, slot.area.inset(1));
    ImGui::PushID(shown.title().c_str());

    const bool has_heading = slot.panels.size() > 1 || shows_one_panel() || shown.needs_heading(slot.area);
    const float top = has_heading ? heading_height : 5;
    const float bottom = has_heading ? 8 : 5;
    const Rect heading = has_heading ? draw_heading(shell, slot, shown) : Rect{};
    const Rect content{slot.area.x + padding, slot.area.y + top, slot.area.width - 2 * padding,
                       slot.area.height - top - bottom};
    const ScreenRecord::Region region(canvas.record, shown.title());
    canvas.name_control(content, "content");
    if (content.width > 20 && content.height > 10) shown.draw({.content = content, .heading = heading});
    ImGui::PopID();
}

// Gives the room that is left between the tabs and the button in the corner.
Rect PanelHost::draw_heading(Shell& shell, const Slot& slot, Panel& shown) {
    const Canvas& canvas = shell.canvas();
    const ScreenRecord::Region region(canvas.record, "tabs");
    Rect rest{slot.area.x + padding, slot.area.y + 2, slot.area.width - 2 * padding, heading_height - 2};
    const float widest = widest_tab(canvas, slot, rest.width);
    for (const Panel* panel : slot.panels) {
        const std::string title = canvas.fit(panel->title(), widest, Font::heading);
        const Rect tab{rest.x, rest.y, canvas.width(title, Font::heading), rest.height};
        const bool is_chosen = panel == &shown && slot.panels.size() > 1;
        canvas.text({tab.x, tab.centre().y}, title, is_chosen ? Ink::accent : Ink::faint, Font::heading);
        if (is_chosen) canvas.fill({tab.x, tab.bottom() - 3, tab.width, 2}, Ink::accent);
        if (panel != &shown && panel->has_news()) {
            const Rect dot{tab.right() + 2, tab.y + 4, 7, 7};
            canvas.fill(dot, Ink::markerEdge, 3.5F);
            canvas.name_control(dot, "news in " + panel->title());
        }
        canvas.name_control(tab, panel->title());
        if (canvas.clicks(tab)) raise(*panel);
        rest = {tab.right() + tab_gap, rest.y, rest.width - tab.width - tab_gap, rest.height};
    }
    const bool is_alone = shows_one_panel();
    if (rest.width > 20 && (is_alone || canvas.has_mouse_in(slot.area))) {
        const char* tip = is_alone ? "Show all panels" : "Show only this panel";
        const ButtonText text{.label = is_alone ? icon::shrink : icon::enlarge, .name = tip, .tip = tip};
        if (button(canvas, {rest.right() - 18, rest.y + 1, 24, 22}, text, Emphasis::flat)) {
            enlarged_ = is_alone ? nullptr : &shown;
            change_layout();
        }
    }
    rest.width -= 24;
    return rest;
}

}  // namespace rcma::gui
