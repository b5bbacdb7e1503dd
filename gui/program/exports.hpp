// The Export menu of a program: pictures, slides, the derivation and the code.
#pragma once

#include "debugger/diagrams/export.hpp"
#include "gui/program/open_program.hpp"
#include "gui/shell/commands.hpp"

namespace rcma::gui {

// The picture that the window shows, which is the one to export.
struct ShownPicture {
    Level level = Level::machine;
    MemorySketch sketch;
};

struct PictureSources {
    std::function<ShownPicture()> of_run;
    // Exports the picture of the Compiler view. Gives false if another view is shown.
    std::function<bool(PictureFormat)> export_phase;
};

// Gives the command that copies the output, for which the console has a button.
const Command* add_export_commands(Shell& shell, OpenProgram& program, CommandList& list,
                                   const PictureSources& pictures);

}  // namespace rcma::gui
