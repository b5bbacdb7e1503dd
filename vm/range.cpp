#include "vm/range.hpp"

#include <algorithm>

#include "vm/wrapping.hpp"

namespace rcma {
namespace {

constexpr Range any_number;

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

// The extremes of these three are always at the bounds of their operands.
std::optional<Range> true_range(Computation computation, Range xs, Range ys) {
    Range range{any_number.most, any_number.least};
    for (const Cell x : {xs.least, xs.most}) {
        for (const Cell y : {ys.least, ys.most}) {
            if (exceeds<Cell>(computation, x, y)) return std::nullopt;
            const Cell corner = compute(long_opcode(computation), x, y);
            range = {std::min(range.least, corner), std::max(range.most, corner)};
        }
    }
    return range;
}

bool is_exact(Opcode opcode, Range xs, Range ys) {
    if (!can_be_exact(opcode)) return false;
    const std::optional<Range> range = true_range(info(opcode).computation, xs, ys);
    return range && range->is_within(type_range(opcode));
}

Range result_range(Opcode opcode, Range xs, Range ys) {
    if (is_exact(opcode, xs, ys)) return *true_range(info(opcode).computation, xs, ys);
    if (opcode == Opcode::sext && ys.least < 64) {
        const Cell most = zero_extend(-1, ys.least) / 2;
        return {-most - 1, most};
    }
    if (opcode == Opcode::zext && ys.least < 64) return {0, zero_extend(-1, ys.least)};
    if (opcode == Opcode::bit_and && ys.least >= 0) return {0, ys.most};
    if (opcode == Opcode::bit_and && xs.least >= 0) return {0, xs.most};
    if (info(opcode).computation == Computation::remainder && ys.least > 0 &&
        ys.is_within(type_range(opcode))) {
        const bool is_natural = opcode == Opcode::modu || (xs.least >= 0 && xs.is_within(type_range(opcode)));
        return {is_natural ? 0 : 1 - ys.most, ys.most - 1};
    }
    return type_range(opcode);
}

std::optional<Opcode> opposite_of(Opcode comparison) {
    constexpr std::pair<Opcode, Opcode> opposites[] = {
        {Opcode::le, Opcode::geq}, {Opcode::gr, Opcode::leq}, {Opcode::eq, Opcode::neq}};
    for (const auto& [one, other] : opposites) {
        if (comparison == one || comparison == other) return comparison == one ? other : one;
    }
    return std::nullopt;
}

bool always_holds(Opcode comparison, Range xs, Range ys) {
    if (comparison == Opcode::le) return xs.most < ys.least;
    if (comparison == Opcode::leq) return xs.most <= ys.least;
    if (comparison == Opcode::gr) return xs.least > ys.most;
    if (comparison == Opcode::geq) return xs.least >= ys.most;
    if (comparison == Opcode::neq) return xs.is_apart_from(ys);
    return comparison == Opcode::eq && xs.least == ys.most && xs.most == ys.least;
}

std::pair<Range, Range> bounds_if_true(Opcode comparison, Range xs, Range ys) {
    if (comparison == Opcode::le) return {{.most = below(ys.most)}, {.least = above(xs.least)}};
    if (comparison == Opcode::leq) return {{.most = ys.most}, {.least = xs.least}};
    if (comparison == Opcode::gr) return {{.least = above(ys.least)}, {.most = below(xs.most)}};
    if (comparison == Opcode::geq) return {{.least = ys.least}, {.most = xs.most}};
    if (comparison == Opcode::eq) return {ys, any_number};
    const bool excludes_least = comparison == Opcode::neq && ys.least == xs.least && ys.most == xs.least;
    return {excludes_least ? Range{.least = above(xs.least)} : any_number, any_number};
}

}  // namespace rcma
