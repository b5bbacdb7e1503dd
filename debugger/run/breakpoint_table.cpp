#include "debugger/run/breakpoint_table.hpp"

#include <fmt/core.h>

#include "debugger/run/formula.hpp"
#include "text/assertion.hpp"
#include "text/diagnostic.hpp"

namespace rcma {
namespace {

// Whether the instruction that has just run wrote what the watchpoint watches.
bool was_written(const Watchpoint& watchpoint, const RunView& run) {
    if (!run.has_just_written(watchpoint.place)) return false;
    if (watchpoint.depth == 0) return true;
    if (!run.calls.is_open(watchpoint.depth, watchpoint.call_step)) return false;
    if (!watchpoint.place.is_register) return true;
    // Deeper calls use a variable's register for their own variables, and `restoreloc` only brings it back.
    return run.calls.depth() == watchpoint.depth &&
           run.machine.program.code[run.last_operands().address].opcode != Opcode::restoreloc;
}

// The depth of the call whose frame holds that cell of the stack, or 0 if the cell lies below all frames.
int depth_of_cell(const CallLog& calls, Cell address) {
    int depth = calls.depth();
    while (depth > 0 && calls[depth].fp > address) --depth;
    return depth;
}

}  // namespace

Result<Watchpoint> make_watchpoint(const RunView& run, int depth, const std::string& text) {
    const Result<Formula> formula = parse_formula(text);
    if (!formula) return Failure{formula.error()};
    const Frame frame = frame_at(run, depth);

    // A caller's register variable waits on the stack for now, but it is the register that will be written.
    const debug::Variable* variable =
        formula->nodes.size() == 1
            ? find_variable(run.machine.program.debug, frame.pc, formula->nodes[0].name)
            : nullptr;
    if (variable != nullptr && variable->home == debug::Home::in_register) {
        return Watchpoint{.name = text,
                          .place = {.is_register = true, .number = variable->location},
                          .type = variable->type,
                          .depth = depth,
                          .call_step = run.calls[depth].step};
    }

    const Result<FormulaValue> value = evaluate(*formula, run.machine, frame);
    if (!value) return Failure{value.error()};
    if (!value->place) return Failure{fmt::format("{} is no variable, register or cell", quote(text))};
    Watchpoint watchpoint{.name = text, .place = *value->place, .type = value->type};
    // A bare cell such as S[5] has no type, and is watched whoever owns it.
    const bool is_local = value->type != debug::none && !watchpoint.place.is_register &&
                          watchpoint.place.number <= run.machine.sp;
    if (is_local) {
        watchpoint.depth = depth_of_cell(run.calls, watchpoint.place.number);
        watchpoint.call_step = run.calls[watchpoint.depth].step;
    }
    return watchpoint;
}

struct BreakpointTable::ParsedBreakpoint {
    Breakpoint breakpoint;
    Result<Formula> condition;  // It is not looked at if the breakpoint has none.
};

BreakpointTable::BreakpointTable(const Program& program, const LineTable& lines)
    : program_(program), lines_(lines), has_breakpoint_(program.code.size() + 1) {}

std::vector<Address> BreakpointTable::addresses_of(const Breakpoint& breakpoint) const {
    if (breakpoint.line != 0) return lines_.entries_of(lines_.line_with_code(breakpoint.line));
    if (breakpoint.address >= program_.size()) return {};
    return {breakpoint.address};
}

// It is enough that the names are known at one of the addresses: the i of `for (int i = 0; …)` is not
// known at each address of its line.
Result<Success> BreakpointTable::check_condition(const Breakpoint& breakpoint) const {
    if (breakpoint.condition.empty()) return Success{};
    const Result<Formula> formula = parse_formula(breakpoint.condition);
    if (!formula) return Failure{formula.error()};
    Result<Success> result = Success{};
    for (const Address address : addresses_of(breakpoint)) {
        const std::optional<Failure> unknown_name = check_names(*formula, program_, address);
        if (!unknown_name) return Success{};
        result = *unknown_name;
    }
    return result;
}

void BreakpointTable::set_breakpoints(const std::vector<Breakpoint>& breakpoints) {
    for (const auto& entry : breakpoints_) has_breakpoint_[entry.first] = 0;
    breakpoints_.clear();
    for (const Breakpoint& breakpoint : breakpoints) {
        const auto parsed = std::make_shared<const ParsedBreakpoint>(
            ParsedBreakpoint{breakpoint, parse_formula(breakpoint.condition)});
        // A sound condition is left out where its names are unknown. One that an edit has broken stays
        // everywhere, so that the run stops and says what is wrong with it.
        const bool has_sound_condition = !breakpoint.condition.empty() && check_condition(breakpoint);
        for (const Address address : addresses_of(breakpoint)) {
            if (has_sound_condition && check_names(*parsed->condition, program_, address).has_value())
                continue;
            has_breakpoint_[address] = 1;
            breakpoints_.emplace(address, parsed);
        }
    }
}

void BreakpointTable::remove_watchpoint(std::size_t number) {
    RCMA_ASSERT(number < watchpoints_.size(), "the watchpoint to remove exists");
    watchpoints_.erase(watchpoints_.begin() + static_cast<std::ptrdiff_t>(number));
}

std::optional<StopReason> BreakpointTable::reason_to_stop(const RunView& run) const {
    using Kind = StopReason::Kind;
    const Machine& machine = run.machine;
    for (const Watchpoint& watchpoint : watchpoints_) {
        if (was_written(watchpoint, run))
            return StopReason{.kind = Kind::watchpoint, .watchpoint = watchpoint};
    }
    if (!has_breakpoint(machine.pc) || machine.has_ended()) return std::nullopt;
    for (auto [each, end] = breakpoints_.equal_range(machine.pc); each != end; ++each) {
        const auto& [breakpoint, condition] = *each->second;
        if (!breakpoint.condition.empty()) {
            const Result<FormulaValue> value = condition
                                                   ? evaluate(*condition, machine, innermost_frame(machine))
                                                   : Failure{condition.error()};
            if (!value)
                return StopReason{
                    .kind = Kind::broken_condition, .breakpoint = breakpoint, .problem = value.error()};
            if (value->number == 0) continue;
        }
        return StopReason{.kind = Kind::breakpoint, .breakpoint = breakpoint};
    }
    return std::nullopt;
}

}  // namespace rcma
