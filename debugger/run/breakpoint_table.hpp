// The breakpoints and watchpoints of one run, and the question whether one of them stops it.
#pragma once

#include <map>

#include "debugger/run/line_table.hpp"
#include "debugger/run/run_state.hpp"
#include "debugger/run/watchpoint.hpp"

namespace rcma {

class BreakpointTable {
public:
    BreakpointTable(const WatchScope& scope, const LineTable& lines);

    // A breakpoint on a line without code counts as one on the next line that has some.
    std::vector<Address> addresses_of(const Breakpoint& breakpoint) const;
    // Fails if the condition is no expression, or names something that is unknown at the breakpoint.
    Result<Success> check_condition(const Breakpoint& breakpoint) const;
    // Replaces all the breakpoints.
    void set_breakpoints(const std::vector<Breakpoint>& breakpoints);
    bool has_breakpoint(Address address) const { return has_breakpoint_[address] != 0; }

    const std::vector<Watchpoint>& watchpoints() const { return watchpoints_; }
    void add_watchpoint(Watchpoint watchpoint) { watchpoints_.push_back(std::move(watchpoint)); }
    // `number` is its index in watchpoints().
    void remove_watchpoint(std::size_t number);

    // This is the quick test after every instruction. Only if it is true can reason_to_stop() give a reason.
    bool may_stop(Address address) const { return has_breakpoint(address) || !watchpoints_.empty(); }
    std::optional<StopReason> reason_to_stop(const RunView& run) const;
    // Adds each step at which there could be such a reason.
    void add_stops(Stops& stops) const;

private:
    // A breakpoint at one of its addresses, with its condition as it reads there.
    struct Placed {
        Breakpoint breakpoint;
        std::optional<Result<WatchExpression>> condition;
    };

    Result<WatchExpression> condition_at(const Breakpoint& breakpoint, Address address) const;

    WatchScope scope_;
    const LineTable& lines_;
    std::vector<std::uint8_t> has_breakpoint_;  // There is one for each address, and one for the end.
    std::multimap<Address, Placed> breakpoints_;
    std::vector<Watchpoint> watchpoints_;
};

}  // namespace rcma
