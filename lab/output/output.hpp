// A construction as a file: for a terminal, a solution sheet, Graphviz, a web page or a lecture.
#pragma once

#include "lab/pictures/figure_picture.hpp"

namespace rcma::lab {

enum class Format { text, latex, dot, svg, slides };

struct OutputRequest {
    Format format = Format::text;
    std::string title;
    std::size_t step = 0;      // The figures are those of this step. Slides end with it.
    bool lists_steps = false;  // Text and LaTeX then list the steps up to that one.
    std::string figure;        // If this names a figure, all others are left out.
};

// Fails if there is no figure for that format or of that name, or if it is too large for the format.
Result<std::string, Refusal> output_of(const Construction& construction, const OutputRequest& request,
                                       GraphLayouts& layouts);

}  // namespace rcma::lab
