// A panel that shows the picture of a phase. The user can select its pieces, and export it.
#pragma once

#include "debugger/diagrams/export.hpp"
#include "debugger/phases/piece.hpp"
#include "gui/program/compiler/phase_panel.hpp"
#include "gui/shell/picture_view.hpp"

namespace rcma::gui {

class PicturePanel : public PhasePanel {
public:
    // The name of an exported file ends in `file_suffix`, and then in the ending of its format.
    PicturePanel(Shell& shell, Inspection& inspection, std::string title, std::string file_suffix,
                 Align align)
        : PhasePanel(shell, inspection, std::move(title)),
          file_suffix_(std::move(file_suffix)),
          view_(align) {}

    bool zoom(Point at, float factor) override;
    void export_picture(PictureFormat format);

protected:
    // Takes the place of the picture, and scrolls to the new one's focus.
    void set_picture(phases::PhasePicture picture);
    const phases::PhasePicture& picture() const { return picture_; }
    // Draws the picture and the buttons of the heading, and gives the room that those leave.
    Rect show_picture(Rect room, Rect heading);
    void export_text(std::string_view ending, const std::string& text) const;

    // The user has clicked on that piece. Unless a panel knows better, its source is selected.
    virtual void choose(const phases::Piece& piece);
    // Adds to the menu that exports.
    virtual void draw_further_exports() {}

private:
    void draw_export_menu();

    std::string file_suffix_;
    phases::PhasePicture picture_;
    PictureView view_;
};

}  // namespace rcma::gui
