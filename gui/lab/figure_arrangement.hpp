// How the figures of a step share their room. They are as unlike as a long row of states and a high table, so
// several ways are tried, and the one in which they can be read best is taken.
#pragma once

#include "gui/lab/panels/figure_panel.hpp"

namespace rcma::gui {

using Figures = std::vector<FigurePanel*>;

constexpr Point least_figure_size{200, 130};

// It is 1 for a figure that is seen whole at its full size in a panel of that size, and less if it must
// shrink or scroll.
float legibility(const FigurePanel& figure, Point place);

// One figure stands alone, and the others in a column beside it or in a row along it.
class FigureArrangement {
public:
    // The first figure is the main one. It comes first, whether it stands alone or not.
    static FigureArrangement best_for(const Figures& figures, Rect area);

    // This is the sum of the legibilities, in which the main figure counts twice.
    float score() const;
    void place(LayoutBuilder& layout) const;

private:
    float length() const { return is_column_ ? area_.height : area_.width; }
    float breadth() const { return is_column_ ? area_.width : area_.height; }
    Point size_of(float breadth, float length) const {
        return is_column_ ? Point{breadth, length} : Point{length, breadth};
    }
    std::vector<float> group_lengths() const;

    Rect area_;
    FigurePanel* single_ = nullptr;
    Figures group_;
    bool is_main_single_ = true;
    bool is_column_ = true;
    float group_breadth_ = 0;
};

}  // namespace rcma::gui
