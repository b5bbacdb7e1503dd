// How the user wants to see a program: in which view, and with its values in which notation.
#pragma once

#include "gui/program/open_program.hpp"
#include "gui/shell/toolbar.hpp"

namespace rcma::gui {

enum class View { program, machine };

// Flags, links and settings call the views by these names.
std::string_view name_of(View view);

class ViewChoice {
public:
    // It starts with the view that the user last chose for this type of file.
    ViewChoice(Shell& shell, const OpenProgram& program, CommandList& list);

    View view() const { return view_; }
    // These two are for what a flag, a link or an example asks for, which is not remembered.
    void show(View view);
    void show(std::string_view name);

    Notation notation() const;
    // Adds the tabs, and the ticks of the menu.
    void describe(ToolbarContent& toolbar) const;

private:
    void choose(View view);

    Shell& shell_;
    const OpenProgram& program_;
    View view_;
    const Command* program_view_ = nullptr;
    const Command* machine_view_ = nullptr;
    const Command* hexadecimal_ = nullptr;
    const Command* binary_ = nullptr;
    const Command* addresses_ = nullptr;
};

}  // namespace rcma::gui
