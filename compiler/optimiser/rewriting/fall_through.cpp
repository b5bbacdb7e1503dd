// Saves jumps by letting the code fall from one block into the next.

#include <algorithm>

#include "compiler/optimiser/rewriting/walks.hpp"

namespace rcma::optimiser {
namespace {

// goto A … A: goto B   becomes   goto B
void skip_jumps(Rewriter& rewriter, Block& block) {
    std::vector<Block*>& targets = block.exit.targets;
    std::vector<Block*> shortened = targets;
    std::transform(targets.begin(), targets.end(), shortened.begin(), beyond_jumps);
    const auto [old_target, new_target] = std::mismatch(targets.begin(), targets.end(), shortened.begin());
    if (old_target == targets.end()) return;
    rewriter.apply({Rule::jump_to_jump, {{&block, &block.exit}}, *old_target, *new_target},
                   [&] { targets = shortened; });
}

}  // namespace

// The walk goes backward, so that a chain of jumps forward is followed only once.
void shorten_jumps(Rewriter& rewriter) {
    if (!rewriter.may(Pass::fall_through)) return;
    const std::vector<Block*>& blocks = rewriter.code.blocks();
    for (auto each = blocks.rbegin(); each != blocks.rend(); ++each) {
        Block& block = **each;
        Exit& exit = block.exit;
        skip_jumps(rewriter, block);
        if (exit.kind != Exit::Kind::jumps || exit.targets[0] != block.next) continue;
        rewriter.apply({Rule::jump_to_next, {{&block, &exit}}, block.next},
                       [&] { exit.kind = Exit::Kind::falls; });
    }
}

// ifFalse a < b goto A; goto B; A:   becomes   ifFalse a >= b goto B; A:
void let_branches_fall_through(Rewriter& rewriter) {
    if (!rewriter.may(Pass::fall_through)) return;
    for (Block* block : rewriter.code.blocks()) {
        Exit& exit = block->exit;
        if (!exit.can_be_negated() || exit.if_false() != block->next || exit.if_true() == block->next)
            continue;
        rewriter.apply({Rule::negated_test, {{block, &exit}}, block->next}, [&] { exit.negate(); });
    }
}

}  // namespace rcma::optimiser
