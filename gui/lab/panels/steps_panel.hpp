// The panel along the bottom: the word, the strips of a run, the sentence of the step, and a slider.
#pragma once

#include <deque>

#include "gui/lab/panels/figure_panel.hpp"
#include "gui/lab/panels/word_bar.hpp"

namespace rcma::gui {

class StepsPanel : public Panel {
public:
    StepsPanel(Bench& bench, const Choosing::Handles& commands)
        : Panel(bench.shell, "Steps"), bench_(bench), word_bar_(bench, commands, *this) {}

    void ask_for_word() { word_bar_.ask_for_word(); }
    // The strips only ever ask for more room while a run lasts, so that the layout stays as it goes on.
    void follow_scene();
    float height_at(float width) const;

    bool needs_heading(Rect /*place*/) const override { return false; }
    void draw(const PanelArea& area) override;
    KeyUse take_key(const Key& key) override { return word_bar_.take_key(key); }
    void take_text(const Event& event) override { word_bar_.take_text(event); }

private:
    std::size_t strip_columns_at(float width) const;
    float strips_height_at(float width) const;
    void draw_strips(Rect area);
    void draw_remark(Rect area);
    void draw_slider(Rect area);

    Bench& bench_;
    WordBar word_bar_;
    std::deque<LivePicture> strips_;
    int scene_version_ = 0;
    int construction_version_ = 0;
    std::size_t strip_count_ = 0;
    float strip_height_ = 0;
};

}  // namespace rcma::gui
