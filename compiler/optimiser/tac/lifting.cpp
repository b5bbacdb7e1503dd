#include "compiler/optimiser/tac/lifting.hpp"

#include <map>
#include <utility>

#include "compiler/optimiser/tac/leaves.hpp"
#include "compiler/optimiser/tac/naming.hpp"
#include "compiler/optimiser/tac/tidying.hpp"
#include "vm/arithmetic.hpp"

namespace rcma::optimiser {
namespace {

using debug::Template;

class Lifter {
public:
    explicit Lifter(Procedure& code)
        : code_(code), program_(code.literal), range_(code.function.code), naming_(code) {}

    void lift() {
        find_tables();
        cut_into_blocks();
        for (Block* block = code_.entry().next; block != nullptr; block = block->next) fill(*block);
        code_.refresh();
        naming_.join_temporaries();
        fold_leaves(code_);
        const std::vector<bool> is_reachable = reachable_blocks(code_);
        for (Block* block : code_.blocks()) block->was_reachable = is_reachable[block->index];
        tidy_blocks(code_);
    }

private:
    // A table has an entry for each value from l to u - 1, and one for the default.
    void find_tables() {
        for (Address address = range_.begin; address < range_.end; ++address) {
            if (program_.code[address].opcode != Opcode::jumpi) continue;
            const debug::CheckArguments& check =
                program_.debug.check_arguments(program_.debug.instructions[address].node);
            table_sizes_[target_of(address)] =
                static_cast<Address>(compute(Opcode::subl, check.upper, check.lower)) + 1;
        }
    }

    // A block begins at each target of a jump, and after each jump. The tables become a part of their
    // `jumpi`.
    void cut_into_blocks() {
        block_at_[range_.begin] = nullptr;
        if (code_.is_fragment) block_at_[range_.end] = nullptr;
        for (Address address = range_.begin; address < range_.end; ++address) {
            const Flow flow = info(program_.code[address].opcode).flow;
            if (flow == Flow::jumps || flow == Flow::branches) block_at_[target_of(address)] = nullptr;
            if (flow != Flow::next && flow != Flow::calls && address + 1 < range_.end)
                block_at_[address + 1] = nullptr;
        }
        for (const auto& [table, size] : table_sizes_)
            block_at_.erase(block_at_.lower_bound(table), block_at_.lower_bound(table + size));

        Block* last = &code_.new_block(range_.begin);
        code_.insert(*last, nullptr);
        for (auto& [address, block] : block_at_) {
            block = &code_.new_block(address);
            code_.insert(*block, std::exchange(last, block));
        }
        code_.entry().exit.origin = origin_ = {range_.begin, range_.begin, range_.begin};
        code_.entry().exit.become(Exit::Kind::falls, code_.entry().next);
    }

    void fill(Block& block) {
        block_ = &block;
        naming_.enter(block);
        if (block.address == range_.end) return end_fragment();
        const Address end = block.next != nullptr ? block.next->address : range_.end;
        for (Address address = block.address; address < end; ++address) {
            origin_.instruction = origin_.place = address;
            if (program_.debug.instructions[address].boundary != debug::Boundary::inside)
                origin_.statement = address;
            block.exit.origin = origin_;
            const Instruction& instruction = program_.code[address];
            lift(instruction);
            const Flow flow = info(instruction.opcode).flow;
            if (flow != Flow::next && flow != Flow::calls) return;
        }
        block.exit.become(Exit::Kind::falls, block.next);
    }

    void lift(const Instruction& instruction) {
        const debug::InstructionInfo& about = program_.debug.instructions[origin_.instruction];
        switch (instruction.opcode) {
        case Opcode::loadc: return copy(instruction.i, constant_of(instruction, about));
        case Opcode::loadrc:
            return copy(
                instruction.i,
                {.kind = Operand::Kind::frame, .number = instruction.constant, .variable = about.variable});
        case Opcode::move:
            if (instruction.j != 0 || is_in_prologue()) return copy(instruction.i, read(instruction.j));
            block_->operations.back().result = naming_.write(instruction.i);  // It fetches a call's result.
            return;

        case Opcode::call: return call(instruction);
        // Which registers are worth saving is decided anew when they have been chosen.
        case Opcode::saveloc:
        case Opcode::mark:
        case Opcode::restoreloc: return;

        case Opcode::jump: return jump();
        case Opcode::jumpz: return branch(instruction);
        case Opcode::jumpi: return index(instruction);
        case Opcode::ret: return return_from_function();

        case Opcode::load:
        case Opcode::store:
        case Opcode::offset:
        case Opcode::alloc:
        case Opcode::allocr:
        case Opcode::release:
        case Opcode::copy:
        case Opcode::clear:
        case Opcode::sext:
        case Opcode::zext:
        case Opcode::print: RCMA_OPERATOR_CASES return operate(instruction);

        case Opcode::halt:
        case Opcode::host: break;
        }
        RCMA_UNREACHABLE("only the start code halts, and host functions keep their code");
    }

