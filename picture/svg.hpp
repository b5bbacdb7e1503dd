// Writes a picture as SVG, in the colours of the light theme.
#pragma once

#include "picture/shapes.hpp"

namespace rcma {

// Gives a whole SVG file.
std::string svg_text(const Picture& picture);

}  // namespace rcma
