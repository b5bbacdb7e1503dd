#include "gui/lab/panels/text_panel.hpp"

#include "gui/lab/colours.hpp"
#include "text/unicode.hpp"

namespace rcma::gui {
namespace {

// It is part of the expression, the automaton, the scanner or the grammar itself.
bool is_core_line(std::string_view line) {
    return !trimmed(line).empty() && !comment_in(line) && !trimmed(line).starts_with("%try");
}

// Gives the first and the last such line.
std::pair<int, int> core_lines_of(const SourceFile& text) {
    int first = 1;
    int last = text.line_count();
    while (first < last && !is_core_line(text.line_text(first))) ++first;
    while (last > first && !is_core_line(text.line_text(last))) --last;
    return {first, last};
}

// A symbol stands in many places, and its span is only the first. A parser's figures mark both the last rule
// and the next, which could not be told apart in the text.
bool is_marked_in_text(const lab::Meaning& current, bool is_run) {
    using Kind = lab::Subject::Kind;
    const Kind kind = current.subject.kind;
    return current.span.known() &&
           (is_run ? kind == Kind::state || kind == Kind::transition : kind != Kind::symbol);
}

}  // namespace

TextPanel::TextPanel(Bench& bench, TextFile& file)
    : EditorPanel(bench.shell, file.buffer()), bench_(bench), file_(file) {
    choose_colours();
    measure();
}

void TextPanel::choose_colours() {
    set_scanner(lab_colour_scanner(lab::kind_with_ending(file_.type())));
}

// It only ever grows, and in large steps, since the user may be typing in it.
void TextPanel::measure() {
    constexpr int max_lines_measured = 200;
    constexpr Point margins{58, 40};
    const SourceFile& text = file_.buffer().lines();
    int columns = 0;
    for (int line = 1; line <= std::min(text.line_count(), max_lines_measured); ++line) {
        if (is_core_line(text.line_text(line)))
            columns = std::max(columns, display_column(text.line_text(line)));
    }
    const auto [first, last] = core_lines_of(text);
    const bool is_first_time = whole_height_ == 0;
    const auto grow = [&](float& size, float needed, float room_to_grow) {
        if (needed > size) size = needed + (is_first_time ? 0 : room_to_grow);
    };
    grow(core_size_.x, margins.x + static_cast<float>(columns) * character_width(), 60);
    grow(core_size_.y, margins.y + static_cast<float>(last - first + 2) * line_height, line_height);
    grow(whole_height_, margins.y + static_cast<float>(text.line_count()) * line_height, line_height);
}

void TextPanel::find_marks() {
    const Scene& scene = bench_.scene();
    current_spans_.clear();
    for (const lab::Phrase* phrase : scene.phrases()) {
        if (phrase->mark == lab::Mark::current &&
            is_marked_in_text(phrase->meaning, bench_.study.shows_run()))
            current_spans_.push_back(phrase->meaning.span);
    }
    pointed_spans_ = bench_.pointing.spans_in(scene);
}

// A low panel would otherwise show only the comments and the words to try.
void TextPanel::reveal_core() {
    const SourceFile& text = shown_file();
    const auto [first, last] = core_lines_of(text);
    for (const int line : {1, std::min(last + 1, text.line_count()), first})
        reveal({main_file, text.line_start(line), text.line_start(line)}, 0);
}

void TextPanel::draw(const PanelArea& area) {
    const bool is_main_file = shell().document().file().part_name().empty();
    // There are no breakpoints, so the text takes most of their room.
    constexpr float spared = marks_width - 8;
    const Rect& all = area.content;
    place_text({{all.x - spared, all.y, all.width + spared, all.height}, area.heading},
               is_main_file ? main_file : no_file);
    const std::pair versions(bench_.scene().version(), bench_.pointing.version());
    const std::pair old_versions = std::exchange(marked_versions_, versions);
    if (old_versions != versions) find_marks();
    // The text must not move under the caret or the mouse.
    const bool is_in_use =
        shell().panels().has_focus(*this) || shell().canvas().has_mouse_in(area.content.inset(-10));
    is_untouched_ = is_untouched_ && !is_in_use;
    if (std::exchange(content_, all) != all && is_untouched_) reveal_core();
    if (old_versions != versions && !is_in_use && is_main_file && has_true_spans()) {
        const bool follows_step = pointed_spans_.empty() && old_versions.first != versions.first;
        const std::vector<Span>& wanted = follows_step ? current_spans_ : pointed_spans_;
        if (!wanted.empty()) reveal({main_file, wanted.front().begin, wanted.front().begin}, 0);
    }
    draw_text();
}

void TextPanel::draw_line_background(int line) {
    if (!has_true_spans()) return;
    const auto mark = [&](const std::vector<Span>& spans, Ink fill, Ink edge) {
        for (const Span span : spans) {
            const std::optional<Rect> area = area_of(span, line);
            if (!area || area->width <= 0) continue;
            const Rect box{area->x - 1, area->y + 1, area->width + 2, area->height - 2};
            shell().canvas().draw(Box{box, fill, edge});
            shell().canvas().name_control(box, edge == Ink::none ? "current in line" : "pointed at in line",
                                          line);
        }
    };
    mark(current_spans_, Ink::marker, Ink::none);
    mark(pointed_spans_, Ink::fillA, Ink::hueA);
}

// The column is too narrow for most comments, and those of an example say what to look at.
void TextPanel::explain(std::uint32_t offset) {
    const int line = shown_file().line_of(offset);
    const std::string_view text = shown_file().line_text(line);
    if (comment_in(text) && text_width(text) > row_of(line).width)
        tooltip(shell().canvas(), abbreviate(text, 400));
    if (has_true_spans() && shell().document().file().part_name().empty())
        bench_.pointing.point_into_text(bench_.scene(), offset);
}

}  // namespace rcma::gui
