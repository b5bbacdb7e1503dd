// Several pictures as one, for an SVG file or a slide.
#pragma once

#include <vector>

#include "picture/shapes.hpp"

namespace rcma::lab {

Picture with_heading(const std::string& heading, Picture picture);

// Gives the corner of each piece. They keep their order and form rows or columns, in the way that can be
// shown largest on a screen of that shape.
std::vector<Point> arrange(const std::vector<Point>& sizes, Point screen);

}  // namespace rcma::lab
