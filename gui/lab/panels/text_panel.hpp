// The editor of a lab document. It marks what the step is about, and what the mouse is on.
#pragma once

#include "gui/lab/bench.hpp"
#include "gui/shell/editor_panel.hpp"

namespace rcma::gui {

class TextPanel : public EditorPanel {
public:
    TextPanel(Bench& bench, TextFile& file);

    void draw(const PanelArea& area) override;
    // The file may have got another type.
    void choose_colours();
    // At this size it shows the text without the comments and the words to try that stand around it.
    Point core_size() const { return core_size_; }
    float whole_height() const { return whole_height_; }
    void measure();

private:
    void draw_line_background(int line) override;
    void explain(std::uint32_t offset) override;
    // The spans of the figures are those of the text as it is.
    bool has_true_spans() const { return !bench_.study.is_stale() && !bench_.study.has_errors(); }
    void find_marks();
    void reveal_core();

    Bench& bench_;
    TextFile& file_;
    Point core_size_;
    float whole_height_ = 0;
    Rect content_;
    bool is_untouched_ = true;             // The user has neither typed in it nor had the mouse on it.
    std::pair<int, int> marked_versions_;  // The marks are those of this scene and this pointing.
    std::vector<Span> current_spans_;
    std::vector<Span> pointed_spans_;
};

}  // namespace rcma::gui
