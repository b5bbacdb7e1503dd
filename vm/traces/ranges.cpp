#include "vm/traces/ranges.hpp"

#include <algorithm>
#include <optional>

namespace rcma::traces {
namespace {

constexpr Range any_number;

// Gives the range of the true values of a sum, difference or product, if they all fit a cell. The extremes
// of these three are always at the bounds of their operands.
std::optional<Range> true_range(Computation computation, Range xs, Range ys) {
    const Opcode opcode = computation == Computation::sum          ? Opcode::addl
                          : computation == Computation::difference ? Opcode::subl
                                                                   : Opcode::mull;
    Range range{any_number.most, any_number.least};
    for (const Cell x : {xs.least, xs.most}) {
        for (const Cell y : {ys.least, ys.most}) {
            if (exceeds<Cell>(computation, x, y)) return std::nullopt;
            const Cell corner = compute(opcode, x, y);
            range = {std::min(range.least, corner), std::max(range.most, corner)};
        }
    }
    return range;
}

// Gives the range that the instruction's result has whatever its operands are.
Range type_range(Opcode opcode) {
    const OpcodeInfo& about = info(opcode);
    if (about.computation == Computation::truth) return {0, 1};
    const bool is_int = about.number_type == NumberType::int32 || about.computation == Computation::to_int;
    return is_int ? Range::of<std::int32_t>() : any_number;
}

// These two stop at the ends of the numbers, which only makes a range less exact.
Cell below(Cell number) {
    return number == any_number.least ? number : number - 1;
}

Cell above(Cell number) {
    return number == any_number.most ? number : number + 1;
}

}  // namespace

Condition Condition::negated() const {
    constexpr std::pair<Opcode, Opcode> opposites[] = {
        {Opcode::le, Opcode::geq}, {Opcode::gr, Opcode::leq}, {Opcode::eq, Opcode::neq}};
    for (const auto& [one, other] : opposites) {
        if (opcode == one || opcode == other) return {opcode == one ? other : one, x, y, truth};
    }
    return {opcode, x, y, !truth};
}

Range Ranges::of(Value value) const {
    const Range offset{value.offset, value.offset};
    if (value.is_constant()) return offset;
    if (value.offset == 0) return ranges_[value.slot];
    return true_range(Computation::sum, ranges_[value.slot], offset).value_or(any_number);
}

Value Ranges::resolved(Value value) const {
    if (value.is_constant()) return value;
    const Range range = ranges_[value.slot];
    return range.least == range.most ? constant(range.least) + value.offset : value;
}

bool Ranges::is_exact(Opcode opcode, Value x, Value y) const {
    if (!can_be_exact(opcode)) return false;
    const std::optional<Range> range = true_range(info(opcode).computation, of(x), of(y));
    return range && range->is_within(type_range(opcode));
}

Range Ranges::of_result(Opcode opcode, Value x, Value y) const {
    if (is_exact(opcode, x, y)) return *true_range(info(opcode).computation, of(x), of(y));
    const Range xs = of(x);
    const Range ys = of(y);
    if (opcode == Opcode::sext && y.offset < 64) {
        const Cell most = zero_extend(-1, y.offset) / 2;
        return {-most - 1, most};
    }
    if (opcode == Opcode::zext && y.offset < 64) return {0, zero_extend(-1, y.offset)};
    if (opcode == Opcode::bit_and && ys.least >= 0) return {0, ys.most};
    if (opcode == Opcode::mod && ys.least > 0 && ys.is_within(type_range(opcode))) {
        const bool is_natural = xs.least >= 0 && xs.is_within(type_range(opcode));
        return {is_natural ? 0 : 1 - ys.most, ys.most - 1};
    }
    return type_range(opcode);
}

bool Ranges::proves(const Condition& condition) const {
    const auto [opcode, x, y, truth] = condition;
    if (x.is_constant() && y.is_constant()) return (compute(opcode, x.offset, y.offset) != 0) == truth;
    const Range xs = of(x);
    const Range ys = of(y);
    if (opcode == Opcode::leu)
        return xs.least >= 0 && ys.least >= 0 && (truth ? xs.most < ys.least : xs.least >= ys.most);
    if (!truth) return false;
    if (opcode == Opcode::le) return xs.most < ys.least;
    if (opcode == Opcode::leq) return xs.most <= ys.least;
    if (opcode == Opcode::gr) return xs.least > ys.most;
    if (opcode == Opcode::geq) return xs.least >= ys.most;
    if (opcode == Opcode::neq) return xs.is_apart_from(ys);
    return opcode == Opcode::eq && x == y;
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
    if (opcode == Opcode::gr || opcode == Opcode::geq) {
        learn({opcode == Opcode::gr ? Opcode::le : Opcode::leq, y, x});
    } else if (opcode == Opcode::le) {
        narrow(x, {.most = below(ys.most)});
        narrow(y, {.least = above(xs.least)});
    } else if (opcode == Opcode::leq) {
        narrow(x, {.most = ys.most});
        narrow(y, {.least = xs.least});
    } else if (opcode == Opcode::eq) {
        narrow(x, ys);
    } else if (opcode == Opcode::neq && y == constant(xs.least)) {
        narrow(x, {.least = above(xs.least)});
    } else if (opcode == Opcode::leu && ys.least >= 0) {
        narrow(x, {0, ys.most - 1});
    }
}

}  // namespace rcma::traces
