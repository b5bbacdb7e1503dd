#include "debugger/diagrams/export.hpp"

#include <fmt/core.h>

#include <algorithm>
#include <charconv>

#include "debugger/diagrams/diagrams.hpp"
#include "debugger/diagrams/memory/memory_picture.hpp"
#include "debugger/explain/effects.hpp"
#include "picture/svg.hpp"
#include "picture/tikz.hpp"
#include "text/unicode.hpp"

namespace rcma {
namespace {

constexpr float page_margin = 12;
constexpr float line_height = 26;
constexpr float column_gap = 28;
// pdflatex needs about a second for five slides.
constexpr StepCount max_slides = 300;

// What one exported picture is made of: two lines of text above three columns.
struct Parts {
    std::string position;
    std::string effect;
    Picture registers;
    Picture stack;
    Picture memory;
};

// The room for the columns. It is the same for all slides of a deck, so that a cell stays in its place.
struct Sizes {
    float registers_width = 0;
    float stack_width = 0;
    float stack_height = 0;

    void make_room_for(const Parts& parts) {
        registers_width = std::max(registers_width, parts.registers.width);
        stack_width = std::max(stack_width, parts.stack.width);
        stack_height = std::max(stack_height, parts.stack.height);
    }
};

// Says what the last instruction was and what it did. It is empty at the start of the run.
std::string last_effect(const RunView& run) {
    const Operands& last = run.last_operands();
    if (last.address < 0) return "";
    return abbreviate(instruction_text(run.machine.program, last.address) + ": " + last_effect_text(run), 70);
}

// Gives "line 3: x = 1;", or nothing if the run is in no line of the source.
std::string next_line(const Machine& machine) {
    const Span span = current_span(machine);
    if (!span.known()) return "";
    const Sources& sources = *machine.program.debug.sources;
    const int line = sources.line_of(span);
    return fmt::format("line {}: {}", line, abbreviate(sources[span.file].line_text(line), 70));
}

// At the level of the source there is only the third column, and the line takes the place of the effect.
Parts parts_of(const RunView& run, Level level, Room stack_room, MemorySketch& sketch) {
    const Machine& machine = run.machine;
    Picture memory = memory_picture(run, {.level = level}, sketch);
    if (level == Level::source)
        return {.position = fmt::format("step {}", machine.steps),
                .effect = next_line(machine),
                .memory = std::move(memory)};
    return {.position = fmt::format("step {}   PC = {}   SP = {}   FP = {}", machine.steps, machine.pc,
                                    machine.sp, machine.fp),
            .effect = last_effect(run),
            .registers = registers_picture(run),
            .stack = stack_picture(run, stack_room),
            .memory = std::move(memory)};
}

Picture compose(Parts parts, const Sizes& sizes) {
    Picture whole{.width = page_margin + std::max(text_width(parts.position), text_width(parts.effect))};
    whole.add(Text{{page_margin, 0.75F * line_height}, parts.position});
    whole.add(Text{{page_margin, 1.75F * line_height}, parts.effect, Ink::faint});
    const auto add_column = [&](const char* title, Picture picture, Point at) {
        if (picture.elements.empty()) return;
        whole.add(Text{{at.x, 3 * line_height}, title, Ink::text, Lettering::bold});
        whole.width = std::max(whole.width, at.x + text_width(title));
        whole.place(std::move(picture), {at.x, at.y + 3.5F * line_height});
    };
    // The stack stands on the bottom of its column, and grows upward from slide to slide.
    const Point stack_at{page_margin + sizes.registers_width + column_gap,
                         sizes.stack_height - parts.stack.height};
    add_column("Registers", std::move(parts.registers), {page_margin, 0});
    add_column("Stack", std::move(parts.stack), stack_at);
    const float memory_x = sizes.stack_width > 0 ? stack_at.x + sizes.stack_width + column_gap : page_margin;
    add_column("Memory", std::move(parts.memory), {memory_x, 0});
    whole.width += page_margin;
    whole.height = std::max(whole.height, 2.25F * line_height) + page_margin;
    return whole;
}

// Gives a slide its title and its line of the source, but no picture yet.
Slide slide_of(const RunView& run, Level level) {
    const Machine& machine = run.machine;
    Slide slide{fmt::format("Step {}", machine.steps)};
    if (level == Level::source) return slide;
    if (machine.pc < machine.program.size() && !machine.has_ended())
        slide.title += ", next: " + abbreviate(instruction_text(machine.program, machine.pc), 40);
    slide.subtitle = next_line(machine);
    return slide;
}

}  // namespace

std::optional<PictureFormat> picture_format_of(std::string_view path) {
    const std::string lower = lower_case(path);
    if (lower.ends_with(".svg")) return PictureFormat::svg;
    if (lower.ends_with(".tex")) return PictureFormat::tikz;
    return std::nullopt;
}

Picture whole_picture(const RunView& run, Level level, MemorySketch sketch) {
    Parts parts = parts_of(run, level, {}, sketch);
    Sizes sizes;
    sizes.make_room_for(parts);
    return compose(std::move(parts), sizes);
}

std::string export_picture(const RunView& run, PictureFormat format, Level level, MemorySketch sketch) {
    const Picture picture = whole_picture(run, level, std::move(sketch));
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

std::string beamer_deck(const RunView& run, StepRange range, const std::function<void(StepCount)>& go_to,
                        Level level) {
    constexpr Room close_rows{0, 1};  // A slide is low, so the rows are packed as closely as they can be.
    std::vector<Slide> slides;
    std::vector<Parts> parts;
    Sizes sizes;
    MemorySketch sketch;
    for (StepCount number = 0; number <= range.last - range.first; ++number) {
        go_to(range.first + number);
        if (number > 0 && run.machine.steps != range.first + number) break;
        const debug::Info& info = run.machine.program.debug;
        const bool is_inside_line = level == Level::source && number > 0 && info.has_source_info &&
                                    !info.starts_statement(run.machine.pc);
        if (is_inside_line) continue;
        slides.push_back(slide_of(run, level));
        sizes.make_room_for(parts.emplace_back(parts_of(run, level, close_rows, sketch)));
    }
    for (std::size_t number = 0; number < slides.size(); ++number)
        slides[number].picture = compose(std::move(parts[number]), sizes);
    return beamer_document(slides);
}

}  // namespace rcma
