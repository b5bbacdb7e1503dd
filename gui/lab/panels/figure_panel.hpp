// One figure of the construction, as a picture that can be zoomed, dragged and pointed at.
#pragma once

#include "gui/lab/bench.hpp"
#include "gui/shell/picture_view.hpp"

namespace rcma::gui {

// Keeps a picture until the scene, the pointing or the room changes, and passes on what the mouse does.
class LivePicture {
public:
    using Paint = std::function<lab::FigurePicture(const lab::PictureWishes&)>;

    explicit LivePicture(Bench& bench) : bench_(bench) {}

    PictureView& view() { return view_; }
    const Picture& picture() const { return drawn_.picture; }
    void draw(Rect room, const Paint& paint);

private:
    struct Inputs {
        int scene_version = -1;
        int pointing_version = 0;
        Point room;

        bool operator==(const Inputs&) const = default;
    };

    Bench& bench_;
    PictureView view_{Align::left};
    Inputs inputs_;
    lab::FigurePicture drawn_;
};

// A picture may be wide and low, or be wrapped or turned to be narrow and high.
struct FigureSizes {
    Point wide;
    Point narrow;
};

class FigurePanel : public Panel {
public:
    // It shows the scene's figure of that number.
    FigurePanel(Bench& bench, std::size_t number)
        : Panel(bench.shell, ""), bench_(bench), number_(number), live_(bench) {}

    // Gives null if the scene has fewer figures.
    const lab::Figure* figure() const;
    // Takes the title and the sizes of a new construction's figure.
    void follow_scene();
    const FigureSizes& sizes() const { return sizes_; }

    void draw(const PanelArea& area) override;
    bool zoom(Point at, float factor) override;
    void on_new_layout() override { live_.view().show_focus(); }

private:
    Rect draw_note(const PanelArea& area);

    Bench& bench_;
    std::size_t number_;
    LivePicture live_;
    std::string shown_name_;  // It tells the topic and the figure, whose zoom lasts as long as they do.
    int measured_version_ = 0;
    FigureSizes sizes_;
};

// It stands in the place of the figures, and says why there are none.
std::unique_ptr<Panel> no_figure_panel(Bench& bench);

}  // namespace rcma::gui
