#include "gui/shell/find_bar.hpp"

#include <fmt/core.h>

#include "gui/shell/shell.hpp"
#include "gui/shell/text_keys.hpp"

namespace rcma::gui {
namespace {

constexpr float find_row_height = 26;
constexpr float find_gap = 4;
constexpr float small_button_width = 26;
// In a narrower bar the buttons need all the room, and the number of matches is left out.
constexpr float width_for_match_count = 330;

// Takes room for a control from the right end of the row.
Rect take_from_row(Rect& row, float width) {
    row.width -= width + 2;
    return {row.right() + 2, row.y, width, row.height};
}

// Gives the index of the first match that starts at the offset or behind it.
std::size_t first_match_from(const std::vector<Span>& matches, std::uint32_t offset) {
    const auto is_before = [&](const Span& each) { return each.begin < offset; };
    return static_cast<std::size_t>(std::partition_point(matches.begin(), matches.end(), is_before) -
                                    matches.begin());
}

}  // namespace

void FindBar::open(Mode mode, const TextBuffer& text) {
    const std::string selected = text.selected_text();
    if (!selected.empty() && selected.find('\n') == std::string::npos && !selected_match(text))
        wanted_ = TextBuffer(selected);
    mode_ = mode;
    active_field_ = &wanted_;
    wanted_.select_all();
}

void FindBar::close() {
    mode_ = Mode::closed;
    give_up_keys();
}

const std::vector<Span>& FindBar::matches(const TextBuffer& text) {
    const Search search{wanted_.text(), matches_case_, wants_whole_words_};
    if (searched_ != search || searched_version_ != text.version())
        matches_ = matches_in(text.text(), search);
    searched_ = search;
    searched_version_ = text.version();
    return matches_;
}

std::optional<std::size_t> FindBar::selected_match(const TextBuffer& text) {
    const std::size_t index = first_match_from(matches(text), text.selection().begin);
    return index < matches_.size() && matches_[index] == text.selection() ? std::optional(index)
                                                                          : std::nullopt;
}

void FindBar::select_from(TextBuffer& text, std::uint32_t offset) {
    if (matches(text).empty()) return text.set_cursor(text.selection().begin);
    text.select(matches_[first_match_from(matches_, offset) % matches_.size()]);
}

void FindBar::select_previous(TextBuffer& text) {
    if (matches(text).empty()) return;
    const std::size_t following = first_match_from(matches_, text.selection().begin);
    text.select(matches_[(following + matches_.size() - 1) % matches_.size()]);
}

// Only a match that the user sees selected is replaced. Otherwise this just goes to one.
void FindBar::replace_one(TextBuffer& text) {
    if (selected_match(text) && !text.insert(replacement_.text())) return shell_.tell(too_much_text);
    select_next(text);
}

void FindBar::replace_every(TextBuffer& text) {
    const auto count = static_cast<long long>(matches(text).size());
    if (!replace_matches(text, matches_, replacement_.text())) return shell_.tell(too_much_text);
    shell_.tell(count == 0 ? "There is nothing to replace."
                           : fmt::format("Replaced in {}.", counted(count, "place")));
}

KeyUse FindBar::take_key(const Key& key, TextBuffer& text) {
    if (key.name == "Tab" && !key.control) {
        active_field_ = mode_ == Mode::replace && active_field_ == &wanted_ ? &replacement_ : &wanted_;
        active_field_->select_all();
    } else if (key.name == "Enter" && key.control && mode_ == Mode::replace) {
        replace_every(text);
    } else if (key.name == "Enter" && active_field_ == &replacement_) {
        replace_one(text);
    } else if (key.name == "Enter") {
        key.shift ? select_previous(text) : select_next(text);
    } else {
        // What the user wants to take back here is a replacement, and not a letter in a field.
        const bool is_undo = key.control && (key.name == "z" || key.name == "y");
        const std::string before = wanted_.text();
        if (!edit_with_key(is_undo ? text : *active_field_, key, shell_.platform())) return KeyUse::none;
        if (wanted_.text() != before) select_from(text, text.selection().begin);
    }
    return KeyUse::editing;
}

// The match that is selected grows with what is typed, for as long as it fits.
void FindBar::take_text(const Event& event, TextBuffer& text) {
    Event first_line = event;
    first_line.text = event.text.substr(0, event.text.find_first_of("\r\n"));
    enter_text(shell_, *active_field_, first_line);
    if (active_field_ == &wanted_) select_from(text, text.selection().begin);
}

float FindBar::height() const {
    if (mode_ == Mode::closed) return 0;
    return (mode_ == Mode::replace ? 2.0F : 1.0F) * (find_row_height + find_gap);
}

bool FindBar::draw(Rect area, TextBuffer& text, bool has_focus) {
    const Canvas& canvas = shell_.canvas();
    const ScreenRecord::Region region(canvas.record, "find");
    const bool is_clicked = canvas.clicks(area);
    if (is_clicked && !has_keys()) active_field_ = &wanted_;
    const Rect row{area.x, area.y, area.width, find_row_height};
    if (mode_ == Mode::replace)
        draw_replace_row({row.x, row.bottom() + find_gap, row.width, row.height}, text, has_focus);
    draw_find_row(row, text, has_focus);
    return is_clicked;
}

void FindBar::draw_field(Rect area, TextBuffer& field, const char* name, bool has_focus) {
    const Canvas& canvas = shell_.canvas();
    area.width = std::max(area.width - find_gap, 20.0F);
    if (canvas.clicks(area)) active_field_ = &field;
    canvas.name_control(area, name);
    text_field(canvas, area, field, has_focus && active_field_ == &field, name);
}

void FindBar::draw_find_row(Rect row, TextBuffer& text, bool has_focus) {
    const Canvas& canvas = shell_.canvas();
    const auto small_button = [&](const char* label, const char* name, const char* keys, bool is_on = false) {
        return button(canvas, take_from_row(row, small_button_width),
                      {.label = label, .name = name, .tip = name, .hint = keys},
                      is_on ? Emphasis::primary : Emphasis::flat);
    };
    const bool has_count = row.width >= width_for_match_count;
    if (small_button("×", "Close", "Escape")) close();
    if (small_button("↓", "Next match", "Enter, F3")) select_next(text);
    if (small_button("↑", "Previous match", "Shift+Enter, Shift+F3")) select_previous(text);
    if (small_button("W", "Whole words", "", wants_whole_words_)) wants_whole_words_ = !wants_whole_words_;
    if (small_button("Aa", "Match case", "", matches_case_)) matches_case_ = !matches_case_;
    if (has_count) {
        const Rect room = take_from_row(row, 76);
        const std::optional<std::size_t> selected = selected_match(text);
        const std::string count = selected ? fmt::format("{} of {}", *selected + 1, matches_.size())
                                           : fmt::format("{} found", matches_.size());
        if (has_search())
            canvas.text({room.x, room.centre().y}, canvas.fit(count, room.width, Font::sans),
                        matches_.empty() ? Ink::error : Ink::faint, Font::sans);
    }
    draw_field(row, wanted_, "Find", has_focus);
}

void FindBar::draw_replace_row(Rect row, TextBuffer& text, bool has_focus) {
    const Canvas& canvas = shell_.canvas();
    const float width = row.width;
    if (button(canvas, take_from_row(row, 54), {.label = "All", .tip = "Replace all", .hint = "Ctrl+Enter"}))
        replace_every(text);
    if (button(canvas, take_from_row(row, 82),
               {.label = "Replace", .tip = "Replace this one", .hint = "Enter"}))
        replace_one(text);
    // The field is as wide as the one above it.
    if (width >= width_for_match_count) take_from_row(row, 76);
    draw_field(row, replacement_, "Replace with", has_focus);
}

}  // namespace rcma::gui
