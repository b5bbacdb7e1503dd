// The errors and warnings about the text, each with its hints. A click leads to the place.
#pragma once

#include "gui/lab/bench.hpp"

namespace rcma::gui {

class MessagesPanel : public Panel {
public:
    explicit MessagesPanel(Bench& bench) : Panel(bench.shell, "Messages"), bench_(bench) {}

    bool is_empty() const { return bench_.study.diagnostics().empty(); }
    float height_at(float width) const;

    void draw(const PanelArea& area) override;
    bool has_news() const override { return bench_.study.has_errors(); }

private:
    struct Row {
        std::string text;
        Ink ink = Ink::text;
        Span span;
    };

    std::vector<Row> rows_at(float width) const;
    void go_to(Span span);

    Bench& bench_;
    Scroll scroll_;
};

}  // namespace rcma::gui
