#include "vm/traces/ranges.hpp"

#include <algorithm>
#include <optional>

namespace rcma::traces {

Condition Condition::negated() const {
    const std::optional<Opcode> opposite = opposite_of(opcode);
    return opposite ? Condition{*opposite, x, y, truth} : Condition{opcode, x, y, !truth};
}

Range Ranges::of(Value value) const {
    const Range offset{value.offset, value.offset};
    if (value.is_constant()) return offset;
    if (value.offset == 0) return ranges_[value.slot];
    return true_range(Computation::sum, ranges_[value.slot], offset).value_or(Range{});
}

Value Ranges::resolved(Value value) const {
    if (value.is_constant()) return value;
    const Range range = ranges_[value.slot];
    return range.least == range.most ? constant(range.least) + value.offset : value;
}

bool Ranges::is_exact(Opcode opcode, Value x, Value y) const {
    return rcma::is_exact(opcode, of(x), of(y));
}

Range Ranges::of_result(Opcode opcode, Value x, Value y) const {
    return result_range(opcode, of(x), of(y));
}

bool Ranges::proves(const Condition& condition) const {
    const auto [opcode, x, y, truth] = condition;
    if (x.is_constant() && y.is_constant()) return (compute(opcode, x.offset, y.offset) != 0) == truth;
    const Range xs = of(x);
    const Range ys = of(y);
    if (opcode == Opcode::leu)
        return xs.least >= 0 && ys.least >= 0 && (truth ? xs.most < ys.least : xs.least >= ys.most);
    return truth && (always_holds(opcode, xs, ys) || (opcode == Opcode::eq && x == y));
}

// A bound of the value says nothing of the slot if taking the offset away would wrap around.
void Ranges::narrow(Value value, Range range) {
    if (value.is_constant()) return;
    const Range now = of(value);
    if (range.least == range.most) {
        const Cell only = compute(Opcode::subl, range.least, value.offset);
        ranges_[value.slot] = {only, only};
        return;
    }
    const std::optional<Range> moved = true_range(
        Computation::difference, {std::max(range.least, now.least), std::min(range.most, now.most)},
        {value.offset, value.offset});
    if (!moved) return;
    Range& known = ranges_[value.slot];
    known = {std::max(known.least, moved->least), std::min(known.most, moved->most)};
}

void Ranges::learn(const Condition& condition) {
    const auto [opcode, x, y, truth] = condition;
    if (!truth) return;
    const Range xs = of(x);
    const Range ys = of(y);
    if (opcode == Opcode::leu && ys.least >= 0) narrow(x, {0, ys.most - 1});
    if (!opposite_of(opcode)) return;
    const auto [x_bounds, y_bounds] = bounds_if_true(opcode, xs, ys);
    narrow(x, x_bounds);
    narrow(y, y_bounds);
}

}  // namespace rcma::traces
