// The topics of the view, each with its verdict. A click shows one.
#pragma once

#include "gui/lab/bench.hpp"

namespace rcma::gui {

class TopicsPanel : public Panel {
public:
    explicit TopicsPanel(Bench& bench) : Panel(bench.shell, "Topics"), bench_(bench) {}

    void draw(const PanelArea& area) override;
    float wanted_height() const override;
    // With less than it wants, each verdict has only one line.
    float least_height() const;
    void on_new_layout() override { revealed_.clear(); }

private:
    std::vector<const lab::Topic*> topics() const;
    void draw_row(const lab::Topic& topic, Rect row, float title_width);

    Bench& bench_;
    Scroll scroll_;
    std::string revealed_;  // This topic has been scrolled into view.
};

}  // namespace rcma::gui
