// Marks an answer's list of conflicts: in which states they are, on which terminals, and of which sort.
#pragma once

#include "lab/marking/bottom_up/lr_walk.hpp"

namespace rcma::lab {

// With a walk, that tells which state is which. Otherwise the items under a conflict do, or else the states
// have the lab's own names.
Marking mark_lr_conflicts(const SharedLrTable& table, const LrPartReader& parts, const LrAnswer& answer,
                          const LrComparison* walked);

// The entry has that sort of conflict. With a shift and two reductions it has both.
bool has_conflict_of_sort(const LrEntry& entry, bool has_shift);
// Says why the entry does not have it.
std::string no_conflict_reason(const LrTable& table, const NamedLrState& state, int column, bool has_shift);

}  // namespace rcma::lab
