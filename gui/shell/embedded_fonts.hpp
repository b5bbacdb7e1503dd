// The font files that are part of the program.
#pragma once

#include <optional>
#include <string_view>

#include "gui/shell/glyph_image.hpp"

namespace rcma::gui {

// Gives the bytes of the file of that name.
std::string_view embedded_font(std::string_view file);
// Gives nothing if that font lacks the character.
std::optional<GlyphImage> draw_embedded_glyph(std::string_view file, const GlyphRequest& request);

// Small letters are rendered so many times wider, since they are drawn at fractions of a pixel.
constexpr int oversampling_for(float size) {
    return size < 24 ? 3 : 1;
}

// Small letters look pale unless their opacity is raised by this factor.
constexpr float darkening_for(float size) {
    return size < 24 ? 1.15F : 1;
}

}  // namespace rcma::gui
