#include "gui/lab/panels/sentence_row.hpp"

namespace rcma::gui {

void draw_sentence(const Canvas& canvas, Rect place, const std::string& text, Font font) {
    const int line_count = static_cast<int>(place.height / sentence_pitch + 0.01F);
    const bool fits = std::ssize(canvas.wrap(text, place.width, font)) <= line_count;
    const Paragraph paragraph{place.width, sentence_pitch, line_count};
    const bool is_cut = draw_lines(canvas, {place.x, place.centre().y}, text, paragraph, Ink::text,
                                   fits ? font : Font::sans_small);
    if (is_cut && canvas.hovers(place)) tooltip(canvas, text);
}

}  // namespace rcma::gui
