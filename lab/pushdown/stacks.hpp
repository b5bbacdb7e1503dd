// The stacks of all branches of a run. They share what lies below their tops, so a step costs no more than
// its transition is long, and equal stacks have equal numbers.
#pragma once

#include <cstdint>
#include <unordered_map>

#include "lab/pushdown/pushdown_automaton.hpp"

namespace rcma::lab {

class Stacks {
public:
    static constexpr int empty = 0;

    int pushed(int stack, int state);
    // Gives what is left without `top`, if the stack ends in that.
    std::optional<int> popped(int stack, const StackWord& top) const;

    int top(int stack) const { return cells_[stack].state; }
    int below(int stack) const { return cells_[stack].below; }
    std::size_t height(int stack) const { return cells_[stack].height; }
    // Gives the `count` topmost states, or all if there are fewer.
    StackWord topmost(int stack, std::size_t count) const;

private:
    struct Cell {
        int state = -1;
        int below = empty;
        std::size_t height = 0;
    };

    std::vector<Cell> cells_{Cell{}};
    std::unordered_map<std::uint64_t, int> numbers_;
};

// Makes one key for a hash table of two numbers that are not negative.
inline std::uint64_t paired_key(int first, std::size_t second) {
    return static_cast<std::uint64_t>(second) << 32U | static_cast<std::uint32_t>(first);
}

}  // namespace rcma::lab
