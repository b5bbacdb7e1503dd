// The picture of one character, as a font draws it.
#pragma once

#include <cstdint>
#include <vector>

#include "picture/geometry.hpp"

namespace rcma::gui {

// Which character to draw, and how.
struct GlyphRequest {
    char32_t code = 0;
    float size = 0;  // This is the font's em, in pixels.
    bool is_bold = false;
};

// Plain letters are white with some opacity, so that they can take any ink. Emoji have their own colours.
struct GlyphPixel {
    std::uint8_t red = 255;
    std::uint8_t green = 255;
    std::uint8_t blue = 255;
    std::uint8_t opacity = 0;
};

struct GlyphImage {
    int width = 0;
    int height = 0;
    std::vector<GlyphPixel> pixels;  // They go row by row.
    // The image is stretched over this area. It counts from the pen's place on the baseline.
    Rect area;
    float advance = 0;  // The pen moves on by so much.
};

}  // namespace rcma::gui
