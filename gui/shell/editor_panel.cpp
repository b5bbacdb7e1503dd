#include "gui/shell/editor_panel.hpp"

#include <imgui.h>

#include "gui/shell/shell.hpp"
#include "gui/shell/text_keys.hpp"
#include "text/unicode.hpp"

namespace rcma::gui {
namespace {

constexpr float column_width = character_width();

}  // namespace

EditorPanel::EditorPanel(Shell& shell, TextBuffer& buffer, TokenScanner scanner)
    : Panel(shell, "Source"), buffer_(buffer), colouring_(std::move(scanner)) {}

void EditorPanel::set_scanner(TokenScanner scanner) {
    colouring_ = Colouring(std::move(scanner));
    coloured_version_.reset();
}

void EditorPanel::start_editing() {
    is_cursor_wanted_ = true;
    shell().panels().focus(*this);
    shell().panels().bring_into_view(*this);
}

KeyUse EditorPanel::take_key(const Key& key) {
    const int page = std::max(static_cast<int>(view_.height / line_height) - 1, 1);
    if (!edit_with_key(buffer_, key, shell().platform(), page)) return KeyUse::none;
    is_cursor_wanted_ = true;
    return KeyUse::editing;
}

void EditorPanel::take_text(const Event& event) {
    is_cursor_wanted_ = true;
    enter_text(shell(), buffer_, event);
}

std::span<const Diagnostic> EditorPanel::diagnostics() const {
    return shell().document().diagnostics();
}

void EditorPanel::draw(const PanelArea& area) {
    place_text(area.content, buffer_.lines(), main_file);
    draw_text();
}

void EditorPanel::place_text(Rect area, const SourceFile& file, FileIndex index) {
    if (coloured_version_ != buffer_.version() || index != file_index_) colouring_.set_text(file.text());
    coloured_version_ = buffer_.version();
    file_ = &file;
    file_index_ = index;
    if (index != main_file && shell().panels().has_focus(*this)) shell().panels().drop_focus();

    const float gutter_width =
        marks_width + text_width(std::to_string(file.line_count()), Lettering::small) + 6;
    gutter_ = {area.x - 6, area.y, gutter_width, area.height};
    view_ = {gutter_.right(), area.y, area.right() - gutter_.right(), area.height};
    if (std::exchange(is_cursor_wanted_, false) && index == main_file)
        reveal({main_file, buffer_.cursor(), buffer_.cursor()}, 0);
}

void EditorPanel::draw_text() {
    const Canvas& canvas = shell().canvas();
    scroll_.update(canvas, "text", view_, widest_line_ + column_width,
                   static_cast<double>(file_->line_count()) * line_height);
    take_mouse();

    const Canvas::Clip clip(canvas, {gutter_.x, view_.y, view_.right() - gutter_.x, view_.height});
    widest_line_ = 0;
    const int last = scroll_.end_row(line_height, view_.height, file_->line_count());
    for (int line = scroll_.first_row(line_height) + 1; line <= last; ++line) {
        canvas.name_control(gutter_of(line), "gutter", line);
        canvas.name_control(row_of(line), "line", line);
        canvas.text({gutter_.right() - 6, row_of(line).centre().y}, std::to_string(line),
                    is_current_line(line) ? Ink::text : Ink::faint, Font::mono_small, Align::right);
        draw_gutter_marks(line);

        const Canvas::Clip text_clip(canvas, view_);
        draw_line_background(line);
        draw_selection(line);
        for (const Diagnostic& each : diagnostics()) underline(each, line);
        draw_characters(line);
    }
}

float EditorPanel::text_x() const {
    return view_.x + 6 - static_cast<float>(scroll_.x);
}

// Gives how far right of the line's start that offset is drawn.
float EditorPanel::distance(int line, std::uint32_t offset) const {
    const std::string_view before = file_->line_text(line).substr(0, offset - file_->line_start(line));
    return static_cast<float>(display_column(before)) * column_width;
}

Rect EditorPanel::row_of(int line) const {
    return {view_.x, view_.y + scroll_.row_y(line - 1, line_height), view_.width, line_height};
}

Rect EditorPanel::gutter_of(int line) const {
    return {gutter_.x, row_of(line).y, gutter_.width, line_height};
}

std::optional<Rect> EditorPanel::area_of(Span span, int line) const {
    const std::uint32_t start = file_->line_start(line);
    const auto end = static_cast<std::uint32_t>(start + file_->line_text(line).size());
    const bool ends_before_line = span.begin < start && span.end <= start;
    if (span.file != file_index_ || span.begin > end || ends_before_line) return std::nullopt;
    const float left = distance(line, std::max(span.begin, start));
    const Rect row = row_of(line);
    return Rect{text_x() + left, row.y, distance(line, std::min(span.end, end)) - left, row.height};
}

void EditorPanel::reveal(Span span, float margin) {
    const int line = file_->line_of(span.begin);
    scroll_.reveal((line - 1.0) * line_height, line * double{line_height}, view_.height, margin);
    const float right = distance(line, std::max(span.end, span.begin)) + 2 * column_width;
    scroll_.reveal_across(distance(line, span.begin), right, view_.width);
    widest_line_ = std::max(widest_line_, right);
}

void EditorPanel::take_mouse() {
    const Canvas& canvas = shell().canvas();
    // The mouse may be very far outside the window, so its row is bounded before it becomes an int.
    const double row = std::clamp((canvas.mouse().y - view_.y + scroll_.y) / line_height, -1.0, 1e8);
    const int line = static_cast<int>(row) + 1;
    const float column = (canvas.mouse().x - text_x()) / column_width;
    const Touch state = touch(canvas, "editor", view_);
    const bool is_editable = file_index_ == main_file;
    if (line <= file_->line_count()) {
        if (state.is_hovered || canvas.hovers(gutter_)) point_at_line(line);
        if (state.is_hovered && !state.is_held) show_tooltip(offset_at(*file_, line, column - 0.5F));
    }
    if (!state.is_held || !is_editable) return;

    const bool is_new_press = ImGui::IsMouseClicked(ImGuiMouseButton_Left);
    if (is_new_press || ImGui::IsMouseDragging(ImGuiMouseButton_Left))
        buffer_.set_cursor(offset_at(*file_, line, column), !is_new_press || ImGui::GetIO().KeyShift);
    if (ImGui::IsMouseDoubleClicked(ImGuiMouseButton_Left)) buffer_.select_word();
    if (!shell().is_presenting()) shell().panels().focus(*this);
    // Dragging beyond the edge keeps scrolling, also while the mouse rests.
    if (!view_.contains(canvas.mouse())) {
        is_cursor_wanted_ = true;
        shell().clock().keep_animating();
    }
}

void EditorPanel::show_tooltip(std::uint32_t offset) {
    for (const Diagnostic& each : diagnostics()) {
        if (each.span.file == file_index_ && each.span.begin <= offset && offset <= each.span.end)
            return tooltip(shell().canvas(), each.message, each.notes.empty() ? "" : each.notes[0].message);
    }
    explain(offset);
}

void EditorPanel::draw_selection(int line) const {
    const Span selection = buffer_.selection();
    const std::optional<Rect> area =
        selection.begin < selection.end ? area_of(selection, line) : std::nullopt;
    if (!area) return;
    Canvas faded = shell().canvas();
    faded.opacity = 0.3F;
    faded.fill({area->x, area->y, std::max(area->width, 4.0F), area->height}, Ink::accent);
}

void EditorPanel::underline(const Diagnostic& diagnostic, int line) const {
    const std::optional<Rect> area = area_of(diagnostic.span, line);
    if (!area) return;
    Line wave{.ink = diagnostic.severity == Severity::error ? Ink::error : Ink::markerEdge};
    const float end = std::min(area->x + std::max(area->width, column_width), view_.right());
    for (float x = std::max(area->x, view_.x); x <= end; x += 3)
        wave.points.push_back({x, area->bottom() - (wave.points.size() % 2 == 0 ? 1.0F : 3.5F)});
    if (wave.points.size() > 1) shell().canvas().draw(wave);
}

// Each character is placed by itself, so that the columns hold whatever the font's rounding.
void EditorPanel::draw_characters(int line) {
    const Canvas& canvas = shell().canvas();
    const std::string_view text = file_->line_text(line);
    const std::uint32_t start = file_->line_start(line);
    const float y = row_of(line).centre().y;
    int column = 0;
    for (std::uint32_t at = 0; at < text.size();) {
        const float x = text_x() + static_cast<float>(column) * column_width;
        if (x >= view_.right()) break;
        const Character character = first_character(text.substr(at));
        if (x > view_.x - column_width)
            canvas.text({x, y}, text.substr(at, character.size), colouring_.ink_at(start + at));
        column = next_column(column, character.code);
        at += static_cast<std::uint32_t>(character.size);
    }
    widest_line_ = std::max(widest_line_, static_cast<float>(display_column(text)) * column_width);
    if (shell().panels().has_focus(*this) && file_->line_of(buffer_.cursor()) == line)
        canvas.fill({text_x() + distance(line, buffer_.cursor()) - 1, y - 9, 2, 18}, Ink::accent);
}

}  // namespace rcma::gui
