#include "editor/text_buffer.hpp"

#include "text/assertion.hpp"
#include "text/encoding.hpp"
#include "text/limits.hpp"
#include "text/unicode.hpp"

namespace rcma {
namespace {

std::uint32_t size_of(std::string_view text) {
    return static_cast<std::uint32_t>(text.size());
}

// For moving and selecting, letters beyond ASCII belong to a word too. All their bytes have the top bit set.
bool is_word_byte(char byte) {
    return is_name_character(byte) || static_cast<unsigned char>(byte) >= 0x80;
}

bool continues_character(char byte) {
    return (byte & 0xC0) == 0x80;
}

// Gives the line without one level of indentation, which is a tab or as many spaces as a tab is wide.
std::string_view unindented(std::string_view line) {
    if (line.starts_with('\t')) return line.substr(1);
    return line.substr(std::min<std::size_t>({line.find_first_not_of(' '), line.size(), tab_width}));
}

}  // namespace

int next_column(int column, char32_t character) {
    return character == '\t' ? (column / tab_width + 1) * tab_width : column + 1;
}

int display_column(std::string_view line_start) {
    int column = 0;
    for (const char byte : line_start) {
        if (!continues_character(byte)) column = next_column(column, static_cast<unsigned char>(byte));
    }
    return column;
}

std::uint32_t offset_at(const SourceFile& file, int line, float column) {
    line = std::clamp(line, 1, file.line_count());
    const std::string_view text = file.line_text(line);
    std::size_t at = 0;
    for (int reached = 0; at < text.size();) {
        const Character character = first_character(text.substr(at));
        const int next = next_column(reached, character.code);
        const float middle = static_cast<float>(reached + next) / 2;
        if (middle > column) break;
        reached = next;
        at += character.size;
    }
    return file.line_start(line) + static_cast<std::uint32_t>(at);
}

// The two texts agree in their first `head` lines and their last `tail` lines, and a line there is easy to
// place. A line in the changed part between them is looked for by its text.
int line_after_edit(const SourceFile& before, const SourceFile& after, int line) {
    const int growth = after.line_count() - before.line_count();
    const int common = std::min(before.line_count(), after.line_count());
    int head = 0;
    while (head < common && before.line_text(head + 1) == after.line_text(head + 1)) ++head;
    int tail = 0;
    while (head + tail < common &&
           before.line_text(before.line_count() - tail) == after.line_text(after.line_count() - tail))
        ++tail;
    if (line <= head) return line;
    if (line > before.line_count() - tail) return std::clamp(line + growth, 1, after.line_count());

    // The nearest line with the same text wins. If the text has grown, it has more likely moved down.
    const int first_changed = head + 1;
    const int last_changed = after.line_count() - tail;
    const int likely_direction = growth < 0 ? -1 : 1;
    for (int distance = 0; line - distance >= first_changed || line + distance <= last_changed; ++distance) {
        for (const int candidate : {line + likely_direction * distance, line - likely_direction * distance}) {
            const bool is_changed = candidate >= first_changed && candidate <= last_changed;
            if (is_changed && after.line_text(candidate) == before.line_text(line)) return candidate;
        }
    }
    // The line itself was edited or removed. It keeps its number, as far as the changed part reaches.
    return std::clamp(std::min(line, std::max(last_changed, first_changed)), 1, after.line_count());
}

std::string TextBuffer::selected_text() const {
    return text().substr(selection().begin, selection().end - selection().begin);
}

void TextBuffer::set_cursor(std::uint32_t offset, bool selects) {
    cursor_ = offset >= text().size() ? size_of(text())
                                      : static_cast<std::uint32_t>(character_start(text(), offset));
    if (!selects) anchor_ = cursor_;
    wanted_column_.reset();
    is_typing_word_ = false;
}

std::uint32_t TextBuffer::indent_end(int line) const {
    const std::string_view content = file_.line_text(line);
    return file_.line_start(line) + size_of(content.substr(0, content.find_first_not_of(" \t")));
}

std::uint32_t TextBuffer::line_end(int line) const {
    return file_.line_start(line) + size_of(file_.line_text(line));
}

int TextBuffer::column_at(std::uint32_t offset) const {
    const std::uint32_t start = file_.line_start(file_.line_of(offset));
    return display_column(std::string_view(text()).substr(start, offset - start));
}

std::uint32_t TextBuffer::target_of(Motion motion) const {
    const int line = file_.line_of(cursor_);
    const std::uint32_t size = size_of(text());
    const auto column = static_cast<float>(wanted_column_.value_or(0));
    std::uint32_t at = cursor_;
    switch (motion) {
    case Motion::left: return at == 0 ? 0 : static_cast<std::uint32_t>(character_start(text(), at - 1));
    case Motion::right:
        if (at == size) return at;
        return at + static_cast<std::uint32_t>(first_character(std::string_view(text()).substr(at)).size);
    case Motion::word_left:
        while (at > 0 && !is_word_byte(text()[at - 1])) --at;
        while (at > 0 && is_word_byte(text()[at - 1])) --at;
        return at;
    case Motion::word_right:
        while (at < size && !is_word_byte(text()[at])) ++at;
        while (at < size && is_word_byte(text()[at])) ++at;
        return at;
    case Motion::up: return line == 1 ? 0 : offset_at(file_, line - 1, column);
    case Motion::down: return line == file_.line_count() ? size : offset_at(file_, line + 1, column);
    // Home goes to the end of the indentation, and from there to the very start.
    case Motion::line_start: return at == indent_end(line) ? file_.line_start(line) : indent_end(line);
    case Motion::line_end: return line_end(line);
    case Motion::text_start: return 0;
    case Motion::text_end: return size;
    }
    RCMA_UNREACHABLE("every motion has a target");
}

void TextBuffer::move(Motion motion, bool selects) {
    // Left and Right leave a selection at its ends.
    if (!selects && cursor_ != anchor_ && (motion == Motion::left || motion == Motion::right))
        return set_cursor(motion == Motion::left ? selection().begin : selection().end);
    const int column = wanted_column_.value_or(column_at(cursor_));
    wanted_column_ = column;
    set_cursor(target_of(motion), selects);
    // Setting the cursor has forgotten the column, which only going up and down keeps.
    if (motion == Motion::up || motion == Motion::down) wanted_column_ = column;
}

void TextBuffer::select_word() {
    anchor_ = cursor_;
    while (anchor_ > 0 && is_word_byte(text()[anchor_ - 1])) --anchor_;
    while (cursor_ < text().size() && is_word_byte(text()[cursor_])) ++cursor_;
}

void TextBuffer::select_all() {
    set_cursor(0);
    set_cursor(size_of(text()), true);
}

bool TextBuffer::find(std::string_view wanted) {
    const std::string all = lower_case(text());
    std::size_t found = all.find(lower_case(wanted), selection().end);
    if (found == std::string::npos) found = all.find(lower_case(wanted));
    if (found == std::string::npos || wanted.empty()) return false;
    set_cursor(static_cast<std::uint32_t>(found));
    set_cursor(cursor_ + size_of(wanted), true);
    return true;
}

// Gives the edit that undoes it.
TextBuffer::Edit TextBuffer::apply(const Edit& edit) {
    Edit inverse{edit.begin, edit.begin + size_of(edit.text),
                 text().substr(edit.begin, edit.end - edit.begin)};
    file_ = SourceFile("", std::string(text()).replace(edit.begin, edit.end - edit.begin, edit.text));
    ++version_;
    set_cursor(inverse.end);
    return inverse;
}

void TextBuffer::change(const Edit& edit) {
    if (edit.begin == edit.end && edit.text.empty()) return;
    undone_by_.push_back(apply(edit));
    redone_by_.clear();
}

void TextBuffer::revert(std::vector<Edit>& from, std::vector<Edit>& to) {
    if (from.empty()) return;
    to.push_back(apply(from.back()));
    from.pop_back();
}

bool TextBuffer::insert(std::string_view inserted) {
    std::string clean = valid_utf8(inserted);
    normalise_line_ends(clean);
    std::erase(clean, '\0');
    if (text().size() + clean.size() > max_source_bytes) return false;
    change({selection().begin, selection().end, clean});
    return true;
}

void TextBuffer::type(char32_t character) {
    const int line = file_.line_of(cursor_);
    // A `}` that starts a line replaces one level of its indentation.
    const bool closes_block = character == '}' && cursor_ == anchor_ && cursor_ == indent_end(line) &&
                              cursor_ - file_.line_start(line) >= tab_width;
    if (closes_block) anchor_ = cursor_ - (text()[cursor_ - 1] == '\t' ? 1 : tab_width);
    std::string typed;
    append_character(typed, character);
    const bool continues_word = is_typing_word_ && is_word_byte(typed[0]);
    if (!insert(typed)) return;
    // The edit that undoes the word so far grows by this character, which then needs no edit of its own.
    if (continues_word) {
        undone_by_.pop_back();
        undone_by_.back().end = cursor_;
    }
    is_typing_word_ = true;
}

// The new line is indented like the old one, and one level more after a `{`.
void TextBuffer::break_line() {
    const std::uint32_t at = selection().begin;
    const std::uint32_t start = file_.line_start(file_.line_of(at));
    const std::string kept = text().substr(start, std::min(at, indent_end(file_.line_of(at))) - start);
    insert("\n" + kept + std::string(at > 0 && text()[at - 1] == '{' ? tab_width : 0, ' '));
}

void TextBuffer::erase(Motion motion) {
    if (cursor_ == anchor_) cursor_ = target_of(motion);
    change({selection().begin, selection().end, ""});
}

// Within one line, Tab types spaces up to the next tab stop. Otherwise whole lines move.
void TextBuffer::indent(bool inward) {
    const int first = file_.line_of(selection().begin);
    // A selection that ends at the start of a line does not include that line.
    const int last = std::max(first, file_.line_of(std::max(selection().end, 1U) - 1));
    if (inward && first == last) {
        insert(std::string(tab_width - column_at(selection().begin) % tab_width, ' '));
    } else {
        shift_lines(first, last, inward);
    }
}

void TextBuffer::shift_lines(int first, int last, bool inward) {
    std::string shifted;
    for (int line = first; line <= last; ++line) {
        const std::string_view content = file_.line_text(line);
        if (line > first) shifted += '\n';
        if (inward && !content.empty()) shifted.append(tab_width, ' ');
        shifted += inward ? content : unindented(content);
    }
    const std::uint32_t start = file_.line_start(first);
    change({start, line_end(last), shifted});
    // Several lines stay selected, so that they can be moved again.
    if (first != last) anchor_ = start;
}

void TextBuffer::replace_all(const std::string& replacement) {
    if (replacement == text()) return;
    const std::uint32_t kept = cursor_;
    change({0, size_of(text()), replacement});
    set_cursor(kept);
}

}  // namespace rcma
