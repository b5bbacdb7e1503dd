// The picture of registers, stack and heap as a file for slides and exercise sheets.
#pragma once

#include <functional>

#include "debugger/diagrams/memory/sketch.hpp"
#include "text/result.hpp"

namespace rcma {

enum class PictureFormat { svg, tikz };

// Tells the format by the file's ending, .svg or .tex.
std::optional<PictureFormat> picture_format_of(std::string_view path);

// The three pictures side by side, under a line that says which instruction has just run. At the level of
// the source it is the calls and the heap alone. With the window's sketch, boxes stand as they do there.
Picture whole_picture(const RunView& run, Level level = Level::machine, MemorySketch sketch = {});

// A whole SVG file, or a document for pdflatex whose tikzpicture can be copied as it is.
std::string export_picture(const RunView& run, PictureFormat format, Level level = Level::machine,
                           MemorySketch sketch = {});

struct StepRange {
    StepCount first = 0;
    StepCount last = 0;
};

// Reads a range such as "30-40".
Result<StepRange> parse_slide_range(std::string_view text);

// Makes one slide for each step of the range that the run reaches, or at the level of the source for each
// statement. `go_to` brings the run's machine to a step.
std::string beamer_deck(const RunView& run, StepRange range, const std::function<void(StepCount)>& go_to,
                        Level level = Level::machine);

}  // namespace rcma
