#include "vm/traces/pruning.hpp"

#include <algorithm>

namespace rcma::traces {
namespace {

void mark_as_used(Value value, std::vector<bool>& is_used) {
    if (!value.is_constant()) is_used[value.slot] = true;
}

// Going backward, it has seen every use of a result by the time that it comes to its operation.
void drop_unused_results(std::vector<Operation>& operations, std::vector<bool>& is_used) {
    std::vector<Operation> kept;
    for (auto each = operations.rbegin(); each != operations.rend(); ++each) {
        if (each->result != no_slot && !each->is_guard() && !is_used[each->result]) continue;
        mark_as_used(each->x, is_used);
        mark_as_used(each->y, is_used);
        kept.push_back(*each);
    }
    operations.assign(kept.rbegin(), kept.rend());
}

void drop_unused_exits(Trace& trace) {
    std::vector<int> new_numbers(trace.exits.size(), -1);
    std::vector<Exit> kept;
    for (Operation& operation : trace.operations) {
        if (!operation.is_guard()) continue;
        int& number = new_numbers[operation.exit];
        if (number < 0) {
            number = static_cast<int>(kept.size());
            kept.push_back(std::move(trace.exits[operation.exit]));
        }
        operation.exit = number;
    }
    RCMA_ASSERT(new_numbers.back() < 0, "the end of a trace has an exit of its own");
    kept.push_back(std::move(trace.exits.back()));
    trace.exits = std::move(kept);
}

}  // namespace

void prune(Trace& trace) {
    drop_unused_exits(trace);
    std::vector<bool> is_used(trace.slots.size());
    for (Exit& exit : trace.exits) {
        mark_as_used(exit.pc, is_used);
        drop_unused_results(exit.operations, is_used);
    }
    drop_unused_results(trace.operations, is_used);
}

}  // namespace rcma::traces
