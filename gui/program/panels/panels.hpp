// The panels of a program, and what they have in common.
#pragma once

#include "gui/program/open_program.hpp"
#include "gui/shell/shell.hpp"

namespace rcma::gui {

class Lecture;
class ProgramCommands;
class SourcePanel;

// The document tells each such panel of news as they happen, also while it is hidden behind a tab.
class ProgramPanel : public Panel {
public:
    ProgramPanel(Shell& shell, OpenProgram& program, std::string title)
        : Panel(shell, std::move(title)), program_(program) {}

    // The text has been translated anew, so what was worked out from the old program must be dropped.
    virtual void on_new_program() { wanted_height_ = 0; }
    // The run is at another step, or another call is selected. This follows each new program too.
    virtual void on_move() { should_show_position_ = true; }
    void on_new_layout() override { should_show_position_ = true; }
    float wanted_height() const override { return wanted_height_; }

protected:
    OpenProgram& open_program() const { return program_; }
    // Gives true once after each move, and the panel then scrolls to where the run is. In between, the user
    // is free to scroll elsewhere.
    bool take_wish_to_show_position() { return std::exchange(should_show_position_, false); }
    // The panel would like to be this tall. Its wish never shrinks, so the others do not jump at every step.
    void ask_for_height(float height) {
        if (height > wanted_height_) shell().panels().change_layout();
        wanted_height_ = std::max(wanted_height_, height);
    }

private:
    OpenProgram& program_;
    bool should_show_position_ = true;
    float wanted_height_ = 0;
};

// A panel that shows the run. It is empty while there is none, and faint while the text has errors, since
// the run then belongs to an earlier text.
class RunPanel : public ProgramPanel {
public:
    using ProgramPanel::ProgramPanel;

    void draw(const PanelArea& area) final {
        if (open_program().run() == nullptr) return;
        shell().canvas().opacity = open_program().has_errors() ? 0.35F : 1;
        draw_run(area);
        shell().canvas().opacity = 1;
    }

protected:
    virtual void draw_run(const PanelArea& area) = 0;
    DebugRun& run() const { return *open_program().run(); }
    int selected_depth() const { return open_program().selection().depth(run()); }
};

// While a field that has the focus is empty, the arrow keys still step. A presenter's keys always do.
inline bool is_stepping_key(const Key& key, const TextBuffer& field) {
    return key.name.starts_with("Page") ||
           (field.text().empty() && (key.name.starts_with("Arrow") || key.name == "Home"));
}

// The line of the main file that the mouse is on, in the source or in the code. Both panels mark it. Since
// either may be drawn first, they mark the line of the frame before.
class HoveredLine {
public:
    void begin_frame() { marked_ = std::exchange(pointed_at_, 0); }
    void point_at(int line) { pointed_at_ = line; }
    bool is_marked(int line) const { return line == marked_; }

private:
    int marked_ = 0;
    int pointed_at_ = 0;
};

// The derivation shows the path of templates to the current instruction, or the whole function.
enum class DerivationStyle { path, unfolded };

// The panels that get the source can show a place in it.
std::unique_ptr<ProgramPanel> derivation_panel(Shell& shell, OpenProgram& program, SourcePanel& source,
                                               DerivationStyle& style);
std::unique_ptr<ProgramPanel> console_panel(Shell& shell, OpenProgram& program, SourcePanel& source,
                                            const Command& copy_output);
std::unique_ptr<ProgramPanel> files_panel(Shell& shell, OpenProgram& program);
std::unique_ptr<ProgramPanel> registers_panel(Shell& shell, OpenProgram& program, const Lecture& lecture);
std::unique_ptr<ProgramPanel> stack_panel(Shell& shell, OpenProgram& program);
std::unique_ptr<ProgramPanel> watch_panel(Shell& shell, OpenProgram& program);
std::unique_ptr<ProgramPanel> instruction_panel(Shell& shell, OpenProgram& program, Lecture& lecture,
                                                const ProgramCommands& commands);
std::unique_ptr<ProgramPanel> timeline_panel(Shell& shell, OpenProgram& program);

}  // namespace rcma::gui
