// Walks through the right automaton and the answer's side by side, from their start states and in the order
// of the construction. That tells which state is which, whatever their names, and finds the first mistake.
#pragma once

#include "lab/marking/bottom_up/lr_state_looks.hpp"

namespace rcma::lab {

// The part of an answer that makes its parser go wrong.
struct LrFault {
    int state = 0;
    std::optional<Symbol> symbol;  // Without one, it is about the whole state.
    bool is_in_table = false;
};

struct LrComparison {
    std::optional<Mistake> mistake;  // It has no witness yet.
    std::optional<LrFault> fault;
    std::size_t distance = 0;
    int start = 0;
    std::vector<std::optional<int>> stated_of;          // This is by right state.
    std::vector<std::optional<LrStateIndex>> right_of;  // This is by the answer's.
};

// The answer must describe states.
LrComparison compare_by_walk(const LrTable& table, const LrAnswer& answer, LrItemStyle style,
                             const LrStateLooks& looks);

}  // namespace rcma::lab
