#include "editor/text_buffer.hpp"

#include "editor/indentation.hpp"
#include "text/assertion.hpp"
#include "text/encoding.hpp"
#include "text/limits.hpp"
#include "text/unicode.hpp"

namespace rcma {
namespace {

constexpr std::string_view comment_mark = "//";

std::uint32_t size_of(std::string_view text) {
    return static_cast<std::uint32_t>(text.size());
}

std::string uncommented(std::string_view line) {
    const std::string_view indentation = indentation_of(line);
    std::string_view rest = line.substr(indentation.size() + comment_mark.size());
    if (rest.starts_with(' ')) rest.remove_prefix(1);
    return std::string(indentation).append(rest);
}

}  // namespace

// All the bytes of a character beyond ASCII have the top bit set.
bool is_word_byte(char byte) {
    return is_name_character(byte) || static_cast<unsigned char>(byte) >= 0x80;
}

std::string editable_text(std::string_view bytes) {
    std::string text = valid_utf8(bytes);
    normalise_line_ends(text);
    std::erase(text, '\0');
    return text;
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
    return file_.line_start(line) + size_of(indentation_of(file_.line_text(line)));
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
    case Motion::left: return at == 0 ? 0 : static_cast<std::uint32_t>(letter_start(text(), at - 1));
    case Motion::right:
        return at == size ? at : at + size_of(first_letter(std::string_view(text()).substr(at)));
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
    select({main_file, 0, size_of(text())});
}

void TextBuffer::select(Span span) {
    set_cursor(span.begin);
    set_cursor(span.end, true);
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
    const std::string clean = editable_text(inserted);
    if (text().size() - (selection().end - selection().begin) + clean.size() > max_source_bytes) return false;
    change({selection().begin, selection().end, clean});
    return true;
}

void TextBuffer::type(char32_t character) {
    if (character == 0) return;
    const int line = file_.line_of(cursor_);
    std::string typed;
    // A brace that starts a line takes the line to its proper depth.
    if ((character == '{' || character == '}') && cursor_ == anchor_ && cursor_ == indent_end(line)) {
        typed = indentation_of_brace(file_, line, static_cast<char>(character));
        anchor_ = file_.line_start(line);
    }
    append_character(typed, character);
    const bool continues_word = is_typing_word_ && cursor_ == anchor_ && is_word_byte(typed[0]);
    if (!insert(typed)) return;
    // The edit that undoes the word so far grows by this character, which then needs no edit of its own.
    if (continues_word) {
        undone_by_.pop_back();
        undone_by_.back().end = cursor_;
    }
    is_typing_word_ = true;
}

void TextBuffer::break_line() {
    const Span replaced = selection();
    const std::string broken = "\n" + indentation_after(file_, replaced.begin);
    const bool is_in_empty_block =
        replaced.begin > 0 && text()[replaced.begin - 1] == '{' && text()[replaced.end] == '}';
    // The end of an empty block gets a line of its own, below the one that the user goes on in.
    const std::string last_line =
        is_in_empty_block ? "\n" + std::string(indentation_of(file_.line_text(file_.line_of(replaced.begin))))
                          : "";
    if (insert(broken + last_line)) set_cursor(replaced.begin + size_of(broken));
}

void TextBuffer::erase(Motion motion) {
    if (cursor_ == anchor_) cursor_ = target_of(motion);
    change({selection().begin, selection().end, ""});
}

// Gives the first and the last. A selection that ends at the start of a line does not include that line.
std::pair<int, int> TextBuffer::selected_lines() const {
    const int first = file_.line_of(selection().begin);
    return {first, std::max(first, file_.line_of(std::max(selection().end, 1U) - 1))};
}

void TextBuffer::rewrite_selected_lines(const std::function<std::string(std::string_view line)>& rewritten) {
    const auto [first, last] = selected_lines();
    std::string lines;
    for (int line = first; line <= last; ++line)
        lines += (line > first ? "\n" : "") + rewritten(file_.line_text(line));
    const std::uint32_t start = file_.line_start(first);
    const std::uint32_t end = line_end(last);
    const std::uint32_t after_cursor = end - std::min(cursor_, end);
    if (lines == text().substr(start, end - start)) return;
    if (text().size() - (end - start) + lines.size() > max_source_bytes) return;
    change({start, end, lines});
    // Several lines stay selected, so that they can be changed again. In one, the cursor stays at its
    // character.
    if (first != last) {
        anchor_ = start;
    } else {
        set_cursor(cursor_ - std::min(after_cursor, size_of(lines)));
    }
}

// Within one line, Tab types spaces up to the next tab stop. Otherwise whole lines move.
void TextBuffer::indent(bool inward) {
    if (inward && selected_lines().first == selected_lines().second) {
        insert(std::string(tab_width - column_at(selection().begin) % tab_width, ' '));
        return;
    }
    rewrite_selected_lines([inward](std::string_view line) {
        if (!inward) return std::string(unindented(line));
        return std::string(line.empty() ? 0 : tab_width, ' ').append(line);
    });
}

// The marks stand below each other, at the least indentation. Blank lines among others get none.
void TextBuffer::toggle_comment() {
    const auto [first, last] = selected_lines();
    std::optional<std::size_t> depth;
    bool are_all_comments = true;
    for (int number = first; number <= last; ++number) {
        const std::string_view line = file_.line_text(number);
        if (is_blank(line) && first != last) continue;
        const std::size_t indented = indentation_of(line).size();
        depth = std::min(depth.value_or(indented), indented);
        are_all_comments = are_all_comments && line.substr(indented).starts_with(comment_mark);
    }
    if (!depth) return;
    const bool skips_blank_lines = first != last;
    rewrite_selected_lines([&](std::string_view line) {
        if (skips_blank_lines && is_blank(line)) return std::string(line);
        if (are_all_comments) return uncommented(line);
        return std::string(line).insert(*depth, std::string(comment_mark) + " ");
    });
}

// Only the part that differs is replaced, so that undoing takes the cursor there and not to the end.
void TextBuffer::replace_all(const std::string& replacement) {
    const std::string& old = text();
    const auto [old_begin, new_begin] =
        std::mismatch(old.begin(), old.end(), replacement.begin(), replacement.end());
    const auto [old_end, new_end] =
        std::mismatch(old.rbegin(), std::make_reverse_iterator(old_begin), replacement.rbegin(),
                      std::make_reverse_iterator(new_begin));
    const std::uint32_t kept = cursor_;
    change({static_cast<std::uint32_t>(old_begin - old.begin()),
            static_cast<std::uint32_t>(old_end.base() - old.begin()),
            std::string(new_begin, new_end.base())});
    set_cursor(kept);
}

}  // namespace rcma
