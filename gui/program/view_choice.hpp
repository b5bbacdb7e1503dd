// How the user wants to see a program: in which view, and with its values in which notation.
#pragma once

#include "gui/program/compiler/compiler_phase.hpp"
#include "gui/program/open_program.hpp"
#include "gui/shell/toolbar.hpp"

namespace rcma::gui {

enum class View { program, machine, compiler };

// Flags, links and settings call the views by these names.
std::string_view name_of(View view);
std::optional<View> view_named(std::string_view name);

class ViewChoice {
public:
    // It starts with the view that the user last chose for this type of file.
    ViewChoice(Shell& shell, const OpenProgram& program, CommandList& list);

    View view() const { return view_; }
    const CompilerPhase& phase() const { return phase_; }
    // This is the view's name. Beyond the first phase, the Compiler view's is one like "compiler/code".
    std::string name() const;
    // These three are for what a flag, a link, an example or another command asks for, which is not
    // remembered.
    void show(View view);
    void show(std::string_view name);
    // Leaves the Compiler view for the one that last showed the run.
    void show_run() { show(run_view_); }
    const std::vector<const Command*>& phase_commands() const { return phase_commands_; }

    Notation notation() const;
    // Adds the tabs, and the ticks of the menu.
    void describe(ToolbarContent& toolbar) const;

private:
    void choose(View view);
    void show(CompilerPhase phase);

    Shell& shell_;
    const OpenProgram& program_;
    View view_;
    View run_view_;
    CompilerPhase phase_ = CompilerPhase::syntax;
    const Command* program_view_ = nullptr;
    const Command* machine_view_ = nullptr;
    const Command* compiler_view_ = nullptr;
    std::vector<const Command*> phase_commands_;
    const Command* hexadecimal_ = nullptr;
    const Command* binary_ = nullptr;
    const Command* addresses_ = nullptr;
};

}  // namespace rcma::gui
