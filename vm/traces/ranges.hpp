// Between which bounds each slot of a trace is known to lie. A guard that they decide is left out: once `i`
// has been checked as an index of an array, `i + 1` cannot overflow.
#pragma once

#include <algorithm>

#include "vm/traces/trace.hpp"

namespace rcma::traces {

// It says that `x opcode y` gives `truth`.
struct Condition {
    Opcode opcode = Opcode::neq;
    Value x;
    Value y;
    bool truth = true;

    // A comparison of signed integers has an opposite instruction, so its `truth` always stays true.
    Condition negated() const;
    bool operator==(const Condition&) const = default;
};

class Ranges {
public:
    // Slots are numbered in the order in which they are added.
    void add_slot(Range range) { ranges_.push_back(range); }

    Range of(Value value) const;
    // Gives the constant if the value can be only one number, and otherwise the value itself.
    Value resolved(Value value) const;
    // Gives the range of `x opcode y`.
    Range of_result(Opcode opcode, Value x, Value y) const;
    // Whether the true value of this sum, difference or product is sure to fit its type.
    bool is_exact(Opcode opcode, Value x, Value y) const;
    bool proves(const Condition& condition) const;

    void narrow(Value value, Range range);
    void learn(const Condition& condition);
    // Forgets what was learnt since `earlier` was copied. Slots that are newer stay as they are.
    void go_back_to(const Ranges& earlier) {
        std::copy(earlier.ranges_.begin(), earlier.ranges_.end(), ranges_.begin());
    }

private:
    std::vector<Range> ranges_;
};

}  // namespace rcma::traces
