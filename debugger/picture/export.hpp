// The picture of registers, stack and heap as a file for slides and exercise sheets.
#pragma once

#include "debugger/checker/tracker.hpp"
#include "debugger/picture/shapes.hpp"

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

struct Slide {
    std::string title;
    std::string source_line;
    Picture picture;
};

Slide slide_of(const Tracker& tracker);
// All slides have one scale, so that nothing jumps between them.
std::string beamer_document(const std::vector<Slide>& slides);

}  // namespace rcma
