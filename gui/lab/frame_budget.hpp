// Spreads slow work over frames. The window has no threads, and a construction, a verdict or a graph's layout
// may each take a good part of a second. Quick ones all fit into one frame, so nothing flickers.
#pragma once

#include <chrono>

#include "gui/shell/shell.hpp"

namespace rcma::gui {

class FrameBudget {
public:
    explicit FrameBudget(FrameClock& clock) : clock_(clock) {}

    void begin_frame() { spent_ = {}; }

    // Does the work, unless this frame has done enough. Then it asks for another frame, and gives false.
    template <typename Work>
    bool spend(const Work& work) {
        if (spent_ >= allowance) {
            clock_.keep_animating();
            return false;
        }
        const auto start = std::chrono::steady_clock::now();
        work();
        spent_ += std::chrono::steady_clock::now() - start;
        return true;
    }

private:
    static constexpr std::chrono::milliseconds allowance{15};

    FrameClock& clock_;
    std::chrono::steady_clock::duration spent_{};
};

}  // namespace rcma::gui
