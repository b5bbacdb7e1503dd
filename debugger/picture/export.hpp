// The picture of registers, stack and heap as a file for slides and exercise sheets.
#pragma once

#include <functional>

#include "debugger/checker/tracker.hpp"
#include "debugger/picture/shapes.hpp"
#include "text/result.hpp"

namespace rcma {

enum class PictureFormat { svg, tikz };

// By the ending, .svg or .tex.
std::optional<PictureFormat> picture_format_of(std::string_view path);

// The three pictures side by side, under a line that says which instruction has just run.
Picture whole_picture(const Tracker& tracker);

// A whole SVG file, or a document for pdflatex whose tikzpicture can be copied as it is.
std::string export_picture(const Tracker& tracker, PictureFormat format);

std::string svg_text(const Picture& picture);
std::string tikz_document(const Picture& picture);

struct StepRange {
    StepCount first = 0;
    StepCount last = 0;
};

// "30-40"
Result<StepRange> parse_slide_range(std::string_view text);

// One slide for each step of the range that the run reaches. `go_to` brings the tracker's machine to a step.
std::string beamer_deck(const Tracker& tracker, StepRange range, const std::function<void(StepCount)>& go_to);

struct Slide {
    std::string title;
    std::string source_line;
    Picture picture;
};

// All slides have one scale, so that nothing jumps between them.
std::string beamer_document(const std::vector<Slide>& slides);

}  // namespace rcma
