// What the user can ask of a run: to step, to stop somewhere, and to go otherwise than it would.
#pragma once

#include "gui/program/lecture.hpp"
#include "gui/program/view_choice.hpp"

namespace rcma::gui {

class ProgramCommands {
public:
    // This is what the commands need of the panels.
    struct PanelActions {
        Action show_errors;  // The program is asked to run but cannot.
        std::function<Breakpoint()> cursor_place;
        std::function<void(Address)> show_code;
        Action ask_for_prediction;
        Action ask_for_watch;
    };

    ProgramCommands(Shell& shell, OpenProgram& program, ViewChoice& views, Lecture& lecture,
                    CommandList& list, PanelActions panels);

    ToolbarContent toolbar() const;
    // Draws the items of the menu that a right click opens on a line or an instruction.
    void draw_breakpoint_menu(const Breakpoint& place);

    // The Instruction panel has buttons for these.
    const Command& predict() const { return *predict_; }
    const Command& three_phases() const { return *three_phases_; }
    const Command& step_instruction() const { return *instruction_.forward; }

private:
    // A way to step has a command for each direction.
    struct Pair {
        const Command* forward = nullptr;
        const Command* backward = nullptr;
    };

    void add_moves(CommandList& list);
    void add_stops(CommandList& list);
    void add_lecture(CommandList& list);
    DebugRun* runnable();
    void move(Stride stride, Direction direction);
    void run_to(const Breakpoint& place, Direction direction);
    void show_code(const Breakpoint& place);
    void ask_step();
    void ask_condition(const Breakpoint& place);
    void ask_watch();
    void ask_arguments();

    Shell& shell_;
    OpenProgram& program_;
    ViewChoice& views_;
    Lecture& lecture_;
    PanelActions panels_;
    Pair instruction_;
    Pair into_;
    Pair over_;
    Pair out_;
    Pair run_;
    const Command* restart_ = nullptr;
    const Command* predict_ = nullptr;
    const Command* three_phases_ = nullptr;
};

}  // namespace rcma::gui
