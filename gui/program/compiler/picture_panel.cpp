#include "gui/program/compiler/picture_panel.hpp"

#include "picture/svg.hpp"
#include "picture/tikz.hpp"

namespace rcma::gui {
namespace {

constexpr const char* export_menu = "export";

}  // namespace

bool PicturePanel::zoom(Point at, float factor) {
    view_.zoom(at, factor);
    return true;
}

void PicturePanel::set_picture(phases::PhasePicture picture) {
    picture_ = std::move(picture);
    view_.show_focus();
}

Rect PicturePanel::show_picture(Rect room, Rect heading) {
    const PictureView::Pointing pointing = view_.draw(canvas(), room, picture_);
    if (pointing.hotspot != nullptr) {
        const phases::Piece& piece = picture_.piece_of(*pointing.hotspot);
        tooltip(canvas(), pointing.hotspot->title, piece.hint);
        if (pointing.was_clicked) choose(piece);
    }
    constexpr float export_width = 60;
    bool opens_menu = canvas().clicks(room, Button::right);
    if (heading.width >= export_width) {
        heading.width -= export_width;
        const ButtonText text{.label = "Export", .tip = "Save this picture for slides or exercise sheets"};
        if (button(canvas(), {heading.right(), heading.y + 1, export_width - 2, 22}, text, Emphasis::flat))
            opens_menu = true;
    }
    if (opens_menu) open_context_menu(export_menu);
    context_menu(export_menu, [this] { draw_export_menu(); });
    // In a narrow heading, what the panel has to say matters more. The wheel zooms too.
    constexpr float width_for_zooming = 210;
    return heading.width >= width_for_zooming ? view_.draw_buttons(canvas(), heading, picture_) : heading;
}

void PicturePanel::choose(const phases::Piece& piece) {
    if (shows_back_end() && inspection().program().has_errors()) return;
    change([this, piece] {
        piece.node ? inspection().select_node(*piece.node) : inspection().select(piece.span);
    });
}

void PicturePanel::draw_export_menu() {
    if (menu_item(canvas(), "As SVG…")) export_picture(PictureFormat::svg);
    if (menu_item(canvas(), "As TikZ…")) export_picture(PictureFormat::tikz);
    draw_further_exports();
}

void PicturePanel::export_picture(PictureFormat format) {
    if (picture_.elements.empty()) return shell().tell("There is no picture to export.");
    format == PictureFormat::svg ? export_text(".svg", svg_text(picture_))
                                 : export_text(".tex", tikz_document(picture_));
}

void PicturePanel::export_text(std::string_view ending, const std::string& text) const {
    shell().later([&files = shell().files(), name = file_suffix_ + std::string(ending), text] {
        files.export_text(name, text);
    });
}

}  // namespace rcma::gui
