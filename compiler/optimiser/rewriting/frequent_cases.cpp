// A balanced tree of tests is best if all cases are equally likely. Where training has shown otherwise, the
// most frequent cases get tests of their own before the tree:   ifFalse e != c goto Case

#include <fmt/core.h>

#include <algorithm>

#include "compiler/optimiser/rewriting/walks.hpp"

namespace rcma::optimiser {
namespace {

using Case = std::pair<Cell, CaseCount>;

// The block ends with the switch's first test. That moves on to a new block, which this gives.
Block& test_first(Rewriter& rewriter, Block& block, Cell value, Block& target, std::string share) {
    Block& rest = rewriter.code.new_block(-1);
    rest.exit = block.exit;
    const Operand constant = Operand::constant(value);
    rewriter.apply({Rule::frequent_case, {{&block, &block.exit}, {&rest}}, constant, std::move(share)}, [&] {
        block.exit.opcode = Opcode::neq;
        block.exit.operands[1] = constant;
        block.exit.targets = {&target, &rest};
        rewriter.code.insert(rest, &block);
    });
    return rest;
}

void reorder(Rewriter& rewriter, Block& first_test, const SwitchCount& seen,
             const std::map<Address, Block*>& block_at) {
    std::vector<Case> cases(seen.cases.begin(), seen.cases.end());
    std::stable_sort(cases.begin(), cases.end(),
                     [](const Case& a, const Case& b) { return a.second.runs > b.second.runs; });
    StepCount other_runs = seen.runs;
    Block* block = &first_test;
    for (const auto& [value, count] : cases) {
        // The new test saves this case the tree, and costs each less frequent one a test more.
        other_runs -= count.runs;
        if (count.runs * (count.tests - 1) <= other_runs) return;
        // A case whose statements have no code has become a second label of the next block.
        const auto target = block_at.lower_bound(count.target);
        RCMA_ASSERT(target != block_at.end(), "a switch leads to the start of a block");
        block = &test_first(rewriter, *block, value, *target->second,
                            fmt::format("{} of {}", count.runs, seen.runs));
    }
}

}  // namespace

void test_frequent_cases_first(Rewriter& rewriter, const Profile& profile) {
    if (!rewriter.may(Pass::profile) || profile.empty()) return;
    const std::vector<Block*>& blocks = rewriter.code.blocks();
    std::map<Address, Block*> block_at;
    for (Block* block : blocks) block_at[block->address] = block;
    for (Block* block : blocks) {
        const auto found = profile.find(block->exit.origin.instruction);
        if (found != profile.end() && block->exit.kind == Exit::Kind::branches)
            reorder(rewriter, *block, found->second, block_at);
    }
}

}  // namespace rcma::optimiser
