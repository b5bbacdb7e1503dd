// Appends operations to a trace, and leaves out each one whose outcome is known already.
//
// It knows no instruction that does more than compute. The translator and the instruments say in its terms
// what an instruction does.
#pragma once

#include <functional>
#include <optional>

#include "vm/traces/known_cells.hpp"

namespace rcma::traces {

class Builder {
public:
    Builder(Address head, Context& context, Cell store_size);

    // A location is a number in the host's memory: mostly a register of the machine, SP or FP. Writing one
    // only notes its new value, for the exits. One that a helper fills must not be read before that helper.
    Value read(const Cell& location);
    void write(Cell& location, Value value);

    // The number of steps that the machine has taken at this point of the trace.
    Value steps();
    int length() const { return length_; }
    void count_step() { ++length_; }

    Value resolved(Value value) const { return ranges_.resolved(value); }
    const Ranges& ranges() const { return ranges_; }
    Range range_of(Value value) const { return ranges_.of(value); }
    void assume(Value value, Range range) { ranges_.narrow(value, range); }

    // The caller has ruled out a division by zero.
    Value compute(Opcode opcode, Value x, Value y = {});
    // Both of these guard their address, so no trace can reach outside S.
    Value load(Value address);
    void store(Value first, const std::vector<Value>& values);
    // A helper has written those cells.
    void forget_cells(Cells cells) { known_cells_.forget(cells, ranges_); }

    // These guards hand the instruction over to the step engine if what they ask for does not hold.
    void require(Condition condition);
    void require_within(Value value, Value first, Value count);
    void require_cells(Value first, Cell count = 1);
    void require_exact(Opcode opcode, Value x, Value y);
    template <typename Byte>
    void require_byte(const Byte* bytes, Value index, Byte least, Byte most) {
        static_assert(sizeof(Byte) == 1);
        guard({.action = Action::require_byte,
               .least = static_cast<std::uint8_t>(least),
               .most = static_cast<std::uint8_t>(most),
               .x = resolved(index),
               .data = const_cast<Byte*>(bytes)});
    }
    // The function takes two cells and gives a bool. Since the step engine may repeat its instruction, it may
    // write only to objects that were kept, unless write_all() has come just before.
    template <typename Function>
    void check(Function function, Value x = {}, Value y = {}) {
        guard({.action = Action::check, .x = resolved(x), .y = resolved(y), .data = helper_for(function)});
    }

    // These serve the instruments, which keep their knowledge outside the machine.
    Value read_byte(const void* bytes, Value index);
    void write_byte(void* bytes, Value index, Value value, int shift = 0);
    template <typename Function>
    void perform(Function function, Value x = {}, Value y = {}) {
        append_change(performing(function, x, y));
    }
    // Unlike perform(), this lets guards follow, since its function writes only to objects that were kept.
    template <typename Function>
    void fill_kept(Function function, Value x) {
        append(performing(function, x, {}));
    }
    // These two may write to anything in an exit or in write_all(), and elsewhere only to objects that were
    // kept.
    template <typename Field>
    void write_field(Field& field, Value value) {
        static_assert(sizeof(Field) == sizeof(Cell) || sizeof(Field) == sizeof(std::int32_t));
        const Action action = sizeof(Field) == sizeof(Cell) ? Action::write_cell : Action::write_bytes;
        append({.action = action, .width = sizeof(Field), .y = resolved(value), .data = &field});
    }
    template <typename Record>
    void copy_record(Record& target, const Record& source) {
        static_assert(sizeof(Record) == record_size);
        append({.action = Action::copy_record, .data = &target, .source = &source});
    }

    // Gives a copy of the object that lasts as long as the trace.
    template <typename Object>
    Object& keep(Object object) {
        const auto kept = std::make_shared<Object>(std::move(object));
        trace_.data->objects.push_back(kept);
        return *kept;
    }

    // Builds an exit to `pc`. First `fill` adds the instruments' operations. Then the locations get their
    // values, except those that `is_needed` rejects.
    int add_exit(Value pc, const std::function<void()>& fill,
                 const std::function<bool(const Cell*)>& is_needed);
    // This does the same in the middle of the trace, for a helper that looks at the machine. Whatever that
    // may change, forget_all() makes the trace read anew.
    void write_all(const std::function<void()>& fill);
    void forget_all();
    // The guards that follow hand over by that exit, which must show the state since the last change.
    void hand_over_by(int exit) { hand_over_exit_ = exit; }
    bool is_in_exit() const { return is_in_exit_; }
    bool can_hand_over() const { return hand_over_exit_.has_value(); }
    // The guards that follow belong to that instruction.
    void blame(Address address, bool is_guess);

    // The trace goes on where the value is 0, or where it is not. For the other case `add` builds an exit.
    void branch(Value value, bool goes_on_if_zero, const std::function<int()>& add);

    // The exit that was added last ends the trace.
    Trace finish();

private:
    struct Location {
        Cell* place;
        Value first;
        Value now;
    };

    template <typename Function>
    struct HelperOf : Helper {
        Function function;

        static bool call(Helper& self, Cell x, Cell y) { return static_cast<HelperOf&>(self).function(x, y); }
        static bool call_catching(Helper& self, Cell x, Cell y) noexcept {
            try {
                return call(self, x, y);
            } catch (...) {
                *self.failure = std::current_exception();
                return false;
            }
        }
    };

    template <typename Function>
    Helper* helper_for(Function function) {
        using Kept = HelperOf<Function>;
        return &keep(Kept{{Kept::call, Kept::call_catching, &context_.failure}, function});
    }

    template <typename Function>
    Operation performing(Function function, Value x, Value y) {
        const auto always = [function](Cell first, Cell second) { return function(first, second), true; };
        return {.action = Action::perform, .x = resolved(x), .y = resolved(y), .data = helper_for(always)};
    }

    Location& location_of(const Cell& place);
    Slot add_slot(Cell* place, Range range);
    void append(const Operation& operation);
    // Appends an operation that has a result, and gives that.
    Value define(Operation operation, Range range);
    // Appends an operation that the step engine must not repeat.
    void append_change(const Operation& operation);
    void guard(Operation operation);

    const Operation* definition_of(Value value) const;
    std::optional<Value> find_result(Opcode opcode, Value x, Value y) const;
    std::optional<Value> simplify(Opcode opcode, Value x, Value y);
    Value sum_or_difference(Opcode opcode, Value x, Value y);
    bool is_known(const Condition& condition) const;
    void learn(const Condition& condition);
    Condition condition_of(Value value) const;
    Value write_locations(Value pc, const std::function<bool(const Cell*)>& is_needed);

    Context& context_;
    Cell store_size_;
    Trace trace_;
    int length_ = 0;
    bool is_in_exit_ = false;
    std::optional<int> hand_over_exit_;
    HandOver blamed_;

    std::vector<Location> locations_;
    Ranges ranges_;
    std::vector<Condition> known_conditions_;
    KnownCells<Value> known_cells_;
};

}  // namespace rcma::traces