    Operand constant_of(const Instruction& loadc, const debug::InstructionInfo& about) const {
        if (about.label == debug::none) return Operand::constant(loadc.constant, about.number_kind);
        return {.kind = Operand::Kind::label,
                .number = compute(Opcode::subl, loadc.constant, program_.debug.labels[about.label].address),
                .label = about.label,
                .variable = about.variable};
    }

    // What goes into a global register is an argument or a result, and waits for its `call` or `return`.
    void copy(Register target, Operand source) {
        if (target <= 0) {
            handed_over_[-target] = source;
        } else {
            block_->operations.push_back(
                {.result = naming_.write(target), .operands = {source}, .origin = origin_});
        }
    }

    void operate(Instruction instruction) {
        const Shape shape = info(instruction.opcode).shape;
        Operation operation{.opcode = instruction.opcode, .count = instruction.constant, .origin = origin_};
        for (const char letter : operand_letters(shape).substr(writes_first_operand(shape) ? 1 : 0)) {
            if (is_register_letter(letter))
                operation.operands.push_back(read(register_operand(instruction, letter)));
        }
        if (writes_first_operand(shape)) operation.result = naming_.write(instruction.i);
        block_->operations.push_back(std::move(operation));
    }

    void call(const Instruction& instruction) {
        Operation operation{.opcode = Opcode::call, .operands = {read(instruction.i)}, .origin = origin_};
        for (const auto& [number, argument] : handed_over_) {
            if (number > 0) operation.operands.push_back(argument);
        }
        operation.passes_r0 = handed_over_.contains(0);
        if (operation.passes_r0) operation.operands.push_back(handed_over_[0]);
        handed_over_.clear();
        block_->operations.push_back(std::move(operation));
    }

    void jump() {
        const Address address = origin_.instruction;
        block_->exit.become(Exit::Kind::jumps, block_at_.at(target_of(address)));
        const auto test = loop_tests_.find(program_.debug.instructions[address].node);
        if (test != loop_tests_.end())
            code_.loops.push_back({.begin = target_of(address), .test = test->second, .back = address});
    }

    void branch(const Instruction& jumpz) {
        Exit& exit = block_->exit;
        exit.kind = Exit::Kind::branches;
        exit.operands = {read(jumpz.i)};
        exit.targets = {block_at_.at(target_of(origin_.instruction)), block_->next};
        if (code_.stems_from(exit, Template::while_loop) || code_.stems_from(exit, Template::for_loop))
            loop_tests_[code_.about(exit).node] = origin_.instruction;
    }

    void index(const Instruction& jumpi) {
        Exit& exit = block_->exit;
        exit.kind = Exit::Kind::indexes;
        exit.operands = {read(jumpi.i)};
        const Address table = target_of(origin_.instruction);
        for (Address entry = table; entry < table + table_sizes_.at(table); ++entry)
            exit.targets.push_back(block_at_.at(target_of(entry)));
    }

    void return_from_function() {
        block_->exit.kind = Exit::Kind::returns;
        if (handed_over_.contains(0)) block_->exit.operands = {handed_over_[0]};
        handed_over_.clear();
    }

    // An exercise looks at its variables afterwards, and at Ri if it is an expression.
    void end_fragment() {
        Exit& exit = block_->exit;
        exit.kind = Exit::Kind::ends;
        exit.origin = origin_;
        exit.origin.place = range_.end;
        const debug::Node& root = program_.debug.nodes[code_.function.node];
        if (root.scheme() != debug::Scheme::code) {
            const Operand value = read(root.i);
            const Name result =
                code_.add_name({.kind = NameInfo::Kind::convention, .literal_register = root.i});
            block_->operations.push_back({.result = result, .operands = {value}, .origin = origin_});
        }
        for (Name name = 0; name < std::ssize(code_.names); ++name) {
            if (code_.names[name].literal_register > 0) exit.operands.push_back(Operand::of(name));
        }
    }

    Operand read(Register number) { return Operand::of(naming_.read(number)); }
    bool is_in_prologue() const { return origin_.instruction < code_.function.body; }
    Address target_of(Address jump) const { return static_cast<Address>(program_.code[jump].constant); }

    Procedure& code_;
    const Program& program_;
    debug::CodeRange range_;
    Naming naming_;
    std::map<Address, Address> table_sizes_;
    std::map<Address, Block*> block_at_;
    std::map<debug::Index, Address> loop_tests_;  // For the node of each loop so far, this has its `jumpz`.

    Block* block_ = nullptr;
    Origin origin_;
    std::map<Register, Operand> handed_over_;  // What R-k holds is at k.
};

}  // namespace

void lift(Procedure& code) {
    // A program's first function comes after its start code.
    code.is_fragment = code.function.code.begin == 0;
    Lifter(code).lift();
}

}  // namespace rcma::optimiser
