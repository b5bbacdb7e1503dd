#include "compiler/optimiser/tac/leaves.hpp"

namespace rcma::optimiser {
namespace {

// Every template of an expression leaves its value in Ri, also where only its effect is wanted.
void drop_unused_values(Procedure& code, Occurrences& count) {
    for (Block* block : code.blocks()) {
        for (auto operation = block->operations.rbegin(); operation != block->operations.rend();
             ++operation) {
            const Name result = operation->result;
            if (result == no_name || !code.names[result].is_temporary() || count.reads[result] > 0) continue;
            if (operation->opcode == Opcode::call) operation->result = no_name;
            if (!operation->is_copy()) continue;
            operation->is_removed = true;
            if (operation->operands[0].is_name()) --count.reads[operation->operands[0].name];
        }
    }
}

void forward_copies(Procedure& code, const Occurrences& count) {
    struct Leaf {
        Operation* copy = nullptr;
        const Block* block = nullptr;
        int time = 0;
    };
    std::vector<Leaf> leaves(code.names.size());
    std::vector<int> assigned_at(code.names.size());
    int now = 0;
    for (Block* block : code.blocks()) {
        // In `x + (x = 1)` the first operand must stay a copy.
        const auto is_unchanged = [&](const Leaf& leaf) {
            const Operand& source = leaf.copy->operands[0];
            return !source.is_name() || (leaf.block == block && assigned_at[source.name] < leaf.time);
        };
        for_each_operation(*block, [&](Operation& operation) {
            ++now;
            for (Operand& operand : operation.operands) {
                const Leaf leaf = operand.is_name() ? leaves[operand.name] : Leaf{};
                if (leaf.copy == nullptr || !is_unchanged(leaf)) continue;
                operand = leaf.copy->operands[0];
                leaf.copy->is_removed = true;
            }
            if (operation.result == no_name) return;
            assigned_at[operation.result] = now;
            if (operation.is_copy() && count.is_single_use(code, operation.result))
                leaves[operation.result] = {&operation, block, now};
        });
    }
}

// `t = a < b; ifFalse t` becomes `ifFalse a < b`.
void move_comparisons_into_branches(Procedure& code, const Occurrences& count) {
    for (Block* block : code.blocks()) {
        Exit& exit = block->exit;
        Operation* last = block->last_operation();
        if (exit.kind != Exit::Kind::branches || last == nullptr || !is_comparison(*last)) continue;
        if (exit.operands[0] != Operand::of(last->result) || !count.is_single_use(code, last->result))
            continue;
        exit.opcode = last->opcode;
        exit.operands = last->operands;
        last->is_removed = true;
    }
}

// The callee can be seen now that it is an operand.
void mark_host_calls(Procedure& code) {
    const Program& literal = code.literal;
    for (Block* block : code.blocks()) {
        for (Operation& call : block->operations) {
            if (call.opcode != Opcode::call || call.operands[0].kind != Operand::Kind::label) continue;
            const debug::Label& label = literal.debug.labels[call.operands[0].label];
            call.calls_host =
                label.kind == debug::Label::Kind::code && literal.code[label.address].opcode == Opcode::host;
        }
    }
}

// Most of the temporaries are gone now. The others get their numbers in the order of the code.
void renumber_temporaries(Procedure& code) {
    std::vector<Name> free_names;
    for (auto name = static_cast<Name>(code.names.size()); name-- > 0;) {
        if (code.names[name].is_temporary()) free_names.push_back(name);
    }
    std::vector<Name> new_names(code.names.size(), no_name);
    const auto rename = [&](Name& name) {
        if (name == no_name || !code.names[name].is_temporary()) return;
        if (new_names[name] == no_name) {
            new_names[name] = free_names.back();
            free_names.pop_back();
        }
        name = new_names[name];
    };
    for (Block* block : code.blocks()) {
        for_each_operation(*block, [&](Operation& operation) {
            for (Operand& operand : operation.operands) rename(operand.name);
            rename(operation.result);
        });
    }
    for (const Name name : free_names) {
        if (name + 1 != std::ssize(code.names)) break;
        code.names.pop_back();
    }
}

}  // namespace

bool is_comparison(const Operation& operation) {
    return info(operation.opcode).computation == Computation::truth && operation.operands.size() == 2;
}

void fold_leaves(Procedure& code) {
    Occurrences count(code);
    drop_unused_values(code, count);
    forward_copies(code, count);
    move_comparisons_into_branches(code, count);
    mark_host_calls(code);
    renumber_temporaries(code);
    code.refresh();
}

}  // namespace rcma::optimiser
