// Where each name is live, on a line that runs along the code.
//
// The operations and exits are numbered in the order of the code. Number n reads its operands at the time 2n,
// and writes its result at 2n + 1. So `t2 = t1 + 1` can use one register for both, if t1 ends there.
#pragma once

#include "compiler/optimiser/tac/tac.hpp"

namespace rcma::optimiser {

// The times [begin, end).
struct Interval {
    int begin = 0;
    int end = 0;
};

constexpr int writing_time(int number) {
    return 2 * number + 1;
}

// Gives the number of the first operation that reads at that time or later.
constexpr int first_reader_from(int time) {
    return (time + 1) / 2;
}

// Gives those of the calls, by their numbers, that the interval lasts through: the indices [first, second).
std::pair<int, int> calls_within(Interval interval, const std::vector<int>& calls);

// The procedure must be expanded.
class LiveRanges {
public:
    explicit LiveRanges(const Procedure& code);

    // They are sorted, and lie apart.
    const std::vector<Interval>& of(Name name) const { return intervals_[name]; }
    int operation_count() const { return operation_count_; }

    // Gives the numbers of the calls, in order.
    const std::vector<int>& calls() const { return calls_; }
    bool lasts_through_a_call(Name name) const;
    // The same, but without the calls of host functions.
    bool may_be_overwritten(Name name) const;

private:
    void add(Name name, Interval interval);

    std::vector<std::vector<Interval>> intervals_;
    std::vector<int> calls_;
    std::vector<int> overwriting_calls_;
    int operation_count_ = 0;
};

}  // namespace rcma::optimiser
