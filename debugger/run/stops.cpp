#include "debugger/run/stops.hpp"

#include <fmt/core.h>

#include <algorithm>

#include "text/diagnostic.hpp"

namespace rcma {

// A variable's register is other variables' too in deeper calls, and `restoreloc` only brings it back.
bool Watchpoint::was_written(const Tracker& tracker) const {
    if (!tracker.has_just_written(place)) return false;
    const CallLog& calls = tracker.state.calls;
    if (depth == 0) return true;
    if (!calls.is_open(depth, call_step)) return false;
    return !place.is_register ||
           (calls.depth() == depth &&
            tracker.machine.program.code[tracker.state.last.address].opcode != Opcode::restoreloc);
}

Result<Watchpoint> make_watchpoint(const Tracker& tracker, int depth, const std::string& text) {
    const Result<Formula> formula = parse_formula(text);
    if (!formula) return Failure{formula.error()};
    const Frame frame = frame_at(tracker, depth);
    const CallLog& calls = tracker.state.calls;
    const debug::Variable* variable =
        formula->nodes.size() == 1
            ? find_variable(tracker.machine.program.debug, frame.pc, formula->nodes[0].name)
            : nullptr;
    if (variable != nullptr && variable->home == debug::Home::in_register)
        return Watchpoint{text, {true, variable->location}, variable->type, depth, calls[depth].step};

    const Result<FormulaValue> value = evaluate(*formula, tracker.machine, frame);
    if (!value) return Failure{value.error()};
    if (!value->place) return Failure{fmt::format("{} is no variable, register or cell", quote(text))};
    Watchpoint watchpoint{text, *value->place, value->type};
    const bool is_local = value->type != debug::none && !watchpoint.place.is_register &&
                          watchpoint.place.number <= tracker.machine.sp;
    if (!is_local) return watchpoint;
    watchpoint.depth = calls.depth();
    while (watchpoint.depth > 0 && calls[watchpoint.depth].fp > watchpoint.place.number) --watchpoint.depth;
    watchpoint.call_step = calls[watchpoint.depth].step;
    return watchpoint;
}

Stops::Stops(const Program& program) : program_(program), marks_(program.code.size() + 1) {
    const debug::Info& info = program.debug;
    for (Address address = 0; address < program.size(); ++address) {
        if (!info.is_user_code(address)) continue;
        marks_[address] = user_code;
        if (info.is_compiled() && info.instructions[address].boundary == debug::Boundary::inside) continue;
        marks_[address] |= boundary;
        const Span span = info.span_at(address);
        if (span.file == main_file) lines_.emplace_back(info.sources->line_of(span), address);
    }
    std::sort(lines_.begin(), lines_.end());
}

int Stops::line_with_code(int line) const {
    const auto found = std::lower_bound(lines_.begin(), lines_.end(), std::pair(line, 0));
    return found == lines_.end() ? 0 : found->first;
}

std::vector<Address> Stops::addresses_of(const Breakpoint& breakpoint) const {
    if (breakpoint.line == 0)
        return breakpoint.address < program_.size() ? std::vector{breakpoint.address}
                                                    : std::vector<Address>{};
    std::vector<Address> addresses;
    const int line = line_with_code(breakpoint.line);
    for (auto each = std::lower_bound(lines_.begin(), lines_.end(), std::pair(line, 0));
         each != lines_.end() && each->first == line; ++each) {
        if (addresses.empty() || program_.debug.is_compiled()) addresses.push_back(each->second);
    }
    return addresses;
}

std::optional<Failure> Stops::check_condition(const Breakpoint& breakpoint) const {
    if (breakpoint.condition.empty()) return std::nullopt;
    const Result<Formula> formula = parse_formula(breakpoint.condition);
    if (!formula) return Failure{formula.error()};
    std::optional<Failure> failure;
    for (const Address address : addresses_of(breakpoint)) {
        failure = check_names(*formula, program_, address);
        if (!failure) break;
    }
    return failure;
}

void Stops::set_breakpoints(const std::vector<Breakpoint>& breakpoints) {
    for (const auto& entry : conditions_) marks_[entry.first] &= ~breaks;
    conditions_.clear();
    for (const Breakpoint& breakpoint : breakpoints) {
        const Result<Formula> formula =
            parse_formula(breakpoint.condition.empty() ? "1" : breakpoint.condition);
        // The i of `for (int i = 0; …)` is not known at each of its line's addresses.
        const bool is_sound = !check_condition(breakpoint);
        for (const Address address : addresses_of(breakpoint)) {
            if (is_sound && check_names(*formula, program_, address)) continue;
            marks_[address] |= breaks;
            conditions_.emplace(address, Condition{breakpoint.condition, formula});
        }
    }
}

std::optional<std::string> Stops::reason(const Tracker& tracker) const {
    const Machine& machine = tracker.machine;
    for (const Watchpoint& watchpoint : watchpoints) {
        if (watchpoint.was_written(tracker))
            return fmt::format("Watchpoint: {} was written.", watchpoint.name);
    }
    if (!has_breakpoint(machine.pc) || machine.has_ended()) return std::nullopt;
    for (auto [each, end] = conditions_.equal_range(machine.pc); each != end; ++each) {
        const Condition& condition = each->second;
        if (condition.text.empty()) return "Breakpoint.";
        const Result<FormulaValue> value =
            condition.formula ? evaluate(*condition.formula, machine, innermost_frame(machine))
                              : Failure{condition.formula.error()};
        if (!value)
            return fmt::format("Breakpoint: cannot tell whether {}: {}.", condition.text, value.error());
        if (value->number != 0) return fmt::format("Breakpoint: {}.", condition.text);
    }
    return std::nullopt;
}

}  // namespace rcma
