// The commands that go through the steps of a construction, with the keys that they have for a program.
#pragma once

#include "gui/lab/bench.hpp"

namespace rcma::gui {

class Stepping {
public:
    Stepping(Bench& bench, CommandList& list);

    std::vector<ToolbarButton> buttons() const;
    bool is_running() const { return next_step_time_.has_value(); }
    // Takes a step if one is due. Gives the seconds until the next.
    std::optional<double> update();
    // Gives false if it was not running.
    bool pause() { return std::exchange(next_step_time_, std::nullopt).has_value(); }
    void change_pace(int notches);

private:
    // Gives false, and says why, if there is nothing to step through.
    bool prepare();
    bool can_step_on() const;
    void step_on();
    void run_or_pause();
    void ask_step();

    Bench& bench_;
    const Command* restart_ = nullptr;
    const Command* back_ = nullptr;
    const Command* step_ = nullptr;
    const Command* run_ = nullptr;
    const Command* end_ = nullptr;
    double steps_per_second_ = 1;
    std::optional<double> next_step_time_;
};

}  // namespace rcma::gui
