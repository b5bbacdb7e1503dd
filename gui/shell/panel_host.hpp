// Draws a document's panels in their places, with headings, tabs and splitters. It knows which panel is in
// front, which is shown alone, and which gets the keys.
#pragma once

#include "gui/shell/layout.hpp"

namespace rcma::gui {

class PanelHost {
public:
    void draw(Shell& shell, Rect area);

    // Brings the panel to the front, if it shares its place.
    void raise(const Panel& panel);
    // Does that too, and also shows all panels again if another is shown alone.
    void bring_into_view(const Panel& panel);

    // The panel with the focus gets the keys, unless a dialog is open. With none, plain keys are commands.
    Panel* focused() const { return focused_; }
    bool has_focus(const Panel& panel) const { return focused_ == &panel; }
    void focus(Panel& panel) { focused_ = &panel; }
    void drop_focus() { focused_ = nullptr; }

    // Gives the panel that was last drawn at that point, in the layout's units, or null.
    Panel* panel_at(Point point) const;

    bool shows_one_panel() const { return enlarged_ != nullptr; }
    void show_all_panels();

    // Says that the panels get other sizes. Another frame is then drawn, before which they are told.
    void change_layout() { is_layout_changing_ = true; }
    bool is_layout_changing() const { return is_layout_changing_; }

private:
    Panel& front_of(const Slot& slot) const;
    void draw_slot(Shell& shell, const Slot& slot);
    Rect draw_heading(Shell& shell, const Slot& slot, Panel& shown);

    std::vector<const Panel*> raised_;  // The one that was raised last comes first.
    std::vector<Slot> slots_;           // These were drawn last.
    Panel* focused_ = nullptr;
    Panel* enlarged_ = nullptr;
    bool is_layout_changing_ = false;
};

}  // namespace rcma::gui
