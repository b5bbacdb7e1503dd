// The panel that shows and edits a document's files: tabs, line numbers, colours, cursor, selection, and the
// wavy lines under errors. It serves as it is. A kind of document that marks more in the text derives from
// it.
#pragma once

#include <map>
#include <span>

#include "editor/colouring/brackets.hpp"
#include "gui/shell/find_bar.hpp"
#include "gui/shell/widgets.hpp"
#include "text/diagnostic.hpp"

namespace rcma::gui {

class EditorPanel : public Panel {
public:
    // The buffer is that of the document's main file.
    EditorPanel(Shell& shell, TextBuffer& buffer, TokenScanner scanner = {});

    void draw(const PanelArea& area) override;
    KeyUse take_key(const Key& key) override;
    void take_text(const Event& event) override;

    // Comes to the front, takes the focus and scrolls to the cursor.
    void start_editing();
    // Changes to the tab of that part name, as the user left it.
    void show_file(const std::string& part_name);
    void open_find_bar(FindBar::Mode mode);
    void find_again(bool goes_forward);
    // Gives the text of the file whose tab is in front, also while another text is shown.
    TextBuffer& file_buffer() const;

protected:
    // The gutter has this much room for marks, left of the line numbers.
    static constexpr float marks_width = 24;

    // Drawing has two halves, and between them a derived panel may call reveal(). The first says where the
    // text goes, and by which index the spans of diagnostics mean it.
    void place_text(const PanelArea& area, FileIndex index);
    void draw_text();

    // Shows a text that is none of the document's files and cannot be edited, until a file is shown again.
    void show_other_text(const SourceFile& text);
    // Gives the name of that text, which is empty while a file is shown.
    const std::string& other_text_name() const { return other_text_name_; }

    void reveal(Span span, float margin);
    void set_scanner(TokenScanner scanner);
    // The files may have been replaced by others of the same names, so nothing that is known of them holds.
    void forget_text() { seen_version_.reset(); }

    const TextBuffer& shown_buffer() const;
    TextBuffer& buffer() { return const_cast<TextBuffer&>(shown_buffer()); }
    const SourceFile& shown_file() const { return shown_buffer().lines(); }
    Rect row_of(int line) const;
    Rect gutter_of(int line) const;
    // Gives the part of the span that lies on the line, which may have no width.
    std::optional<Rect> area_of(Span span, int line) const;

    // A derived panel adds to the picture through these.
    virtual std::span<const Diagnostic> diagnostics() const;
    virtual bool is_current_line(int /*line*/) const { return false; }
    virtual void draw_gutter_marks(int /*line*/) {}
    virtual void draw_line_background(int /*line*/) {}
    // The mouse is on that line of the file that is shown, in the text or in the gutter.
    virtual void point_at_line(int /*line*/) {}
    // The mouse rests on the character at that offset, and no diagnostic is there.
    virtual void explain(std::uint32_t /*offset*/) {}
    // Draws items about that line into the context menu, above those for editing. Gives false if it has none.
    virtual bool draw_menu_items(int /*line*/) { return false; }

private:
    bool is_editable() const { return other_text_name_.empty(); }
    void follow_text();
    void draw_find_bar(Rect area);
    float text_x() const;
    int top_row() const;
    float distance(int line, std::uint32_t offset) const;
    void take_mouse();
    void open_menu(std::uint32_t offset);
    void draw_menu();
    void show_tooltip(std::uint32_t offset);
    void tint(Span span, int line, float opacity) const;
    void draw_marks(int line);
    void underline(const Diagnostic& diagnostic, int line) const;
    void draw_characters(int line);

    TextBuffer& main_buffer_;
    TextBuffer other_text_;
    std::string other_text_name_;
    FindBar find_bar_;
    bool is_cursor_wanted_ = true;  // The next frame scrolls to the cursor.
    int menu_line_ = 1;

    // These belong to the text of that name and version.
    std::string seen_name_;
    std::optional<std::uint64_t> seen_version_;
    Colouring colouring_;
    std::optional<std::uint32_t> bracket_cursor_;  // The brackets are those at this offset.
    std::optional<BracketPair> brackets_;
    Scroll scroll_;
    float widest_line_ = 0;  // Only the lines in view count.

    struct LeftView {
        Scroll scroll;
        float widest_line = 0;
    };
    std::map<std::string, LeftView> left_views_;  // The other texts, by name, are found as they were left.

    FileIndex file_index_ = main_file;
    Rect gutter_;
    Rect view_;
};

}  // namespace rcma::gui
