// Writes pictures as TikZ, alone or on the slides of a Beamer deck.
#pragma once

#include "picture/shapes.hpp"

namespace rcma {

// A picture is drawn at this scale, unless it is too large for its page.
constexpr float tikz_points_per_unit = 0.6F;

// These two are for a document that has more than pictures. `room` is in points.
std::string tikz_preamble();
std::string tikz_picture(const Picture& picture, Point room);

// Gives a whole document for pdflatex, whose tikzpicture can be copied into another as it is.
std::string tikz_document(const Picture& picture);

struct Slide {
    std::string title;
    std::string subtitle;  // It is set in the typewriter font.
    Picture picture;
    std::string caption;  // A slide may have this sentence under its picture, in the place of a subtitle.
};

// All slides have one scale, so that nothing jumps between them.
std::string beamer_document(const std::vector<Slide>& slides);

}  // namespace rcma
