// Writes pictures as TikZ, alone or on the slides of a Beamer deck.
#pragma once

#include "picture/shapes.hpp"

namespace rcma {

// Gives a whole document for pdflatex, whose tikzpicture can be copied into another as it is.
std::string tikz_document(const Picture& picture);

struct Slide {
    std::string title;
    std::string subtitle;  // It is set in the typewriter font.
    Picture picture;
};

// All slides have one scale, so that nothing jumps between them.
std::string beamer_document(const std::vector<Slide>& slides);

}  // namespace rcma
