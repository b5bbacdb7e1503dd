#include "compiler/optimiser/lowering/live_ranges.hpp"

#include <algorithm>

#include "compiler/optimiser/analysis/liveness.hpp"

namespace rcma::optimiser {
namespace {

bool spans_one_of(const std::vector<int>& calls, const std::vector<Interval>& intervals) {
    return std::any_of(intervals.begin(), intervals.end(), [&](Interval interval) {
        const auto [first, end] = calls_within(interval, calls);
        return first < end;
    });
}

}  // namespace

std::pair<int, int> calls_within(Interval interval, const std::vector<int>& calls) {
    const auto count_before = [&](int number) {
        return static_cast<int>(std::lower_bound(calls.begin(), calls.end(), number) - calls.begin());
    };
    return {count_before(first_reader_from(interval.begin)), count_before(interval.end / 2)};
}

// It goes through the code backward. The last read of a value opens an interval, and its assignment closes
// it.
LiveRanges::LiveRanges(const Procedure& code) : intervals_(code.names.size()) {
    const Liveness liveness(code);
    const std::vector<Block*>& blocks = code.blocks();
    for (const Block* block : blocks) operation_count_ += static_cast<int>(block->operations.size()) + 1;

    constexpr int closed = -1;
    std::vector<int> open_until(code.names.size(), closed);
    int number = operation_count_;
    const auto visit = [&](const Operation& operation) {
        const int time = 2 * --number;
        if (operation.opcode == Opcode::call) calls_.push_back(number);
        if (operation.may_overwrite_registers()) overwriting_calls_.push_back(number);
        if (operation.result != no_name) {
            // A value that nothing reads still needs a register to be written to.
            add(operation.result, {time + 1, std::max(open_until[operation.result], time + 2)});
            open_until[operation.result] = closed;
        }
        for (const Operand& operand : operation.operands) {
            if (operand.is_name() && open_until[operand.name] == closed) open_until[operand.name] = time + 1;
        }
    };
    for (auto each = blocks.rbegin(); each != blocks.rend(); ++each) {
        const Block& block = **each;
        for (const Name name : liveness.at_end_of(block)) open_until[name] = 2 * number;
        visit(block.exit);
        std::for_each(block.operations.rbegin(), block.operations.rend(), visit);
        for (const Name name : liveness.at_start_of(block)) {
            add(name, {2 * number, open_until[name]});
            open_until[name] = closed;
        }
    }

    std::reverse(calls_.begin(), calls_.end());
    std::reverse(overwriting_calls_.begin(), overwriting_calls_.end());
    for (Name name = 0; name < std::ssize(intervals_); ++name) {
        std::reverse(intervals_[name].begin(), intervals_[name].end());
        if (code.names[name].kind == NameInfo::Kind::pinned) intervals_[name] = {{0, 2 * operation_count_}};
    }
}

void LiveRanges::add(Name name, Interval interval) {
    RCMA_ASSERT(interval.begin < interval.end, "the walk and the analysis agree on what is live");
    std::vector<Interval>& later = intervals_[name];
    if (!later.empty() && later.back().begin == interval.end) {
        later.back().begin = interval.begin;
    } else {
        later.push_back(interval);
    }
}

bool LiveRanges::lasts_through_a_call(Name name) const {
    return spans_one_of(calls_, of(name));
}

bool LiveRanges::may_be_overwritten(Name name) const {
    return spans_one_of(overwriting_calls_, of(name));
}

}  // namespace rcma::optimiser
