// Where the panels of the Compiler view go. The source is always there, and the rest of the room goes to one
// phase.
#pragma once

#include "gui/program/compiler/compiler_phase.hpp"
#include "gui/shell/layout.hpp"

namespace rcma::gui {

struct CompilerLayout {
    Panel* source = nullptr;
    Panel* console = nullptr;  // It is there only while the compiler has something to report.
    Panel* phases = nullptr;
    Panel* tokens = nullptr;
    Panel* tree = nullptr;
    Panel* scopes = nullptr;
    Panel* types = nullptr;
    Panel* flow_graph = nullptr;
    Panel* rewrite_list = nullptr;
    Panel* rewrite = nullptr;
    Panel* passes = nullptr;  // Assembly has none.
    Panel* listings = nullptr;

    Point source_size;  // The Source panel would show all of the text at this size.
};

void lay_out_compiler_view(const CompilerLayout& panels, CompilerPhase phase, LayoutBuilder& layout,
                           Rect area);

}  // namespace rcma::gui
