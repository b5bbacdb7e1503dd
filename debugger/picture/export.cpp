#include "debugger/picture/export.hpp"

#include <fmt/core.h>

#include <algorithm>
#include <charconv>

#include "debugger/explain/effects.hpp"
#include "debugger/picture/pictures.hpp"
#include "text/unicode.hpp"

namespace rcma {
namespace {

constexpr float margin = 12;
constexpr float line_height = 26;
constexpr float column_gap = 28;
// pdflatex needs about a second for five.
constexpr StepCount max_slides = 300;

void add_line(Picture& picture, const std::string& text, Ink ink) {
    picture.add(Text{{margin, picture.height + line_height / 2}, text, ink});
    picture.width = std::max(picture.width, margin + text_width(text));
    picture.height += line_height;
}

Slide slide_of(const Tracker& tracker) {
    const Machine& machine = tracker.machine;
    Slide slide{fmt::format("Step {}", machine.steps), "", whole_picture(tracker)};
    if (machine.pc < machine.program.size() && !machine.has_ended())
        slide.title += ", next: " + abbreviate(instruction_text(machine.program, machine.pc), 40);
    if (const Span span = current_span(machine); span.known()) {
        const Sources& sources = *machine.program.debug.sources;
        const int line = sources.line_of(span);
        slide.source_line =
            fmt::format("line {}: {}", line, abbreviate(sources[span.file].line_text(line), 70));
    }
    return slide;
}

}  // namespace

std::optional<PictureFormat> picture_format_of(std::string_view path) {
    const std::string lower = lower_case(path);
    if (lower.ends_with(".svg")) return PictureFormat::svg;
    if (lower.ends_with(".tex")) return PictureFormat::tikz;
    return std::nullopt;
}

Picture whole_picture(const Tracker& tracker) {
    const Machine& machine = tracker.machine;
    Picture whole{0, margin / 2};
    add_line(whole,
             fmt::format("step {}   PC = {}   SP = {}   FP = {}", machine.steps, machine.pc, machine.sp,
                         machine.fp),
             Ink::text);
    if (const Operands& last = tracker.state.last; last.address >= 0) {
        add_line(whole,
                 abbreviate(instruction_text(machine.program, last.address) + ": " +
                                effect_text(machine, last, true),
                            70),
                 Ink::faint);
    }
    const float top = margin / 2 + 2.4F * line_height;
    float x = margin;
    const auto add_column = [&](const char* title, Picture picture) {
        if (picture.elements.empty()) return;
        whole.add(Text{{x, top + line_height / 2}, title, Ink::text, Lettering::bold});
        const float width = std::max(picture.width, text_width(title));
        whole.place(std::move(picture), {x, top + line_height});
        x += width + column_gap;
    };
    add_column("Registers", registers_picture(tracker));
    add_column("Stack", stack_picture(tracker));
    add_column("Memory", memory_picture(tracker));
    whole.width = std::max(whole.width, x - column_gap) + margin;
    whole.height += margin;
    return whole;
}

std::string export_picture(const Tracker& tracker, PictureFormat format) {
    const Picture picture = whole_picture(tracker);
    return format == PictureFormat::svg ? svg_text(picture) : tikz_document(picture);
}

Result<StepRange> parse_slide_range(std::string_view text) {
    StepRange range;
    const char* end = text.data() + text.size();
    const auto first = std::from_chars(text.data(), end, range.first);
    const bool has_dash = first.ec == std::errc{} && first.ptr != end && *first.ptr == '-';
    const auto last = has_dash ? std::from_chars(first.ptr + 1, end, range.last) : first;
    if (!has_dash || last.ec != std::errc{} || last.ptr != end || range.last < range.first)
        return Failure{"give the first and the last step, as in 30-40"};
    if (range.last - range.first >= max_slides)
        return Failure{fmt::format("a deck has at most {} slides", max_slides)};
    return range;
}

std::string beamer_deck(const Tracker& tracker, StepRange range,
                        const std::function<void(StepCount)>& go_to) {
    std::vector<Slide> slides;
    for (StepCount number = 0; number <= range.last - range.first; ++number) {
        go_to(range.first + number);
        if (number > 0 && tracker.machine.steps != range.first + number) break;
        slides.push_back(slide_of(tracker));
    }
    return beamer_document(slides);
}

}  // namespace rcma
