// The values that the user has changed by hand, to ask "what if?". They are input to the run, like what is
// typed into the console: every replay makes them again, so a step is still a function of its number.
#pragma once

#include "debugger/watch/typed_value.hpp"

namespace rcma {

struct Change {
    StepCount step = 0;  // It is made when that many instructions have run.
    Place place;
    TypedValue value;
    std::string text;  // This is how the user would say it: "x = 5".

    void make(Machine& machine) const {
        (place.is_register ? machine.registers[static_cast<Register>(place.number)]
                           : machine.store[place.number]) = value.number.bits;
    }
};

class Changes {
public:
    // They are in the order of their steps.
    const std::vector<Change>& all() const { return changes_; }

    // The run takes another way from here on, so the changes at later steps go.
    void add(Change change) {
        std::erase_if(changes_, [&](const Change& each) {
            return each.step > change.step || (each.step == change.step && each.place == change.place);
        });
        changes_.push_back(std::move(change));
    }
    void clear() { changes_.clear(); }

    // A run must halt at this step, to have its changes made.
    StepCount next_after(StepCount step) const {
        const auto found = std::find_if(changes_.begin(), changes_.end(),
                                        [&](const Change& each) { return each.step > step; });
        return found != changes_.end() ? found->step : no_limit;
    }

    // Making a change twice does no harm, as long as no instruction runs in between.
    template <typename Make>
    void for_each_at(StepCount step, Make make) const {
        for (const Change& change : changes_) {
            if (change.step == step) make(change);
        }
    }

private:
    std::vector<Change> changes_;
};

}  // namespace rcma
