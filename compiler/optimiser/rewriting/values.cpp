// Propagates constants and copies, and simplifies each operation with what is then known.
//
// The two feed each other: in `a = 2; b = a * 3; c = b + 1`, folding makes b a constant, which makes the next
// line foldable. So they share one walk, which goes down the tree of dominators.

#include "compiler/optimiser/analysis/dominators.hpp"
#include "compiler/optimiser/rewriting/simplification.hpp"
#include "compiler/optimiser/rewriting/walks.hpp"

namespace rcma::optimiser {
namespace {

class ValueWalk {
public:
    explicit ValueWalk(Rewriter& rewriter)
        : rewriter_(rewriter),
          code_(rewriter.code),
          dominators_(code_),
          meeting_names_(dominators_.meeting_names()),
          known_(code_) {}

    void walk() {
        struct Waiting {
            Block* block;
            std::size_t mark;  // It stands for what was known at the end of the block's parent.
        };
        for (std::vector<Waiting> waiting{{&code_.entry(), 0}}; !waiting.empty();) {
            const Waiting next = waiting.back();
            waiting.pop_back();
            known_.go_back_to(next.mark);
            visit(*next.block);
            const std::vector<Block*>& children = dominators_.children_of(*next.block);
            for (auto child = children.rbegin(); child != children.rend(); ++child)
                waiting.push_back({*child, known_.mark()});
        }
    }

private:
    void visit(Block& block) {
        for (const Name name : meeting_names_[block.index]) known_.forget(name);
        if (block.predecessors.size() == 1) note_way_into(block, block.predecessors[0]->exit);
        for (Operation& operation : block.operations) {
            propagate_into(block, operation);
            simplify(rewriter_, known_, block, operation);
            if (operation.result != no_name) known_.note_assignment(operation);
        }
        // What a fragment leaves behind must be in its own registers.
        if (block.exit.kind != Exit::Kind::ends) propagate_into(block, block.exit);
        simplify_exit(rewriter_, known_, block);
    }

    void note_way_into(const Block& block, Exit& exit) {
        if (exit.kind == Exit::Kind::branches && exit.if_true() != exit.if_false())
            known_.note_answer(exit, exit.if_true() == &block);
    }

    void propagate_into(Block& block, Operation& operation) {
        for (Operand& operand : operation.operands) {
            while (const std::optional<Operand> source = better_operand(operand)) {
                const Rule rule = source->is_name() ? Rule::propagated_copy : Rule::propagated_constant;
                rewriter_.apply({rule, {{&block, &operation}}, operand, *source}, [&] { operand = *source; });
            }
        }
    }

    std::optional<Operand> better_operand(const Operand& operand) const {
        if (!operand.is_name()) return std::nullopt;
        std::optional<Operand> source = known_.source_of(operand.name);
        if (!source || !rewriter_.may(source->is_name() ? Pass::copies : Pass::constants))
            return std::nullopt;
        if (source->is_name() && !may_stand_for(code_.names[source->name], code_.names[operand.name]))
            return std::nullopt;
        return source;
    }

    // A call overwrites the global registers. The other two conditions are for the debugger: a variable
    // should not give way to a temporary, and one that has lost an assignment must not come to life with an
    // old value.
    static bool may_stand_for(const NameInfo& source, const NameInfo& copy) {
        return source.kind != NameInfo::Kind::convention && (copy.is_temporary() || !source.is_temporary()) &&
               !source.has_lost_assignment;
    }

    Rewriter& rewriter_;
    Procedure& code_;
    const Dominators dominators_;
    const std::vector<std::vector<Name>> meeting_names_;
    KnownValues known_;
};

}  // namespace

void propagate_and_fold(Rewriter& rewriter) {
    ValueWalk(rewriter).walk();
}

}  // namespace rcma::optimiser
