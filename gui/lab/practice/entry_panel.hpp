// The panel along the bottom while the user practises: the field of the selected blank, and how the last
// entry was marked.
#pragma once

#include "gui/lab/practice/practising.hpp"

namespace rcma::gui {

class EntryPanel : public Panel {
public:
    EntryPanel(Bench& bench, const Practising::Handles& commands)
        : Panel(bench.shell, "Entry"), bench_(bench), commands_(commands) {}

    static float height_at(float width);
    void ask_for_entry();

    bool needs_heading(Rect /*place*/) const override { return false; }
    void draw(const PanelArea& area) override;
    KeyUse take_key(const Key& key) override;
    void take_text(const Event& event) override;

private:
    void follow_selection();
    void pass_on_text();
    float draw_buttons(const lab::Practice& practice, Rect row);
    void draw_field(const lab::Practice& practice, Rect area);

    Bench& bench_;
    const Practising::Handles& commands_;
    TextBuffer typed_;
};

}  // namespace rcma::gui
