// The code: addresses, labels, PC, breakpoints and the arrows of jumps. The instructions of the current line
// are shaded, and those of the line that the cursor or the mouse is on have a bar.
#pragma once

#include "gui/program/panels/code_rows.hpp"
#include "gui/program/panels/panels.hpp"

namespace rcma::gui {

class CodePanel : public RunPanel {
public:
    CodePanel(Shell& shell, OpenProgram& program, ProgramCommands& commands, const Lecture& lecture,
              SourcePanel& source, HoveredLine& hovered_line);

    void on_new_program() override;
    void on_move() override;
    void on_new_layout() override;
    // Comes to the front, and shows the code of the line that this instruction belongs to.
    void show_line_of(Address address);

private:
    struct SourceLine {
        FileIndex file = main_file;
        int number = 0;  // It is 0 for code that has no line.

        bool operator==(const SourceLine&) const = default;
    };

    void draw_run(const PanelArea& area) override;
    void follow_cursor();
    void scroll_to_news(Address shown);
    SourceLine line_of(Span span) const;

    float y_of(int row) const;
    float lanes_x() const;
    void draw_row(int number, Address shown);
    void draw_marks(Address address, Rect gutter);
    void take_mouse(Address address, Rect area, Rect gutter);
    void draw_jumps(int first, int end) const;

    ProgramCommands& commands_;
    const Lecture& lecture_;
    SourcePanel& source_;
    HoveredLine& hovered_line_;
    std::optional<CodeRows> rows_;
    Scroll scroll_;
    Rect view_;
    float text_x_ = 0;
    float mnemonic_x_ = 0;
    Address menu_address_ = 0;

    std::optional<SourceLine> cursor_line_;  // The source's cursor was here when the panel was last drawn.
    SourceLine chosen_line_;
    bool should_show_chosen_line_ = false;
    bool is_chosen_line_newer_ = false;  // The user has chosen it since the run last moved.
};

}  // namespace rcma::gui
