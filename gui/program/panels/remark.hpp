// Words about where a run is, and why it is not going on.
#pragma once

#include "debugger/explain/shown_text.hpp"
#include "debugger/run/debug_run.hpp"
#include "gui/shell/canvas.hpp"

namespace rcma::gui {

struct Remark {
    std::string text;
    Ink ink = Ink::text;
};

// There is none while the run goes on, and seldom if it has simply arrived where it was sent.
std::optional<Remark> remark_on(const DebugRun& run, Level level);

// Gives 1234567 as 1,234,567.
std::string grouped(StepCount count);

// A remark that is too long is cut, and a tooltip has all of it.
void draw_remark(const Canvas& canvas, Rect row, const Remark& remark);

}  // namespace rcma::gui
