// What the user can ask of a program: to step, to stop somewhere, and to export.
#pragma once

#include "gui/program/open_program.hpp"
#include "gui/shell/toolbar.hpp"

namespace rcma::gui {

class ProgramCommands {
public:
    // `show_errors` is called when the program is asked to run but cannot.
    ProgramCommands(Shell& shell, OpenProgram& program, CommandList& list, Action show_errors);

    ToolbarContent toolbar() const;
    // Draws the items of the menu that a right click opens on a line or an instruction.
    void draw_breakpoint_menu(const Breakpoint& place);

private:
    // A way to step has a command for each direction.
    struct Pair {
        const Command* forward = nullptr;
        const Command* backward = nullptr;
    };

    void add_moves(CommandList& list);
    DebugRun* runnable();
    Breakpoint cursor_place() const;
    void move(Stride stride, Direction direction);
    void run_to(const Breakpoint& place, Direction direction);
    void ask_step();
    void ask_condition(const Breakpoint& place);
    void ask_watch();
    void ask_arguments();

    Shell& shell_;
    OpenProgram& program_;
    Action show_errors_;
    Pair instruction_;
    Pair into_;
    Pair over_;
    Pair out_;
    Pair run_;
    const Command* restart_ = nullptr;
};

}  // namespace rcma::gui
