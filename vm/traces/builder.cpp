#include "vm/traces/builder.hpp"

#include <algorithm>

#include "vm/traces/assignments.hpp"
#include "vm/traces/merging.hpp"
#include "vm/traces/pruning.hpp"

namespace rcma::traces {

Builder::Builder(Address head, Context& context, Cell store_size)
    : context_(context), store_size_(store_size), trace_{.head = head} {}

// Slots and locations.

Slot Builder::add_slot(Cell* place, Range range) {
    trace_.slots.push_back(place);
    ranges_.add_slot(range);
    return static_cast<Slot>(trace_.slots.size() - 1);
}

Builder::Location& Builder::location_of(const Cell& place) {
    for (Location& location : locations_) {
        if (location.place == &place) return location;
    }
    Cell* const writable = const_cast<Cell*>(&place);
    const Value first{add_slot(writable, {})};
    return locations_.emplace_back(Location{writable, first, first});
}

Value Builder::read(const Cell& location) {
    return resolved(location_of(location).now);
}

void Builder::write(Cell& location, Value value) {
    location_of(location).now = value;
}

Value Builder::steps() {
    return compute(Opcode::addl, read(context_.horizon), read(context_.clock)) + length_;
}

// Appending operations.

void Builder::append(const Operation& operation) {
    (is_in_exit_ ? trace_.exits.back().operations : trace_.operations).push_back(operation);
}

Value Builder::define(Operation operation, Range range) {
    operation.result = add_slot(&trace_.data->results.emplace_back(), range);
    if (operation.action == Action::compute_exactly) {
        guard(operation);
    } else {
        append(operation);
    }
    return {operation.result};
}

// The step engine repeats all instructions since the exit, so that exit serves only until something changes.
void Builder::append_change(const Operation& operation) {
    append(operation);
    if (!is_in_exit_) hand_over_exit_.reset();
}

void Builder::blame(Address address, bool is_guess) {
    blamed_ = {.head = trace_.head, .address = address, .is_guess = is_guess};
}

void Builder::guard(Operation operation) {
    RCMA_ASSERT(hand_over_exit_ && !is_in_exit_, "an instruction's guards come before its changes");
    HandOver& hand_over = trace_.data->hand_overs.emplace_back(blamed_);
    hand_over.steps = length_ + 1 - trace_.exits[*hand_over_exit_].steps;
    operation.exit = *hand_over_exit_;
    operation.hand_over = &hand_over;
    append(operation);
}

// Arithmetic.

const Operation* Builder::definition_of(Value value) const {
    if (value.is_constant()) return nullptr;
    const auto found = std::find_if(trace_.operations.rbegin(), trace_.operations.rend(),
                                    [&](const Operation& each) { return each.result == value.slot; });
    return found != trace_.operations.rend() && found->action == Action::compute ? &*found : nullptr;
}

std::optional<Value> Builder::find_result(Opcode opcode, Value x, Value y) const {
    for (const Operation& each : trace_.operations) {
        const bool computes = each.action == Action::compute || each.action == Action::compute_exactly;
        if (computes && each.opcode == opcode && each.x == x && each.y == y) return Value{each.result};
    }
    return std::nullopt;
}

// Only the slots go into the operation. So `a[i]` and `a[i + 1]` share it, and differ in their offsets.
Value Builder::sum_or_difference(Opcode opcode, Value x, Value y) {
    const Cell offset = rcma::compute(opcode, x.offset, y.offset);
    x.offset = y.offset = 0;
    if (y.is_constant()) return x + offset;
    if (opcode == Opcode::addl && x.is_constant()) return y + offset;
    if (opcode == Opcode::subl) {
        if (x == y) return constant(offset);
        const Operation* sum = definition_of(x);
        if (sum != nullptr && sum->opcode == Opcode::addl && sum->x == y) return sum->y + offset;
    }
    if (const std::optional<Value> known = find_result(opcode, x, y)) return *known + offset;
    return define({.opcode = opcode, .x = x, .y = y}, ranges_.of_result(opcode, x, y)) + offset;
}

std::optional<Value> Builder::simplify(Opcode opcode, Value x, Value y) {
    if (x.is_constant() && y.is_constant() && !divides_by_zero(opcode, y.offset))
        return constant(rcma::compute(opcode, x.offset, y.offset));
    if (opcode == Opcode::addl || opcode == Opcode::subl) return sum_or_difference(opcode, x, y);
    if ((opcode == Opcode::add || opcode == Opcode::sub) && ranges_.is_exact(opcode, x, y))
        return sum_or_difference(opcode == Opcode::add ? Opcode::addl : Opcode::subl, x, y);
    if (info(opcode).shape == Shape::narrow && range_of(x).is_within(ranges_.of_result(opcode, x, y)))
        return x;
    return find_result(opcode, x, y);
}

Value Builder::compute(Opcode opcode, Value x, Value y) {
    x = resolved(x);
    y = resolved(y);
    if (const std::optional<Value> simpler = simplify(opcode, x, y)) return resolved(*simpler);
    return define({.opcode = opcode, .x = x, .y = y}, ranges_.of_result(opcode, x, y));
}

// The result stays in its slot, where compute() will find it.
void Builder::require_exact(Opcode opcode, Value x, Value y) {
    x = resolved(x);
    y = resolved(y);
    if (ranges_.is_exact(opcode, x, y)) return;
    define({.action = Action::compute_exactly, .opcode = opcode, .x = x, .y = y},
           ranges_.of_result(opcode, x, y));
}

// Conditions.

bool Builder::is_known(const Condition& condition) const {
    return ranges_.proves(condition) || std::find(known_conditions_.begin(), known_conditions_.end(),
                                                  condition) != known_conditions_.end();
}

void Builder::learn(const Condition& condition) {
    ranges_.learn(condition);
    known_conditions_.push_back(condition);
}

void Builder::require(Condition condition) {
    condition.x = resolved(condition.x);
    condition.y = resolved(condition.y);
    if (is_known(condition)) return;
    guard({.action = Action::require,
           .opcode = condition.opcode,
           .truth = condition.truth,
           .x = condition.x,
           .y = condition.y});
    learn(condition);
}

// As an unsigned number a negative one is huge, so one comparison tests both ends.
void Builder::require_within(Value value, Value first, Value count) {
    require({Opcode::leu, compute(Opcode::subl, value, first), count});
}

void Builder::require_cells(Value first, Cell count) {
    require_within(first, constant(1), constant(std::max<Cell>(store_size_ - count, 0)));
}

// Gives the condition that the value is not 0.
Condition Builder::condition_of(Value value) const {
    const Operation* definition = value.offset == 0 ? definition_of(value) : nullptr;
    if (definition == nullptr || info(definition->opcode).computation != Computation::truth)
        return {Opcode::neq, value, constant(0)};
    if (definition->opcode == Opcode::logical_not) return condition_of(definition->x).negated();
    return {definition->opcode, resolved(definition->x), resolved(definition->y)};
}

// Each side knows what the comparison has given, so it is seldom computed as a number.
void Builder::branch(Value value, bool goes_on_if_zero, const std::function<int()>& add) {
    value = resolved(value);
    const Condition is_set{Opcode::neq, value, constant(0)};
    const Condition on_value = goes_on_if_zero ? is_set.negated() : is_set;
    const Condition condition = goes_on_if_zero ? condition_of(value).negated() : condition_of(value);
    if (!is_known(condition)) {
        const Ranges before = ranges_;
        ranges_.learn(on_value.negated());
        const int exit = add();
        ranges_.go_back_to(before);
        append({.action = Action::require,
                .opcode = condition.opcode,
                .truth = condition.truth,
                .x = condition.x,
                .y = condition.y,
                .exit = exit});
        learn(condition);
    }
    ranges_.learn(on_value);
}

// Memory.

Value Builder::load(Value address) {
    address = resolved(address);
    require_cells(address);
    if (const std::optional<Value> known = known_cells_.find(address)) return resolved(*known);
    const Value value = define({.action = Action::load, .x = address}, {});
    known_cells_.add(address, value);
    return value;
}

void Builder::store(Value first, const std::vector<Value>& values) {
    if (values.empty()) return;
    require_cells(first, std::ssize(values));
    first = resolved(first);
    forget_cells({first, std::ssize(values)});
    for (Cell number = 0; number < std::ssize(values); ++number) {
        append_change({.action = Action::store, .x = first + number, .y = resolved(values[number])});
        known_cells_.add(first + number, values[number]);
    }
}

Value Builder::read_byte(const void* bytes, Value index) {
    return define({.action = Action::read_byte, .x = resolved(index), .data = const_cast<void*>(bytes)},
                  Range::of<std::uint8_t>());
}

void Builder::write_byte(void* bytes, Value index, Value value, int shift) {
    append_change({.action = Action::write_bytes,
                   .shift = static_cast<std::uint8_t>(shift),
                   .x = resolved(index),
                   .y = resolved(value),
                   .data = bytes});
}

// Exits.

int Builder::add_exit(Value pc, const std::function<void()>& fill,
                      const std::function<bool(const Cell*)>& is_needed) {
    trace_.exits.push_back({.steps = length_});
    is_in_exit_ = true;
    fill();
    trace_.exits.back().pc = write_locations(resolved(pc), is_needed);
    is_in_exit_ = false;
    return static_cast<int>(trace_.exits.size() - 1);
}

void Builder::write_all(const std::function<void()>& fill) {
    fill();
    write_locations({}, [](const Cell* /*location*/) { return true; });
}

void Builder::forget_all() {
    locations_.clear();
    known_cells_.clear();
    hand_over_exit_.reset();
}

// Gives `pc` in a form that the writes leave alone.
Value Builder::write_locations(Value pc, const std::function<bool(const Cell*)>& is_needed) {
    std::vector<Assignment<Slot, Value>> assignments;
    for (const Location& location : locations_) {
        if (location.now == location.first || !is_needed(location.place)) continue;
        const Value value = resolved(location.now);
        if (value != resolved(location.first))
            assignments.push_back({location.first.slot, value.slot, value});
    }
    const auto put_aside = [&](Value value) { return define({.opcode = Opcode::move, .x = value}, {}); };
    const auto overwrites_pc = [&](const Assignment<Slot, Value>& each) { return each.target == pc.slot; };
    if (std::any_of(assignments.begin(), assignments.end(), overwrites_pc)) pc = put_aside(pc);
    assign_at_once(assignments, put_aside,
                   [&](Slot target, Value value) { write_field(*trace_.slots[target], value); });
    return pc;
}

Trace Builder::finish() {
    prune(trace_);
    merge_byte_writes(trace_.operations);
    for (Exit& exit : trace_.exits) merge_byte_writes(exit.operations);
    return std::move(trace_);
}

}  // namespace rcma::traces
