// The topics of the view, each with its verdict. A click shows one. Where there is room below them,
// the comment with which the file starts stands there, since the editor is too narrow to read it in.
#pragma once

#include "gui/lab/bench.hpp"

namespace rcma::gui {

class TopicsPanel : public Panel {
public:
    explicit TopicsPanel(Bench& bench) : Panel(bench.shell, "Topics"), bench_(bench) {}

    void draw(const PanelArea& area) override;
    float wanted_height() const override;
    // Each verdict then has two lines.
    void set_roomy(bool is_roomy) { is_roomy_ = is_roomy; }
    void on_new_layout() override { revealed_.clear(); }

private:
    std::vector<const lab::Topic*> topics() const;
    float row_height() const;
    void draw_row(const lab::Topic& topic, Rect row, float title_width);
    void draw_introduction(Rect area) const;

    Bench& bench_;
    bool is_roomy_ = false;
    Scroll scroll_;
    std::string revealed_;  // This topic has been scrolled into view.
};

}  // namespace rcma::gui
