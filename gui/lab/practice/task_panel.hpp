// The panel along the top while the user practises: what is to be done, and how it is entered.
#pragma once

#include "gui/lab/bench.hpp"

namespace rcma::gui {

class TaskPanel : public Panel {
public:
    explicit TaskPanel(Bench& bench) : Panel(bench.shell, "Task"), bench_(bench) {}

    float height_at(float width) const;

    bool needs_heading(Rect /*place*/) const override { return false; }
    void draw(const PanelArea& area) override;

private:
    struct Part {
        std::string lead;
        std::string text;
        Font font = Font::sans;
        int line_count = 1;
    };

    std::vector<Part> parts_at(float width) const;

    Bench& bench_;
};

}  // namespace rcma::gui
