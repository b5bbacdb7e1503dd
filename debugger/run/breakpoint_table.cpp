#include "debugger/run/breakpoint_table.hpp"

#include "text/assertion.hpp"

namespace rcma {

BreakpointTable::BreakpointTable(const WatchScope& scope, const LineTable& lines)
    : scope_(scope), lines_(lines), has_breakpoint_(scope.program->code.size() + 1) {}

std::vector<Address> BreakpointTable::addresses_of(const Breakpoint& breakpoint) const {
    if (breakpoint.line != 0)
        return lines_.entries_of(lines_.line_with_code(breakpoint.line, breakpoint.file), breakpoint.file);
    if (breakpoint.address >= scope_.program->size()) return {};
    return {breakpoint.address};
}

Result<WatchExpression> BreakpointTable::condition_at(const Breakpoint& breakpoint, Address address) const {
    Result<WatchExpression> condition = WatchExpression::compile(breakpoint.condition, scope_, address);
    if (condition && !condition->has_value()) return Failure{"a condition must be a number or a pointer"};
    return condition;
}

// It is enough that the condition makes sense at one of the addresses: the i of `for (int i = 0; …)` is
// not known at each address of its line.
Result<Success> BreakpointTable::check_condition(const Breakpoint& breakpoint) const {
    Result<Success> result = Success{};
    if (breakpoint.condition.empty()) return result;
    for (const Address address : addresses_of(breakpoint)) {
        const Result<WatchExpression> condition = condition_at(breakpoint, address);
        if (condition) return Success{};
        result = condition.problem();
    }
    return result;
}

void BreakpointTable::set_breakpoints(const std::vector<Breakpoint>& breakpoints) {
    for (const auto& entry : breakpoints_) has_breakpoint_[entry.first] = 0;
    breakpoints_.clear();
    for (const Breakpoint& breakpoint : breakpoints) {
        // A sound condition is left out where its names are unknown. One that an edit has broken stays
        // everywhere, so that the run stops and says what is wrong with it.
        const bool is_sound = static_cast<bool>(check_condition(breakpoint));
        for (const Address address : addresses_of(breakpoint)) {
            Placed placed{breakpoint};
            if (!breakpoint.condition.empty()) placed.condition = condition_at(breakpoint, address);
            if (is_sound && placed.condition && !*placed.condition) continue;
            has_breakpoint_[address] = 1;
            breakpoints_.emplace(address, std::move(placed));
        }
    }
}

void BreakpointTable::remove_watchpoint(std::size_t number) {
    RCMA_ASSERT(number < watchpoints_.size(), "the watchpoint to remove exists");
    watchpoints_.erase(watchpoints_.begin() + static_cast<std::ptrdiff_t>(number));
}

void BreakpointTable::add_stops(Stops& stops) const {
    for (const auto& entry : breakpoints_) stops.addresses.push_back(entry.first);
    for (const Watchpoint& watchpoint : watchpoints_) watchpoint.add_stops(stops, scope_.program->debug);
}

std::optional<StopReason> BreakpointTable::reason_to_stop(const RunView& run) const {
    using Kind = StopReason::Kind;
    const Machine& machine = run.machine;
    for (const Watchpoint& watchpoint : watchpoints_) {
        if (watchpoint.was_written(run))
            return StopReason{.kind = Kind::watchpoint, .watched = watchpoint.label()};
    }
    if (!has_breakpoint(machine.pc) || machine.has_ended()) return std::nullopt;
    for (auto [each, end] = breakpoints_.equal_range(machine.pc); each != end; ++each) {
        const Placed& placed = each->second;
        const Breakpoint& breakpoint = placed.breakpoint;
        if (placed.condition) {
            const Result<WatchExpression>& condition = *placed.condition;
            const Result<Cell> value =
                condition ? condition->value(machine, innermost_frame(machine)) : condition.problem();
            if (!value)
                return StopReason{
                    .kind = Kind::broken_condition, .breakpoint = breakpoint, .problem = value.error()};
            if (*value == 0) continue;
        }
        return StopReason{.kind = Kind::breakpoint, .breakpoint = breakpoint};
    }
    return std::nullopt;
}

}  // namespace rcma
