#include "compiler/optimiser/tac/tidying.hpp"

#include <algorithm>

namespace rcma::optimiser {
namespace {

// Such a block has only served to bring a truth value or a table's index to a test.
bool is_scaffolding(const Procedure& code, const Block& block) {
    const auto sets_temporary = [&](const Operation& operation) {
        return operation.is_copy() && code.names[operation.result].is_temporary();
    };
    using debug::Template;
    const bool is_statement = code.stems_from(block.exit, Template::break_jump) ||
                              code.stems_from(block.exit, Template::continue_jump) ||
                              code.stems_from(block.exit, Template::goto_jump);
    return block.was_reachable && !is_statement && block.exit.kind != Exit::Kind::returns &&
           block.exit.kind != Exit::Kind::ends &&
           std::all_of(block.operations.begin(), block.operations.end(), sets_temporary);
}

void drop_bypassed_blocks(Procedure& code) {
    std::vector<Block*> waiting = code.blocks();
    std::vector<int> ways_into(waiting.size());
    for (const Block* block : waiting) {
        for (const Block* target : block->exit.targets) ++ways_into[target->index];
    }
    while (!waiting.empty()) {
        Block* block = waiting.back();
        waiting.pop_back();
        if (block->index == 0 || block->is_removed || ways_into[block->index] > 0 ||
            !is_scaffolding(code, *block))
            continue;
        code.remove(*block);
        for (Block* target : block->exit.targets) {
            if (--ways_into[target->index] == 0) waiting.push_back(target);
        }
    }
}

// A block without a single line is only a second label for the next.
void skip_blank_blocks(Procedure& code) {
    const std::vector<Block*>& blocks = code.blocks();
    std::vector<Block*> stands_for = blocks;
    for (auto block = blocks.rbegin(); block + 1 != blocks.rend(); ++block) {
        if ((*block)->is_empty() && (*block)->exit.kind == Exit::Kind::falls && !(*block)->ends_with_jump())
            stands_for[(*block)->index] = stands_for[(*block)->next->index];
    }
    for (Block* block : blocks) {
        for (Block*& target : block->exit.targets) target = stands_for[target->index];
        if (stands_for[block->index] != block) code.remove(*block);
    }
}

void join_blocks(Procedure& code) {
    for (Block* block = &code.entry(); block != nullptr; block = block->next) {
        while (block->exit.kind == Exit::Kind::falls && !block->ends_with_jump() &&
               block->next->predecessors.size() == 1) {
            Block& next = *block->next;
            std::move(next.operations.begin(), next.operations.end(), std::back_inserter(block->operations));
            block->exit = std::move(next.exit);
            code.remove(next);
        }
    }
}

}  // namespace

void tidy_blocks(Procedure& code) {
    for (const auto step : {drop_bypassed_blocks, skip_blank_blocks, join_blocks}) {
        step(code);
        if (code.has_new_order()) code.refresh();
    }
}

}  // namespace rcma::optimiser
