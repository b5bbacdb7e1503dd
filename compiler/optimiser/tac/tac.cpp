#include "compiler/optimiser/tac/tac.hpp"

#include <algorithm>

#include "vm/range.hpp"

namespace rcma::optimiser {

void Operation::become_copy_of(Operand source) {
    opcode = Opcode::move;
    operands = {source};
    count = 0;
}

void Exit::become(Kind one_way, Block* target) {
    kind = one_way;
    RCMA_ASSERT(has_one_way(), "the exit falls or jumps");
    opcode = Opcode::move;
    operands.clear();
    targets = {target};
}

Block* Exit::target_for(Cell value) const {
    if (kind == Kind::branches) return targets[value != 0 ? 1 : 0];
    RCMA_ASSERT(kind == Kind::indexes, "the exit has a choice");
    return value >= 0 && value < std::ssize(targets) ? targets[value] : nullptr;
}

bool Exit::can_be_negated() const {
    return kind == Kind::branches && opposite_of(opcode).has_value();
}

void Exit::negate() {
    opcode = opposite_of(opcode).value();
    std::swap(if_true(), if_false());
}

bool Block::is_empty() const {
    return std::all_of(operations.rbegin(), operations.rend(),
                       [](const Operation& each) { return each.is_removed; });
}

Operation* Block::last_operation() {
    const auto last = std::find_if(operations.rbegin(), operations.rend(),
                                   [](const Operation& each) { return !each.is_removed; });
    return last != operations.rend() ? &*last : nullptr;
}

bool Block::ends_with_jump() const {
    const bool may_fall = exit.kind == Exit::Kind::falls || exit.kind == Exit::Kind::branches;
    return exit.kind == Exit::Kind::jumps || (may_fall && exit.targets.back() != next);
}

std::span<Block* const> Block::jump_targets() const {
    const bool falls = !exit.targets.empty() && exit.kind != Exit::Kind::indexes && !ends_with_jump();
    return std::span(exit.targets).first(exit.targets.size() - (falls ? 1 : 0));
}

Block& Procedure::new_block(Address address) {
    const auto label = static_cast<int>(storage_.size());
    return storage_.emplace_back(Block{.label = label, .address = address, .is_removed = true});
}

void Procedure::insert(Block& block, Block* previous) {
    RCMA_ASSERT(block.is_removed, "a block stands in the code only once");
    Block*& link = previous != nullptr ? previous->next : first_;
    has_new_order_ = true;
    block.is_removed = false;
    block.previous = previous;
    block.next = link;
    if (block.next != nullptr) block.next->previous = &block;
    link = &block;
}

void Procedure::remove(Block& block) {
    RCMA_ASSERT(!block.is_removed && block.previous != nullptr,
                "the block is in the code, and not its entry");
    has_new_order_ = true;
    block.is_removed = true;
    block.previous->next = block.next;
    if (block.next != nullptr) block.next->previous = block.previous;
}

void Procedure::refresh() {
    has_new_order_ = false;
    order_.clear();
    for (Block* block = first_; block != nullptr; block = block->next) {
        std::erase_if(block->operations, [](const Operation& each) { return each.is_removed; });
        block->index = static_cast<int>(order_.size());
        order_.push_back(block);
        block->predecessors.clear();
    }
    for (Block* block : order_) {
        for (Block* target : block->exit.targets) {
            RCMA_ASSERT(!target->is_removed, "every jump has a target");
            if (target->predecessors.empty() || target->predecessors.back() != block)
                target->predecessors.push_back(block);
        }
    }
}

Name Procedure::add_name(NameInfo name) {
    names.push_back(name);
    return static_cast<Name>(names.size()) - 1;
}

Name Procedure::convention_name(Register number) {
    RCMA_ASSERT(number <= 0, "values are handed over in the global registers");
    const auto index = static_cast<std::size_t>(-number);
    if (index >= convention_names_.size()) convention_names_.resize(index + 1, no_name);
    Name& name = convention_names_[index];
    if (name == no_name) name = add_name({.kind = NameInfo::Kind::convention, .literal_register = number});
    return name;
}

bool Procedure::stems_from(const Operation& operation, debug::Template form) const {
    return literal.debug.nodes[about(operation).node].construct.is(form);
}

bool Procedure::lies_in_variable(const Operand& address, Cell cells) const {
    if (!address.is_address() || address.variable == debug::none) return false;
    const debug::Variable& variable = literal.debug.variables[address.variable];
    const Cell start = address.kind == Operand::Kind::frame ? variable.usual_home.location : 0;
    return address.number >= start &&
           address.number <= start + literal.debug.types[variable.type].size - cells;
}

Occurrences::Occurrences(const Procedure& code) : assignments(code.names.size()), reads(code.names.size()) {
    for (const Block* block : code.blocks()) {
        for_each_operation(*block, [&](const Operation& operation) {
            if (operation.result != no_name) ++assignments[operation.result];
            for (const Operand& operand : operation.operands) {
                if (operand.is_name()) ++reads[operand.name];
            }
        });
    }
}

bool Occurrences::is_single_use(const Procedure& code, Name name) const {
    return code.names[name].is_temporary() && assignments[name] == 1 && reads[name] == 1;
}

// Blocks that lead to each other in a ring are an endless loop, which must stay as it is.
Block* beyond_jumps(Block* block) {
    constexpr int max_jumps = 16;
    Block* target = block;
    for (int count = 0; count < max_jumps; ++count) {
        if (!target->is_empty() || !target->exit.has_one_way()) return target;
        target = target->exit.targets[0];
    }
    return block;
}

std::vector<bool> reachable_blocks(const Procedure& code) {
    std::vector<bool> is_reached(code.blocks().size());
    is_reached[0] = true;
    for (std::vector<const Block*> waiting{&code.entry()}; !waiting.empty();) {
        const Block* block = waiting.back();
        waiting.pop_back();
        for (const Block* target : block->exit.targets) {
            if (!is_reached[target->index]) waiting.push_back(target);
            is_reached[target->index] = true;
        }
    }
    return is_reached;
}

}  // namespace rcma::optimiser
