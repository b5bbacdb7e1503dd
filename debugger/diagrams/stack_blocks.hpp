// What the stack picture shows, before it has any geometry: one block per activation, and for each
// cell what it is.
#pragma once

#include "debugger/diagrams/diagram.hpp"
#include "debugger/diagrams/value_box.hpp"

namespace rcma {

struct StackRow {
    std::optional<ShownValue> value;  // A row that stands for folded cells has none.
    std::string label;
    bool is_old_fp = false;
    std::optional<Cell> fold;  // A click on the row opens or folds the cells from this address on.
    Push push;                 // A variable's own cell has not been pushed.
    const debug::Variable* variable = nullptr;  // The cell, or the register that it saves, is its home.
};

struct StackBlock {
    enum class Kind {
        frame,
        being_built,  // `mark` has run, but `call` has not.
        folded,       // It stands for several calls, and has no rows.
    };

    Kind kind = Kind::frame;
    int depth = 0;
    std::vector<std::string> titles;  // These are ways to say the same, the longest first.
    std::vector<StackRow> rows;       // The lowest address comes first.
};

// The outermost call comes first. In a deep recursion the calls in the middle are folded into one block.
std::vector<StackBlock> stack_blocks(const RunView& run, int selected_depth = -1,
                                     const OpenedArrays& opened = {});
// The same with every call and every cell, for a stack of a few hundred cells at most.
std::vector<StackBlock> unfolded_stack_blocks(const RunView& run);

}  // namespace rcma
