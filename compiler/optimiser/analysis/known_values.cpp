#include "compiler/optimiser/analysis/known_values.hpp"

#include <algorithm>

namespace rcma::optimiser {

std::optional<Operand> KnownValues::source_of(Name name) const {
    const Fact& fact = facts_[name];
    const bool is_outdated =
        fact.source && fact.source->is_name() && facts_[fact.source->name].version != fact.source_version;
    return is_outdated ? std::nullopt : fact.source;
}

Range KnownValues::range_of(const Operand& operand) const {
    if (operand.is_name()) return facts_[operand.name].range;
    return operand.is_number() ? Range{operand.number, operand.number} : Range{};
}

Range KnownValues::range_of_result(const Operation& operation) const {
    const Opcode opcode = operation.opcode;
    if (operation.is_copy()) return range_of(operation.operands[0]);
    if (info(opcode).shape == Shape::narrow)
        return result_range(opcode, range_of(operation.operands[0]), {operation.count, operation.count});
    if (!info(opcode).is_operator()) return {};
    const Range xs = range_of(operation.operands.front());
    const Range ys = range_of(operation.operands.back());
    if (const std::optional<Opcode> opposite = opposite_of(opcode)) {
        if (always_holds(opcode, xs, ys)) return {1, 1};
        if (always_holds(*opposite, xs, ys)) return {0, 0};
    }
    // An unsigned int is divided as the long of the same value.
    return result_range(opcode == Opcode::modl && code_.is_unsigned(operation) ? Opcode::modu : opcode, xs,
                        ys);
}

KnownValues::Fact& KnownValues::change(Name name) {
    earlier_facts_.emplace_back(name, facts_[name]);
    return facts_[name];
}

void KnownValues::note_assignment(const Operation& operation) {
    Fact fact{.version = ++last_version_, .range = range_of_result(operation)};
    if (operation.is_copy()) {
        fact.source = operation.operands[0];
        if (fact.source->is_name()) fact.source_version = facts_[fact.source->name].version;
    }
    change(operation.result) = fact;
}

void KnownValues::forget(Name name) {
    change(name) = {.version = ++last_version_};
}

// Bounds that contradict each other arise only on a way that is never taken, and are left out.
void KnownValues::narrow(const Operand& operand, Range bounds) {
    if (!operand.is_name() || range_of(operand).is_apart_from(bounds)) return;
    Range& range = change(operand.name).range;
    range = {std::max(range.least, bounds.least), std::min(range.most, bounds.most)};
}

void KnownValues::note_answer(const Exit& branch, bool is_true) {
    // To test one operand is to compare it with 0.
    const Opcode test = branch.is_copy() ? Opcode::neq : branch.opcode;
    const Operand& x = branch.operands[0];
    const Operand y = branch.is_copy() ? Operand::constant(0) : branch.operands[1];
    const std::optional<Opcode> opposite = opposite_of(test);
    if (!opposite) return;
    const auto [x_bounds, y_bounds] = bounds_if_true(is_true ? test : *opposite, range_of(x), range_of(y));
    narrow(x, x_bounds);
    narrow(y, y_bounds);
}

void KnownValues::go_back_to(std::size_t mark) {
    for (; earlier_facts_.size() > mark; earlier_facts_.pop_back())
        facts_[earlier_facts_.back().first] = earlier_facts_.back().second;
}

}  // namespace rcma::optimiser
