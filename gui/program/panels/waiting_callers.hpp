// The lines at which the open calls wait for their callees. Each has the colour of its frame.
#pragma once

#include "gui/program/open_program.hpp"
#include "gui/shell/canvas.hpp"

namespace rcma::gui {

struct WaitingCaller {
    Span call;
    int depth = 0;
    std::string name;
};

// The innermost comes first. Of a deep recursion only both ends are there.
std::vector<WaitingCaller> waiting_callers(const OpenProgram& program);

// Tints the row, and says who waits if there is room right of `text_end`.
void draw_waiting_caller(const Canvas& canvas, const WaitingCaller& caller, Rect row, float text_end);

}  // namespace rcma::gui
