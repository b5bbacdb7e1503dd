// The text that the user edits, with its cursor, selection and undo history. Offsets are in bytes
// and always stand between characters.
#pragma once

#include <functional>
#include <optional>

#include "editor/columns.hpp"
#include "text/source.hpp"

namespace rcma {

enum class Motion {
    left,
    right,
    word_left,
    word_right,
    up,
    down,
    line_start,
    line_end,
    text_start,
    text_end
};

// For moving, selecting and searching, letters beyond ASCII belong to a word too.
bool is_word_byte(char byte);
// Gives the bytes in the form that the editor keeps: UTF-8 with "\n" line ends and no null character.
std::string editable_text(std::string_view bytes);

class TextBuffer {
public:
    explicit TextBuffer(std::string text = {}) : file_("", std::move(text)) {}

    const std::string& text() const { return file_.text(); }
    const SourceFile& lines() const { return file_; }
    // The version grows with every change.
    std::uint64_t version() const { return version_; }

    std::uint32_t cursor() const { return cursor_; }
    Span selection() const { return {main_file, std::min(cursor_, anchor_), std::max(cursor_, anchor_)}; }
    std::string selected_text() const;

    void set_cursor(std::uint32_t offset, bool selects = false);
    void move(Motion motion, bool selects = false);
    void select_word();
    void select_all();
    void select(Span span);

    // These replace the selection. Text that would pass the limit on a source's size is refused.
    bool insert(std::string_view text);
    void type(char32_t character);
    void break_line();
    // Erases the selection, or else as far as the motion goes.
    void erase(Motion motion);
    void indent(bool inward);
    // Makes comments of the selected lines, or takes the marks away if all of them are comments.
    void toggle_comment();
    // This is one step for undo, like any edit. The cursor keeps its offset.
    void replace_all(const std::string& text);

    bool can_undo() const { return !undone_by_.empty(); }
    bool can_redo() const { return !redone_by_.empty(); }
    void undo() { revert(undone_by_, redone_by_); }
    void redo() { revert(redone_by_, undone_by_); }

private:
    // Puts `text` in place of [begin, end).
    struct Edit {
        std::uint32_t begin = 0;
        std::uint32_t end = 0;
        std::string text;
    };

    Edit apply(const Edit& edit);
    void change(const Edit& edit);
    void revert(std::vector<Edit>& from, std::vector<Edit>& to);
    std::uint32_t target_of(Motion motion) const;
    std::uint32_t indent_end(int line) const;
    std::uint32_t line_end(int line) const;
    int column_at(std::uint32_t offset) const;
    std::pair<int, int> selected_lines() const;
    void rewrite_selected_lines(const std::function<std::string(std::string_view line)>& rewritten);

    SourceFile file_;
    std::uint64_t version_ = 0;
    std::uint32_t cursor_ = 0;
    std::uint32_t anchor_ = 0;          // The selection lies between this and the cursor.
    std::optional<int> wanted_column_;  // Going up and down comes back to this column after a short line.
    bool is_typing_word_ = false;       // The last edit typed a character, so undo may take the next with it.
    // Each stack holds the edits that lead away from the present text, the nearest last.
    std::vector<Edit> undone_by_;
    std::vector<Edit> redone_by_;
};

}  // namespace rcma
