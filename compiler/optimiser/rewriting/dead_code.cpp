// Removes the assignments whose values have no bearing on what the program does.
//
// Two analyses find them. Liveness finds a value that is overwritten or left before anything reads it. The
// other finds a name that is read only to compute names like itself, as a counter is that nobody looks at.

#include "compiler/optimiser/analysis/liveness.hpp"
#include "compiler/optimiser/rewriting/walks.hpp"
#include "vm/arithmetic.hpp"

namespace rcma::optimiser {
namespace {

// A fault counts as an effect: a program that divides by zero does so with and without the optimiser.
bool has_effect(const Procedure& code, const Operation& operation) {
    if (operation.result == no_name || code.names[operation.result].kind == NameInfo::Kind::pinned)
        return true;
    const Opcode opcode = operation.opcode;
    const Operand& first = operation.operands.front();
    const Operand& last = operation.operands.back();
    if (opcode == Opcode::call) return true;
    if (opcode == Opcode::load) return !code.lies_in_variable(first, 1);
    // Moving an address back to 0 tells the machine that 0 is one; see MachineState::zero_is_an_address.
    const bool may_move_back = !last.is_number() || last.number < 0;
    if (opcode == Opcode::offset)
        return !last.is_number(0) && (may_move_back || !code.lies_in_variable(first, 0));
    return divides_by_zero(opcode, last.is_number() ? last.number : 0);
}

// A name is needed if an operation with an effect reads it, or one that assigns to a needed name.
std::vector<bool> needed_names(const Procedure& code) {
    std::vector<std::vector<const Operation*>> assignments(code.names.size());
    std::vector<const Operation*> waiting;
    for (const Block* block : code.blocks()) {
        for_each_operation(*block, [&](const Operation& operation) {
            (has_effect(code, operation) ? waiting : assignments[operation.result]).push_back(&operation);
        });
    }
    std::vector<bool> is_needed(code.names.size());
    while (!waiting.empty()) {
        const Operation* operation = waiting.back();
        waiting.pop_back();
        for (const Operand& operand : operation->operands) {
            if (!operand.is_name() || is_needed[operand.name]) continue;
            is_needed[operand.name] = true;
            waiting.insert(waiting.end(), assignments[operand.name].begin(), assignments[operand.name].end());
        }
    }
    return is_needed;
}

class DeadCodeWalk {
public:
    explicit DeadCodeWalk(Rewriter& rewriter)
        : rewriter_(rewriter),
          code_(rewriter.code),
          liveness_(code_),
          is_needed_(needed_names(code_)),
          live_in_(code_.names.size()) {}

    // It goes backward, since whether a value is live depends on what follows.
    void visit(Block& block) {
        Exit& exit = block.exit;
        if (exit.kind == Exit::Kind::branches && exit.if_true() == exit.if_false()) {
            rewriter_.apply({Rule::needless_test, {{&block, &exit}}, exit.if_true()},
                            [&] { exit.become(Exit::Kind::falls, exit.if_true()); });
        }
        for (const Name name : liveness_.at_end_of(block)) live_in_[name] = &block;
        note_reads(block, exit);
        for (auto operation = block.operations.rbegin(); operation != block.operations.rend(); ++operation) {
            if (operation->result != no_name) remove_if_dead(block, *operation);
            if (operation->is_removed) continue;
            if (operation->result != no_name) live_in_[operation->result] = nullptr;
            note_reads(block, *operation);
        }
    }

private:
    void note_reads(const Block& block, const Operation& operation) {
        for (const Operand& operand : operation.operands) {
            if (operand.is_name()) live_in_[operand.name] = &block;
        }
    }

    void remove_if_dead(Block& block, Operation& operation) {
        const Name name = operation.result;
        const auto apply = [&](Rule rule, auto change) {
            rewriter_.apply({rule, {{&block, &operation}}, Operand::of(name)}, change);
        };
        if (operation.is_copy() && operation.operands[0] == Operand::of(name))
            return apply(Rule::copy_to_itself, [&] { operation.is_removed = true; });
        NameInfo& about = code_.names[name];
        if ((is_needed_[name] && live_in_[name] == &block) || about.kind == NameInfo::Kind::pinned) return;
        if (operation.opcode == Opcode::call) {
            apply(Rule::dead_result, [&] { operation.result = no_name; });
        } else if (!has_effect(code_, operation)) {
            apply(Rule::dead_assignment, [&] { operation.is_removed = true; });
        } else {
            return;
        }
        about.has_lost_assignment = true;
    }

    Rewriter& rewriter_;
    Procedure& code_;
    const Liveness liveness_;
    const std::vector<bool> is_needed_;
    std::vector<const Block*> live_in_;  // A name is live at this point if it has the current block here.
};

}  // namespace

void remove_dead_code(Rewriter& rewriter) {
    if (!rewriter.may(Pass::dead_code)) return;
    DeadCodeWalk walk(rewriter);
    for (Block* block : rewriter.code.blocks()) walk.visit(*block);
}

}  // namespace rcma::optimiser
