// Breakpoints and watchpoints: the places and writes at which a run stops, in either direction.
#pragma once

#include <map>

#include "debugger/checker/tracker.hpp"
#include "debugger/run/formula.hpp"

namespace rcma {

// On a line of the main file, or, if that is 0, on one instruction.
struct Breakpoint {
    int line = 0;
    Address address = 0;
    std::string condition;

    bool operator==(const Breakpoint&) const = default;
};

struct Watchpoint {
    std::string name;
    Place place;
    debug::Index type = debug::none;
    // A local variable belongs to one call. Depth 0 means that any write counts.
    int depth = 0;
    StepCount call_step = 0;

    // The instruction that has just run wrote it.
    bool was_written(const Tracker& tracker) const;
};

// `text` names a variable, register or cell as the call at `depth` sees it.
Result<Watchpoint> make_watchpoint(const Tracker& tracker, int depth, const std::string& text);

class Stops {
public:
    explicit Stops(const Program& program);

    // A statement of the user's source starts there. In assembly, every instruction does.
    bool is_boundary(Address address) const { return (marks_[address] & boundary) != 0; }
    bool is_user_code(Address address) const { return (marks_[address] & user_code) != 0; }

    // The first line from `line` on that has code, or 0; and where that line is entered.
    int line_with_code(int line) const;
    std::vector<Address> addresses_of(const Breakpoint& breakpoint) const;
    std::optional<Failure> check_condition(const Breakpoint& breakpoint) const;

    void set_breakpoints(const std::vector<Breakpoint>& breakpoints);
    bool has_breakpoint(Address address) const { return (marks_[address] & breaks) != 0; }

    bool may_stop(Address address) const { return has_breakpoint(address) || !watchpoints.empty(); }
    // Why the run stops in this state, if it does.
    std::optional<std::string> reason(const Tracker& tracker) const;

    std::vector<Watchpoint> watchpoints;

private:
    enum Mark : std::uint8_t { user_code = 1, boundary = 2, breaks = 4 };

    struct Condition {
        std::string text;
        Result<Formula> formula;
    };

    const Program& program_;
    std::vector<std::uint8_t> marks_;             // For each address, and the one after the code.
    std::vector<std::pair<int, Address>> lines_;  // The boundaries in the main file, sorted.
    std::multimap<Address, Condition> conditions_;
};

}  // namespace rcma
