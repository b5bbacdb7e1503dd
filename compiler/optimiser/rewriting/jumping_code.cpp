// The templates compute each condition as 0 or 1, and then test that. Jumping code goes straight to where the
// answer leads. For `if (a < b && c < d) s`:
//
//         t = a < b; ifFalse t goto A              ifFalse a < b goto End
//         t = c < d; ifFalse t goto A              ifFalse c < d goto End
//         t = 1                                    s
//     A:  ifFalse t goto End                  End:
//         s
//     End:
//
// Each way into A knows what t is. The walk goes backward, so that when it comes to a block, those that test
// its result have been dealt with.

#include <algorithm>

#include "compiler/optimiser/analysis/liveness.hpp"
#include "compiler/optimiser/rewriting/walks.hpp"
#include "compiler/optimiser/tac/leaves.hpp"

namespace rcma::optimiser {
namespace {

class JumpingWalk {
public:
    explicit JumpingWalk(Rewriter& rewriter) : rewriter_(rewriter), code_(rewriter.code), liveness_(code_) {}

    void visit(Block& block) {
        if (block.exit.has_one_way()) return shorten_way_with_constant(block);
        if (block.exit.kind != Exit::Kind::branches) return;
        do {
            if (block.exit.is_copy()) shorten_ways_of_branch(block);
        } while (take_in_test(block) || compare_with_zero(block));
    }

private:
    // Gives where a way goes on that comes to `target` with that value in `name`, or null if that is not
    // known. For a branch, 1 stands for any value that is not 0.
    static Block* beyond(Block* target, const Operand& name, Cell value, bool is_exact) {
        target = beyond_jumps(target);
        Exit& exit = target->exit;
        const bool is_test =
            exit.kind == Exit::Kind::branches || (exit.kind == Exit::Kind::indexes && is_exact);
        if (!is_test || !target->is_empty() || !exit.is_copy() || exit.operands[0] != name) return nullptr;
        Block* answer = exit.target_for(value);
        return answer != nullptr ? beyond_jumps(answer) : nullptr;
    }

    // t = 1; goto A   becomes   goto True
    void shorten_way_with_constant(Block& block) {
        Operation* last = block.last_operation();
        if (last == nullptr || !last->is_copy() || !last->operands[0].is_number()) return;
        const Operand name = Operand::of(last->result);
        Block* target = beyond(block.exit.targets[0], name, last->operands[0].number, /*is_exact=*/true);
        if (target == nullptr || target == block.exit.targets[0]) return;
        rewriter_.apply({Rule::known_answer, {{&block, last}, {&block, &block.exit}}, name, target}, [&] {
            block.exit.become(Exit::Kind::falls, target);
            last->is_removed = is_dead_after(block, name.name);
        });
    }

    // ifFalse t goto A   becomes   ifFalse t goto False
    void shorten_ways_of_branch(Block& block) {
        Exit& exit = block.exit;
        const Operand name = exit.operands[0];
        for (const Cell answer : {0, 1}) {
            Block*& way = exit.targets[answer];
            Block* target = beyond(way, name, answer, /*is_exact=*/answer == 0);
            if (target == nullptr || target == way) continue;
            rewriter_.apply({Rule::known_answer, {{&block, &exit}}, name, target}, [&] { way = target; });
        }
    }

    // t = a < b; ifFalse t   becomes   ifFalse a < b
    // t = !a; ifFalse t      becomes   ifFalse a, with the targets swapped
    bool take_in_test(Block& block) {
        Exit& exit = block.exit;
        Operation* last = block.last_operation();
        if (!exit.is_copy() || last == nullptr || exit.operands[0] != Operand::of(last->result)) return false;
        const bool negates = last->opcode == Opcode::logical_not;
        if ((!negates && !last->is_copy() && !is_comparison(*last)) || !is_dead_after(block, last->result))
            return false;
        rewriter_.apply({negates ? Rule::swapped_targets : Rule::test_in_branch,
                         {{&block, last}, {&block, &exit}},
                         negates ? last->operands[0] : exit.operands[0]},
                        [&] {
                            exit.opcode = negates ? Opcode::move : last->opcode;
                            exit.operands = last->operands;
                            exit.origin.instruction = last->origin.instruction;
                            last->is_removed = true;
                            if (negates) std::swap(exit.if_true(), exit.if_false());
                        });
        return true;
    }

    // ifFalse a != 0   becomes   ifFalse a
    // ifFalse a == 0   becomes   ifFalse a, with the targets swapped
    bool compare_with_zero(Block& block) {
        Exit& exit = block.exit;
        const bool negates = exit.opcode == Opcode::eq;
        if ((!negates && exit.opcode != Opcode::neq) || !exit.operands[1].is_number(0)) return false;
        rewriter_.apply(
            {negates ? Rule::swapped_targets : Rule::implied_zero, {{&block, &exit}}, exit.operands[0]}, [&] {
                exit.become_copy_of(exit.operands[0]);
                if (negates) std::swap(exit.if_true(), exit.if_false());
            });
        return true;
    }

    // Taking shortcuts makes no name live that was not, so the analysis stays on the safe side. But it is
    // asked only beyond the blocks that have been emptied, where it is also still exact.
    bool is_dead_after(const Block& block, Name name) const {
        if (!code_.names[name].is_temporary()) return false;
        return std::none_of(block.exit.targets.begin(), block.exit.targets.end(), [&](Block* target) {
            return liveness_.is_live_at_start_of(*beyond_jumps(target), name);
        });
    }

    Rewriter& rewriter_;
    Procedure& code_;
    const Liveness liveness_;
};

}  // namespace

void make_jumping_code(Rewriter& rewriter) {
    if (!rewriter.may(Pass::jumping)) return;
    JumpingWalk walk(rewriter);
    const std::vector<Block*>& blocks = rewriter.code.blocks();
    for (auto block = blocks.rbegin(); block != blocks.rend(); ++block) walk.visit(**block);
}

}  // namespace rcma::optimiser
