// The text that the user edits, with its cursor, selection and undo history. Offsets are in bytes
// and always stand between characters.
#pragma once

#include <optional>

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

constexpr int tab_width = 4;

// Gives the column on the screen that follows a character in `column`. Columns count from 0.
int next_column(int column, char32_t character);
// Gives the column that follows that much of a line.
int display_column(std::string_view line_start);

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
    // Selects the next match after the selection, going round. Letter case does not count.
    bool find(std::string_view wanted);

    // These replace the selection. Text that would pass the limit on a source's size is refused.
    bool insert(std::string_view text);
    void type(char32_t character);
    void break_line();
    // Erases the selection, or else as far as the motion goes.
    void erase(Motion motion);
    void indent(bool inward);
    // This is one step for undo, like any edit. The cursor keeps its offset.
    void replace_all(const std::string& text);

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
    void shift_lines(int first, int last, bool inward);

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

// Gives the offset in `file` that is nearest to that line and screen column.
std::uint32_t offset_at(const SourceFile& file, int line, float column);

// Says where the line has gone after a change from `before` to `after`.
int line_after_edit(const SourceFile& before, const SourceFile& after, int line);

}  // namespace rcma
