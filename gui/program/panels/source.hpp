// The source of a program. To the editor it adds the current line and subexpression, breakpoints, the lines
// at which callers wait, and the values of variables.
#pragma once

#include "gui/program/panels/panels.hpp"
#include "gui/program/panels/waiting_callers.hpp"
#include "gui/shell/editor_panel.hpp"

namespace rcma::gui {

// What the Compiler view marks in the source, in place of the run.
struct SourceMarks {
    Span selected;
    Span rewritten;                  // The last rewrite concerns this.
    std::vector<Span> declarations;  // These two are of the selected name.
    std::vector<Span> uses;
};

class SourcePanel : public EditorPanel {
public:
    SourcePanel(Shell& shell, OpenProgram& program, ProgramCommands& commands, HoveredLine& hovered_line);

    void draw(const PanelArea& area) override;
    // These mean what they do for a ProgramPanel.
    void on_new_program();
    void on_move() { has_moved_ = should_show_position_ = true; }
    void on_new_layout() override { should_show_position_ = true; }

    // Comes to the front and shows that place, with the cursor on it.
    void show_place(Span span);
    // Gives the whole line that the cursor is in, in the file that is shown. That file has the index of the
    // latest translation. If it is no source, as a file of data is not, the span is unknown.
    Span cursor_line() const;
    // Gives the same line as the place of a breakpoint.
    Breakpoint cursor_place() const { return place_of(shown_file().line_of(shown_buffer().cursor())); }

    // Moves the cursor there and scrolls to it, but leaves the other panels as they are.
    void put_cursor(Span span);
    // Gives the editor's selection, or its cursor as an empty span. It is unknown as cursor_line() is.
    Span selected_span() const;

    // The mark of the run's position is as fine as the steps that the view takes. The Compiler view has none.
    enum class Detail { line, subexpression, none };
    void set_detail(Detail detail) { detail_ = detail; }
    void set_marks(SourceMarks marks) { marks_ = std::move(marks); }

private:
    std::span<const Diagnostic> diagnostics() const override;
    bool is_current_line(int line) const override;
    void draw_gutter_marks(int line) override;
    void draw_line_background(int line) override;
    void point_at_line(int line) override;
    void explain(std::uint32_t offset) override;
    bool draw_menu_items(int line) override;

    void draw_piece(Span span, int line, Ink fill, Ink edge) const;
    void draw_source_marks(int line) const;
    Span position_of_run() const;
    const std::string& shown_name() const;
    FileIndex index_of_shown_text() const;
    void show_source(FileIndex index);
    void follow_run();
    void choose_colours();
    Breakpoint place_of(int line) const;
    void scroll_to_news();
    bool is_typing() const;

    OpenProgram& program_;
    ProgramCommands& commands_;
    HoveredLine& hovered_line_;
    std::optional<Language> coloured_language_;  // There is none while plain text is shown.
    Detail detail_ = Detail::subexpression;

    FileIndex shown_index_ = main_file;  // It is no_file if the shown text is no source.
    Span position_;  // This is the subexpression that the run is at, if it is in the user's source.
    std::vector<WaitingCaller> callers_;
    SourceMarks marks_;
    bool should_show_position_ = true;
    bool has_moved_ = false;
    bool has_been_drawn_ = false;
    bool is_translated_anew_ = false;
    std::optional<Span> place_to_show_;
};

// Draws the dot of a breakpoint, or the ring of one with a condition.
void breakpoint_mark(const Canvas& canvas, Point centre, bool has_condition, float opacity);

}  // namespace rcma::gui
