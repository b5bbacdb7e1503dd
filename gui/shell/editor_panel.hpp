// The panel that shows and edits a document's text: line numbers, colours, cursor, selection, and the wavy
// lines under errors. It serves as it is. A kind of document that marks more in the text derives from it.
#pragma once

#include <span>

#include "editor/colouring/colouring.hpp"
#include "gui/shell/panel.hpp"
#include "gui/shell/widgets.hpp"
#include "text/diagnostic.hpp"

namespace rcma::gui {

class EditorPanel : public Panel {
public:
    EditorPanel(Shell& shell, TextBuffer& buffer, TokenScanner scanner = {});

    void draw(const PanelArea& area) override;
    KeyUse take_key(const Key& key) override;
    void take_text(const Event& event) override;

    // Comes to the front, takes the focus and scrolls to the cursor.
    void start_editing();

protected:
    // The gutter has this much room for marks, left of the line numbers.
    static constexpr float marks_width = 24;

    // Drawing has two halves, and between them a derived panel may call reveal(). The first says what to
    // show and where. A file other than the main one is shown but not edited.
    void place_text(Rect area, const SourceFile& file, FileIndex index);
    void draw_text();

    void reveal(Span span, float margin);
    bool is_cursor_wanted() const { return is_cursor_wanted_; }
    void set_scanner(TokenScanner scanner);

    const SourceFile& shown_file() const { return *file_; }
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

private:
    float text_x() const;
    float distance(int line, std::uint32_t offset) const;
    void take_mouse();
    void show_tooltip(std::uint32_t offset);
    void draw_selection(int line) const;
    void underline(const Diagnostic& diagnostic, int line) const;
    void draw_characters(int line);

    TextBuffer& buffer_;
    Colouring colouring_;
    std::optional<std::uint64_t> coloured_version_;  // The colours are for this version of the buffer.
    Scroll scroll_;
    bool is_cursor_wanted_ = true;  // The next frame scrolls to the cursor.

    const SourceFile* file_ = nullptr;  // It is valid only while the panel is being drawn.
    FileIndex file_index_ = main_file;
    Rect gutter_;
    Rect view_;
    float widest_line_ = 0;  // Only the lines in view count.
};

}  // namespace rcma::gui
