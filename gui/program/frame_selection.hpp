// The call that the user has clicked on, to see its line and variables. It holds only for one step of a run.
#pragma once

#include "debugger/run/debug_run.hpp"

namespace rcma::gui {

class FrameSelection {
public:
    static constexpr int none = -1;

    // Gives the depth of the selected call, or `none`.
    int depth(const DebugRun& run) const { return step_ == run.machine().steps ? depth_ : none; }

    // Selects that call, or none if it is selected already.
    void toggle(const DebugRun& run, int call_depth) {
        depth_ = depth(run) == call_depth ? none : call_depth;
        step_ = run.machine().steps;
    }

    // Gives the selected call, or else the innermost. It may be a call of the library.
    Frame frame(const DebugRun& run) const { return frame_at(run.view(), depth_or_innermost(run)); }

    // The source shows only the user's code. So for a call of the library, this gives the call that made it.
    int user_depth(const DebugRun& run) const {
        int found = depth_or_innermost(run);
        while (found > 1 && !run.program().debug.is_user_code(frame_at(run.view(), found).pc)) --found;
        return found;
    }
    Frame user_frame(const DebugRun& run) const { return frame_at(run.view(), user_depth(run)); }

private:
    int depth_or_innermost(const DebugRun& run) const {
        return depth(run) != none ? depth(run) : run.depth();
    }

    int depth_ = none;
    StepCount step_ = 0;
};

}  // namespace rcma::gui
