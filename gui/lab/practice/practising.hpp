// The commands of practice: hiding the result, having entries marked, and asking for another exercise.
#pragma once

#include "gui/lab/bench.hpp"

namespace rcma::gui {

class Practising {
public:
    // The controls of the panels refer to these.
    struct Handles {
        const Command* toggle = nullptr;
        const Command* check = nullptr;
        const Command* check_all = nullptr;
        const Command* reveal = nullptr;
        const Command* skip = nullptr;
        const Command* again = nullptr;
        const Command* another = nullptr;
    };

    // `ask_for_entry` gives the keys to the field in which the student types.
    Practising(Bench& bench, CommandList& list, Action ask_for_entry);

    const Handles& handles() const { return handles_; }
    // While the user practises, its buttons take the place of those that step.
    void describe(ToolbarContent& toolbar) const;
    // Takes a click on a blank, and gives the keys to a sheet that has just appeared.
    void update();

private:
    bool can_skip() const;
    void toggle();
    void check();
    void change(void (lab::Practice::*action)());

    Bench& bench_;
    OpenStudy& study_;
    Action ask_for_entry_;
    Handles handles_;
    bool was_practising_ = false;
    bool was_button_down_ = false;
    bool is_focus_due_ = false;  // It waits until no menu or dialog is open.
};

}  // namespace rcma::gui
