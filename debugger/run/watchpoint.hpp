// A watchpoint stops a run at each write to a variable, a register or cells, in either direction.
//
// When it is set, its text is evaluated once, and from then on it watches that very place; for a local
// variable, only in that very call. A variable that moves is watched in whichever home it has, and a move
// into a new home counts as a write.
//
// A change to the program or its input starts a new run, in which neither the place nor the call exists.
// So a watchpoint that is carried over follows its text instead: at each step, it watches whatever the
// text stands for in the newest call of the function in which it was set.
#pragma once

#include "debugger/instruments/stops.hpp"
#include "debugger/observed/run_view.hpp"
#include "debugger/watch/watch_expression.hpp"

namespace rcma {

// What a watchpoint stands for at one step.
struct WatchedPlace {
    Place place;
    debug::Index type = debug::none;
    // A cast can give a place a type that the debug information lacks. A single cell is then read as this.
    compiler::BasicType number_type = compiler::BasicType::signed_long;
};

class Watchpoint {
public:
    // Watches a register or a cell, whoever owns it. `name` is what a user would type for it.
    Watchpoint(std::string name, Place place) : name_(std::move(name)), fixed_(Fixed{{place}}) {}
    // `text` names a variable, register or cell as the call at `depth` sees it.
    static Result<Watchpoint> make(const std::string& text, const WatchScope& scope, const RunView& run,
                                   int depth);

    // The same watchpoint for a run of the edited program. If its text means nothing there, it stays all
    // the same and says why, since the next edit may mend that. `is_same_run` says that only such things
    // as comments have changed and the input is the same, so that the new run goes exactly as the old one
    // did.
    Watchpoint carried_over(const WatchScope& scope, bool is_same_run) const;

    // This is what the user typed.
    const std::string& name() const { return name_; }
    // This says what is watched. For `s[n - 1 - i]` it may be "s[4]", which stays true when i changes.
    const std::string& label() const { return fixed_ && !fixed_->label.empty() ? fixed_->label : name_; }
    // Fails with the words to show in place of a value, such as "not there now".
    Result<WatchedPlace> locate(const RunView& run) const;
    // The instruction that has just run wrote what is watched.
    bool was_written(const RunView& run) const;
    // Adds each write after which that could be so.
    void add_stops(Stops& stops, const debug::Info& info) const;

private:
    struct Fixed {
        WatchedPlace watched;
        // A local variable belongs to one call, which these two identify. With depth 0, any write counts.
        int depth = 0;
        StepCount call_step = 0;
        // If this is set, the place is not that of `watched`, but the present home of this variable.
        debug::Index moving_variable = debug::none;
        // The text was read at this address, where its names had these meanings.
        Address read_at = 0;
        NameBindings bindings;
        std::string label;  // It is empty if the text always names this place.
    };

    explicit Watchpoint(std::string name) : name_(std::move(name)) {}

    void read_as_local(const WatchScope& scope);
    std::optional<Fixed> fixed_after_edit(const WatchScope& scope) const;
    Result<WatchedPlace> locate_moving_variable(const RunView& run) const;
    std::optional<WatchedPlace> follow_text(const RunView& run, Address innermost_pc) const;

    std::string name_;
    std::string function_;  // It was set in a call of this function.
    bool is_top_level_ = false;
    bool was_set_on_local_ = false;

    // A watchpoint has a fixed place, or follows its text, or has a problem.
    std::optional<Fixed> fixed_;
    std::vector<WatchExpression> readings_;  // Two loops may each have an `i`, so a text can have several.
    const debug::Function* followed_function_ = nullptr;  // This is null if the text names no local.
    std::string problem_;
};

}  // namespace rcma
