// A sentence with a word in front that says what sort it is, as the panels of steps and of practice have it.
#pragma once

#include "gui/shell/widgets.hpp"

namespace rcma::gui {

constexpr float sentence_pitch = 20;
constexpr float lead_width = 68;

// A sentence that does not fit gets smaller letters, and after that a tooltip.
void draw_sentence(const Canvas& canvas, Rect place, const std::string& text, Font font = Font::sans);

}  // namespace rcma::gui
