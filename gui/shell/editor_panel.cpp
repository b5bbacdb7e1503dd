#include "gui/shell/editor_panel.hpp"

#include <imgui.h>

#include <cmath>

#include "gui/shell/file_tabs.hpp"
#include "gui/shell/shell.hpp"
#include "gui/shell/text_keys.hpp"

namespace rcma::gui {
namespace {

constexpr float column_width = character_width();
constexpr const char* text_menu = "text menu";

}  // namespace

EditorPanel::EditorPanel(Shell& shell, TextBuffer& buffer, TokenScanner scanner)
    : Panel(shell, "Source"), main_buffer_(buffer), find_bar_(shell), colouring_(std::move(scanner)) {}

TextBuffer& EditorPanel::file_buffer() const {
    TextFile& file = shell().document().file();
    return file.part_name().empty() ? main_buffer_ : file.buffer();
}

const TextBuffer& EditorPanel::shown_buffer() const {
    return is_editable() ? file_buffer() : other_text_;
}

void EditorPanel::set_scanner(TokenScanner scanner) {
    colouring_ = Colouring(std::move(scanner));
    forget_text();
}

void EditorPanel::show_file(const std::string& part_name) {
    other_text_name_.clear();
    shell().document().show_file(part_name);
    follow_text();
}

void EditorPanel::show_other_text(const SourceFile& text) {
    if (std::exchange(other_text_name_, text.name()) != text.name()) other_text_ = TextBuffer(text.text());
    follow_text();
}

void EditorPanel::start_editing() {
    other_text_name_.clear();
    follow_text();
    is_cursor_wanted_ = true;
    find_bar_.give_up_keys();
    shell().panels().focus(*this);
    shell().panels().bring_into_view(*this);
}

void EditorPanel::open_find_bar(FindBar::Mode mode) {
    start_editing();
    find_bar_.open(mode, buffer());
}

void EditorPanel::find_again(bool goes_forward) {
    if (!find_bar_.has_search()) return open_find_bar(FindBar::Mode::find);
    is_cursor_wanted_ = true;
    if (!shell().panels().has_focus(*this)) start_editing();
    if (find_bar_.matches(buffer()).empty()) return shell().tell("This file does not have that text.");
    goes_forward ? find_bar_.select_next(buffer()) : find_bar_.select_previous(buffer());
}

KeyUse EditorPanel::take_key(const Key& key) {
    if (!is_editable()) return KeyUse::none;
    if (key.name == "Escape" && find_bar_.is_open()) {
        find_bar_.close();
        return KeyUse::command;
    }
    const int page = std::max(static_cast<int>(view_.height / line_height) - 1, 1);
    const bool is_used = find_bar_.has_keys() ? find_bar_.take_key(key, buffer()) != KeyUse::none
                                              : edit_with_key(buffer(), key, shell().platform(), page);
    if (!is_used) return KeyUse::none;
    is_cursor_wanted_ = true;
    return KeyUse::editing;
}

void EditorPanel::take_text(const Event& event) {
    if (!is_editable()) return;
    is_cursor_wanted_ = true;
    if (find_bar_.has_keys()) return find_bar_.take_text(event, buffer());
    enter_text(shell(), buffer(), event, Lines::many);
}

std::span<const Diagnostic> EditorPanel::diagnostics() const {
    return shell().document().diagnostics();
}

void EditorPanel::draw(const PanelArea& area) {
    place_text(area, shell().document().file().part_name().empty() ? main_file : no_file);
    draw_text();
}

// Keeps what is known of the text in step with its edits, and with a change of the tab.
void EditorPanel::follow_text() {
    Document& document = shell().document();
    // If the shown part has been closed, its tab must not come to the front again when it is opened anew.
    document.show_file(document.file().part_name());
    const std::string& name = is_editable() ? document.file().part_name() : other_text_name_;
    if (name != seen_name_) {
        left_views_[seen_name_] = {scroll_, widest_line_};
        scroll_ = left_views_[name].scroll;
        widest_line_ = left_views_[name].widest_line;
        seen_name_ = name;
        is_cursor_wanted_ = false;
        forget_text();
    }
    if (std::exchange(seen_version_, buffer().version()) == buffer().version()) return;
    colouring_.set_text(buffer().text());
    bracket_cursor_.reset();
    find_bar_.forget_matches();
}

void EditorPanel::place_text(const PanelArea& area, FileIndex index) {
    file_index_ = index;
    // Other panels may have used the shown file in this frame already, so the change waits for the next.
    if (const std::optional<std::string> chosen = draw_file_tabs(shell(), area.heading, other_text_name_)) {
        shell().later([this, part_name = *chosen] {
            show_file(part_name);
            if (!shell().is_presenting()) shell().panels().focus(*this);
        });
    }
    follow_text();
    if (!is_editable() && shell().panels().has_focus(*this)) shell().panels().drop_focus();

    Rect rest = area.content;
    if (find_bar_.is_open() && is_editable()) {
        const Rect bar{rest.x, rest.y, rest.width, find_bar_.height()};
        draw_find_bar(bar);
        rest = {rest.x, bar.bottom(), rest.width, rest.height - bar.height};
    }
    // The view has room for whole lines only, and the text moves by whole lines, so none is cut in half.
    const float height = whole_rows(rest, line_height).height;
    const float gutter_width =
        marks_width + text_width(std::to_string(shown_file().line_count()), Lettering::small) + 6;
    gutter_ = {rest.x - 6, rest.y, gutter_width, height};
    view_ = {gutter_.right(), rest.y, rest.right() - gutter_.right(), height};
    if (std::exchange(is_cursor_wanted_, false)) reveal({index, buffer().cursor(), buffer().cursor()}, 0);
}

// Its buttons may move the selection, or change the text.
void EditorPanel::draw_find_bar(Rect area) {
    const Span selection = buffer().selection();
    if (find_bar_.draw(area, buffer(), shell().panels().has_focus(*this))) shell().panels().focus(*this);
    if (buffer().selection() != selection) is_cursor_wanted_ = true;
    follow_text();
}

void EditorPanel::draw_text() {
    const Canvas& canvas = shell().canvas();
    const int line_count = shown_file().line_count();
    scroll_.update(canvas, "text", view_, widest_line_ + column_width,
                   static_cast<double>(line_count) * line_height);
    take_mouse();
    context_menu(text_menu, [this] { draw_menu(); });
    if (std::exchange(bracket_cursor_, buffer().cursor()) != buffer().cursor())
        brackets_ = brackets_at(buffer().text(), buffer().cursor(), colouring_);

    const Canvas::Clip clip(canvas, {gutter_.x, view_.y, view_.right() - gutter_.x, view_.height});
    widest_line_ = 0;
    const int last = scroll_.end_row(line_height, view_.height, line_count);
    for (int line = top_row() + 1; line <= last; ++line) {
        canvas.name_control(gutter_of(line), "gutter", line);
        canvas.name_control(row_of(line), "line", line);
        canvas.text({gutter_.right() - 6, row_of(line).centre().y}, std::to_string(line),
                    is_current_line(line) ? Ink::text : Ink::faint, Font::mono_small, Align::right);
        draw_gutter_marks(line);

        const Canvas::Clip text_clip(canvas, view_);
        draw_line_background(line);
        draw_marks(line);
        for (const Diagnostic& each : diagnostics()) underline(each, line);
        draw_characters(line);
    }
}

// The scroll position itself is not rounded, since a touchpad moves it by less than a line at a time.
int EditorPanel::top_row() const {
    return scroll_.first_row(line_height);
}

float EditorPanel::text_x() const {
    return view_.x + 6 - static_cast<float>(scroll_.x);
}

// Gives how far right of the line's start that offset is drawn.
float EditorPanel::distance(int line, std::uint32_t offset) const {
    const std::string_view before =
        shown_file().line_text(line).substr(0, offset - shown_file().line_start(line));
    return static_cast<float>(display_column(before)) * column_width;
}

Rect EditorPanel::row_of(int line) const {
    return {view_.x, view_.y + scroll_.row_y(line - 1, line_height), view_.width, line_height};
}

Rect EditorPanel::gutter_of(int line) const {
    return {gutter_.x, row_of(line).y, gutter_.width, line_height};
}

std::optional<Rect> EditorPanel::area_of(Span span, int line) const {
    const std::uint32_t start = shown_file().line_start(line);
    const auto end = static_cast<std::uint32_t>(start + shown_file().line_text(line).size());
    const bool ends_before_line = span.begin < start && span.end <= start;
    if (span.file != file_index_ || span.begin > end || ends_before_line) return std::nullopt;
    const float left = distance(line, std::max(span.begin, start));
    const Rect row = row_of(line);
    return Rect{text_x() + left, row.y, distance(line, std::min(span.end, end)) - left, row.height};
}

void EditorPanel::reveal(Span span, float margin) {
    const int line = shown_file().line_of(span.begin);
    scroll_.reveal((line - 1.0) * line_height, line * double{line_height}, view_.height, margin);
    const float right = distance(line, std::max(span.end, span.begin)) + 2 * column_width;
    scroll_.reveal_across(distance(line, span.begin), right, view_.width);
    widest_line_ = std::max(widest_line_, right);
}

void EditorPanel::take_mouse() {
    const Canvas& canvas = shell().canvas();
    // The mouse may be very far outside the window, so its row is bounded before it becomes an int.
    const float row = std::clamp(std::floor((canvas.mouse().y - view_.y) / line_height), -1e8F, 1e8F);
    const int line = top_row() + static_cast<int>(row) + 1;
    const float column = (canvas.mouse().x - text_x()) / column_width;
    const Touch state = touch(canvas, "editor", view_);
    const bool is_pointed_at = state.is_hovered || canvas.hovers(gutter_);
    if (line <= shown_file().line_count()) {
        if (is_pointed_at) point_at_line(line);
        if (state.is_hovered && !state.is_held) show_tooltip(offset_at(shown_file(), line, column - 0.5F));
    }
    if (is_pointed_at && Canvas::is_pressed(Button::right)) open_menu(offset_at(shown_file(), line, column));
    if (!state.is_held) return;

    const bool is_new_press = ImGui::IsMouseClicked(ImGuiMouseButton_Left);
    if (is_new_press || ImGui::IsMouseDragging(ImGuiMouseButton_Left))
        buffer().set_cursor(offset_at(shown_file(), line, column), !is_new_press || ImGui::GetIO().KeyShift);
    if (ImGui::IsMouseDoubleClicked(ImGuiMouseButton_Left)) buffer().select_word();
    find_bar_.give_up_keys();
    if (!shell().is_presenting() && is_editable()) shell().panels().focus(*this);
    // Dragging beyond the edge keeps scrolling, also while the mouse rests.
    if (!view_.contains(canvas.mouse())) {
        is_cursor_wanted_ = true;
        shell().clock().keep_animating();
    }
}

// A click into the selection leaves it for the menu to work on.
void EditorPanel::open_menu(std::uint32_t offset) {
    const Span selection = buffer().selection();
    if (offset < selection.begin || offset > selection.end) buffer().set_cursor(offset);
    menu_line_ = shown_file().line_of(offset);
    open_context_menu(text_menu);
}

void EditorPanel::draw_menu() {
    const bool has_own_items = draw_menu_items(menu_line_);
    if (!is_editable()) return;
    if (has_own_items) ImGui::Separator();
    for (const Command* command : shell().commands().handles().editing) {
        if (menu_item(shell().canvas(), command->label, command->keys_text(), command->can_be_performed()))
            shell().later(command->perform);
    }
}

void EditorPanel::show_tooltip(std::uint32_t offset) {
    for (const Diagnostic& each : diagnostics()) {
        if (each.span.file == file_index_ && each.span.begin <= offset && offset <= each.span.end)
            return tooltip(shell().canvas(), each.message, each.notes.empty() ? "" : each.notes[0].message);
    }
    explain(offset);
}

// Such a span is one of the shown text, whatever file it names.
void EditorPanel::tint(Span span, int line, float opacity) const {
    const std::optional<Rect> area = area_of({file_index_, span.begin, span.end}, line);
    if (!area || span.begin == span.end) return;
    Canvas faded = shell().canvas();
    faded.opacity = opacity;
    faded.fill({area->x, area->y, std::max(area->width, 4.0F), area->height}, Ink::accent);
}

// Draws the matches of the search, the selection, and a frame around each bracket of a pair.
void EditorPanel::draw_marks(int line) {
    if (find_bar_.is_open() && is_editable()) {
        const std::vector<Span>& matches = find_bar_.matches(buffer());
        const auto first_from = [&](std::uint32_t offset) {
            return std::partition_point(matches.begin(), matches.end(),
                                        [&](const Span& each) { return each.end < offset; });
        };
        const float left_column = static_cast<float>(scroll_.x) / column_width - 1;
        const std::uint32_t right_end =
            offset_at(shown_file(), line, left_column + view_.width / column_width + 2);
        for (auto match = first_from(offset_at(shown_file(), line, left_column));
             match != matches.end() && match->begin <= right_end; ++match)
            tint(*match, line, 0.14F);
    }
    tint(buffer().selection(), line, 0.3F);

    if (!brackets_ || !shell().panels().has_focus(*this)) return;
    for (const std::optional<std::uint32_t> offset :
         {std::optional(brackets_->at_cursor), brackets_->partner}) {
        const std::optional<Rect> area =
            offset ? area_of({file_index_, *offset, *offset + 1}, line) : std::nullopt;
        if (!area) continue;
        const Rect frame{area->x, area->y + 2, area->width, area->height - 4};
        shell().canvas().draw(
            Box{frame, Ink::none, brackets_->partner ? Ink::faint : Ink::error, Stroke::thin, 2});
        shell().canvas().name_control(frame, brackets_->partner ? "bracket in line" : "lone bracket in line",
                                      line);
    }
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

// Each letter is placed by itself, so that the columns hold whatever the font's rounding.
void EditorPanel::draw_characters(int line) {
    const Canvas& canvas = shell().canvas();
    const std::string_view text = shown_file().line_text(line);
    const std::uint32_t start = shown_file().line_start(line);
    const float y = row_of(line).centre().y;
    int column = 0;
    for (std::uint32_t at = 0; at < text.size();) {
        const float x = text_x() + static_cast<float>(column) * column_width;
        if (x >= view_.right()) break;
        const std::string_view letter = first_letter(text.substr(at));
        if (x > view_.x - column_width) canvas.text({x, y}, letter, colouring_.ink_at(start + at));
        column = next_column(column, letter);
        at += static_cast<std::uint32_t>(letter.size());
    }
    widest_line_ = std::max(widest_line_, static_cast<float>(display_column(text)) * column_width);
    const bool has_cursor = shell().panels().has_focus(*this) && !find_bar_.has_keys();
    if (has_cursor && shown_file().line_of(buffer().cursor()) == line)
        canvas.draw_caret({text_x() + distance(line, buffer().cursor()) - 1, y - 9, 2, 18});
}

}  // namespace rcma::gui
