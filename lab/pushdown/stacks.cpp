#include "lab/pushdown/stacks.hpp"

#include <algorithm>

namespace rcma::lab {

int Stacks::pushed(int stack, int state) {
    const auto [found, is_new] =
        numbers_.try_emplace(paired_key(stack, state), static_cast<int>(cells_.size()));
    if (is_new) cells_.push_back({state, stack, height(stack) + 1});
    return found->second;
}

std::optional<int> Stacks::popped(int stack, const StackWord& top) const {
    for (auto state = top.rbegin(); state != top.rend(); ++state, stack = below(stack)) {
        if (cells_[stack].state != *state) return std::nullopt;
    }
    return stack;
}

StackWord Stacks::topmost(int stack, std::size_t count) const {
    StackWord states(std::min(count, height(stack)));
    for (auto state = states.rbegin(); state != states.rend(); ++state, stack = below(stack))
        *state = top(stack);
    return states;
}

}  // namespace rcma::lab
