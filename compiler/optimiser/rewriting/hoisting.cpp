// The machine has no constant operands, so `i = i + 1` takes a `loadc` in each round of a loop. This gives
// the constant a temporary of its own, which is loaded once, before the loop.
//
// A loop that calls compiled code is left alone. Its temporaries would be saved at each call, and a deep
// recursion could then need more stack than the literal code does.

#include <algorithm>

#include "compiler/optimiser/analysis/dominators.hpp"
#include "compiler/optimiser/rewriting/walks.hpp"
#include "compiler/optimiser/tac/effort.hpp"

namespace rcma::optimiser {
namespace {

// Each takes a register, and a loop that seldom runs pays for all of them.
constexpr std::size_t max_constants_of_loop = 16;

class Hoister {
public:
    explicit Hoister(Rewriter& rewriter)
        : rewriter_(rewriter),
          code_(rewriter.code),
          blocks_(code_.blocks()),
          dominators_(code_),
          effort_(code_) {}

    // An outer loop comes first, so a constant leaves as many loops as it can.
    void hoist_all() {
        for (Block* block : blocks_) {
            const std::vector<Block*> loop = loop_at(*block);
            if (!loop.empty()) hoist(loop);
        }
    }

private:
    struct Hoisted {
        Operand constant;
        std::vector<Site> sites;
        std::vector<Operand*> uses;
    };

    // A loop reaches from its head to the last block that jumps back there. It is empty if the block is no
    // head, if a goto leads into its middle, or if it calls compiled code.
    std::vector<Block*> loop_at(const Block& head) {
        const Block* last = head.predecessors.empty() ? nullptr : head.predecessors.back();
        if (last == nullptr || last->index < head.index) return {};
        std::vector<Block*> loop;
        for (Block* block : std::span(blocks_).subspan(head.index, last->index - head.index + 1)) {
            effort_.spend();
            if (!dominators_.is_reachable(*block)) continue;
            const auto calls = [&](const Operation& each) { return each.may_overwrite_registers(); };
            if (!dominators_.dominates(head, *block) ||
                std::any_of(block->operations.begin(), block->operations.end(), calls))
                return {};
            loop.push_back(block);
        }
        return loop;
    }

    static std::vector<Hoisted> constants_in(const std::vector<Block*>& loop) {
        std::vector<Hoisted> found;
        const auto add = [&](Site site, Operand& operand) {
            auto entry = std::find_if(found.begin(), found.end(),
                                      [&](const Hoisted& each) { return each.constant == operand; });
            if (entry == found.end() && found.size() == max_constants_of_loop) return;
            if (entry == found.end()) entry = found.insert(entry, {operand});
            if (entry->sites.empty() || entry->sites.back().operation != site.operation)
                entry->sites.push_back(site);
            entry->uses.push_back(&operand);
        };
        for (Block* block : loop) {
            for_each_operation(*block, [&](Operation& operation) {
                // A constant that is only copied, passed or returned is loaded where it is wanted anyway.
                if (operation.is_copy()) return;
                const std::size_t count = operation.opcode == Opcode::call ? 1 : operation.operands.size();
                for (Operand& operand : std::span(operation.operands).first(count)) {
                    if (!operand.is_name()) add({block, &operation}, operand);
                }
            });
        }
        return found;
    }

    // Puts an empty block before the head, and leads all ways from outside the loop through it. It counts as
    // a part of the statement before, so that stepping by line does not stop at the loop twice.
    Block& add_block_before(Block& head) {
        Block& before = code_.new_block(-1);
        const Origin& first = head.operations.empty() ? head.exit.origin : head.operations[0].origin;
        const Origin& earlier = head.previous->exit.origin;
        before.exit.origin = {first.instruction, earlier.statement, head.address};
        before.exit.become(Exit::Kind::falls, &head);
        for (Block* predecessor : head.predecessors) {
            std::vector<Block*>& targets = predecessor->exit.targets;
            if (predecessor->index < head.index) std::replace(targets.begin(), targets.end(), &head, &before);
        }
        code_.insert(before, head.previous);
        return before;
    }

    void hoist(const std::vector<Block*>& loop) {
        std::vector<Hoisted> constants = constants_in(loop);
        if (constants.empty()) return;
        Block& before = add_block_before(*loop[0]);
        for (Hoisted& each : constants) {
            Operation& load = before.operations.emplace_back(Operation{.result = code_.add_name({}),
                                                                       .operands = {each.constant},
                                                                       .origin = before.exit.origin,
                                                                       .is_removed = true});
            each.sites.insert(each.sites.begin(), {&before, &load});
            rewriter_.apply({Rule::hoisted_constant, each.sites, each.constant}, [&] {
                load.is_removed = false;
                for (Operand* use : each.uses) *use = Operand::of(load.result);
            });
        }
    }

    Rewriter& rewriter_;
    Procedure& code_;
    const std::vector<Block*>& blocks_;
    const Dominators dominators_;
    Effort effort_;
};

}  // namespace

void hoist_constants(Rewriter& rewriter) {
    if (!rewriter.may(Pass::hoist)) return;
    Hoister(rewriter).hoist_all();
}

}  // namespace rcma::optimiser
