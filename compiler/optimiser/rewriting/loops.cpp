// A loop with its test at the top takes two jumps in each round, and with it at the bottom only one:
//
//     A:  ifFalse i < n goto B                 goto A
//         body                             C:  body
//         goto A                           A:  ifFalse i >= n goto C
//     B:                                   B:

#include <algorithm>
#include <map>
#include <utility>

#include "compiler/optimiser/rewriting/walks.hpp"

namespace rcma::optimiser {
namespace {

// Gives the last block, from `first` on, that ends no later than the literal code's address `end`.
Block* last_block_until(Block* first, Address end) {
    Block* last = first;
    while (last->next != nullptr && last->next->exit.origin.place <= end) last = last->next;
    return last;
}

void move_test(Rewriter& rewriter, Block& top, const SourceLoop& loop) {
    Block* last_test = last_block_until(&top, loop.test);
    Block* bottom = last_block_until(last_test, loop.back);
    Exit& test = last_test->exit;
    // The machine jumps only if a test is false, so this pays only where the test has an opposite.
    const bool is_loop = !top.predecessors.empty() && top.predecessors.back()->index > last_test->index;
    if (!is_loop || test.origin.place > loop.test || bottom == last_test || !test.can_be_negated() ||
        test.if_true() != last_test->next)
        return;

    std::vector<Block*> moved;
    for (Block* block = &top; block != last_test->next; block = block->next) moved.push_back(block);
    const Site entry = Site::exit_of(*top.previous);
    const Site back = Site::exit_of(*bottom);
    const Application application{
        .rule = Rule::test_at_bottom,
        .sites = {entry, Site::label_of(top), Site::exit_of(*last_test), Site::gap(), back},
        .span = rewriter.code.literal.debug.span_at(loop.test),
        .sites_after = {entry, Site::label_of(*last_test->next), Site::gap(), back, Site::label_of(top),
                        Site::exit_of(*last_test)}};
    rewriter.apply(application, [&] {
        if (bottom->exit.kind == Exit::Kind::jumps && bottom->exit.targets[0] == &top)
            bottom->exit.kind = Exit::Kind::falls;
        Block* previous = bottom;
        for (Block* block : moved) {
            rewriter.code.remove(*block);
            rewriter.code.insert(*block, std::exchange(previous, block));
            for_each_operation(*block, [&](Operation& operation) { operation.origin.place = loop.back; });
        }
        test.negate();
    });
}

}  // namespace

void move_tests_to_bottom(Rewriter& rewriter) {
    if (!rewriter.may(Pass::loops)) return;
    std::map<Address, SourceLoop> loop_at;
    for (const SourceLoop& loop : rewriter.code.loops) loop_at[loop.begin] = loop;
    for (Block* block : rewriter.code.blocks()) {
        const auto found = loop_at.find(block->address);
        if (found != loop_at.end() && block != &rewriter.code.entry())
            move_test(rewriter, *block, found->second);
    }
}

}  // namespace rcma::optimiser
