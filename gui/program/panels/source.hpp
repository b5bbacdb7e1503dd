// The source of a program. To the editor it adds the current line and subexpression, breakpoints, the lines
// at which callers wait, and the values of variables.
#pragma once

#include "gui/program/panels/panels.hpp"
#include "gui/program/panels/waiting_callers.hpp"
#include "gui/shell/editor_panel.hpp"

namespace rcma::gui {

class SourcePanel : public EditorPanel {
public:
    SourcePanel(Shell& shell, OpenProgram& program, ProgramCommands& commands, HoveredLine& hovered_line);

    void draw(const PanelArea& area) override;
    // These mean what they do for a ProgramPanel.
    void on_new_program();
    void on_move() { should_show_position_ = true; }
    void on_new_layout() override { should_show_position_ = true; }

    // Comes to the front and shows that place. In the main file, the cursor goes there too.
    void show_place(Span span);
    // Gives the whole line that the cursor is in. Its file has the index of the latest translation.
    Span cursor_line() const;

    // The mark of the run's position is as fine as the steps that the view takes.
    enum class Detail { line, subexpression };
    void set_detail(Detail detail) { detail_ = detail; }

private:
    std::span<const Diagnostic> diagnostics() const override;
    bool is_current_line(int line) const override;
    void draw_gutter_marks(int line) override;
    void draw_line_background(int line) override;
    void point_at_line(int line) override;
    void explain(std::uint32_t offset) override;

    Span position_of_run() const;
    void choose_file();
    void draw_file_buttons(Rect heading);
    void draw_file_menu();
    Breakpoint place_of(int line) const;
    void scroll_to_news();

    OpenProgram& program_;
    ProgramCommands& commands_;
    HoveredLine& hovered_line_;
    std::optional<Language> coloured_language_;
    Detail detail_ = Detail::subexpression;

    bool has_several_files_ = false;
    FileIndex shown_index_ = main_file;
    Span position_;  // This is the subexpression that the run is at, if it is in the user's source.
    std::vector<WaitingCaller> callers_;
    bool should_show_position_ = true;
    std::optional<Span> place_to_show_;
    Breakpoint menu_place_;
};

// Draws the dot of a breakpoint, or the ring of one with a condition.
void breakpoint_mark(const Canvas& canvas, Point centre, bool has_condition, float opacity);

}  // namespace rcma::gui
