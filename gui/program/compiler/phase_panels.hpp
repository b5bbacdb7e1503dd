// The panels of the Compiler view.
#pragma once

#include "gui/program/compiler/compiler_phase.hpp"
#include "gui/program/compiler/picture_panel.hpp"

namespace rcma::gui {

// The commands are those that show each phase, in their order.
std::unique_ptr<Panel> phase_bar(Shell& shell, const CompilerPhase& shown,
                                 std::vector<const Command*> commands);
std::unique_ptr<Panel> tokens_panel(Shell& shell, Inspection& inspection);
// The tree has no types yet in the first phase.
std::unique_ptr<PicturePanel> tree_panel(Shell& shell, Inspection& inspection, const CompilerPhase& shown);
std::unique_ptr<PicturePanel> scopes_panel(Shell& shell, Inspection& inspection);
std::unique_ptr<PicturePanel> types_panel(Shell& shell, Inspection& inspection);
std::unique_ptr<PicturePanel> flow_graph_panel(Shell& shell, Inspection& inspection);
std::unique_ptr<Panel> rewrite_list_panel(Shell& shell, Inspection& inspection);
std::unique_ptr<Panel> rewrite_panel(Shell& shell, Inspection& inspection);
std::unique_ptr<Panel> passes_panel(Shell& shell, Inspection& inspection, const Command& run_optimised);
std::unique_ptr<Panel> listings_panel(Shell& shell, Inspection& inspection);

// This one is for the other two views. It says that optimised code is running.
std::unique_ptr<Panel> optimised_run_panel(Shell& shell, const OpenProgram& program,
                                           const Command& run_optimised);

}  // namespace rcma::gui
