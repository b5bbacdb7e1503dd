#include "compiler/optimiser/lowering/lowering.hpp"

#include "compiler/optimiser/lowering/expansion.hpp"
#include "compiler/optimiser/lowering/homes.hpp"
#include "compiler/optimiser/lowering/register_rewrites.hpp"
#include "compiler/optimiser/lowering/statement_starts.hpp"

namespace rcma::optimiser {
namespace {

class InstructionWriter {
public:
    InstructionWriter(const Procedure& code, const Allocation& allocation, ProgramWriter& out)
        : code_(code), allocation_(allocation), out_(out), starts_(code.literal.debug) {}

    // Gives the address of each operation and exit, and then that of the end.
    std::vector<Address> write() {
        make_labels();
        std::vector<Address> addresses;
        out_.begin(code_.function.code);
        for (const Block* block : code_.blocks()) {
            if (labels_[block->index].exists()) out_.place(labels_[block->index]);
            starts_.enter(*block);
            for (const Operation& operation : block->operations) {
                addresses.push_back(out_.next_address());
                write(operation);
            }
            addresses.push_back(out_.next_address());
            write_exit(*block);
        }
        out_.end(code_.function.code);
        addresses.push_back(out_.next_address());
        return addresses;
    }

private:
    void make_labels() {
        const std::vector<Block*>& blocks = code_.blocks();
        std::vector<bool> is_target(blocks.size());
        for (const Block* block : blocks) {
            for (const Block* target : block->jump_targets()) is_target[target->index] = true;
        }
        for (const bool needs_label : is_target) labels_.push_back(needs_label ? out_.new_label() : Label{});
    }

    void write(const Operation& operation) {
        origin_ = operation.origin;
        if (operation.is_copy())
            return copy(allocation_.register_of(operation.result), operation.operands[0]);
        if (operation.opcode == Opcode::call) return call(operation);
        Instruction instruction{.opcode = operation.opcode, .constant = operation.count};
        std::string_view letters = operand_letters(info(operation.opcode).shape);
        const auto fill_next = [&](Name name) {
            register_operand(instruction, letters.front()) = allocation_.register_of(name);
            letters.remove_prefix(1);
        };
        if (operation.result != no_name) fill_next(operation.result);
        for (const Operand& operand : operation.operands) fill_next(operand.name);
        emit(instruction);
    }

    void copy(Register target, const Operand& source) {
        if (source.is_name()) {
            if (register_of(source) != target) emit({Opcode::move, target, register_of(source)});
            return;
        }
        const Opcode opcode = source.kind == Operand::Kind::frame ? Opcode::loadrc : Opcode::loadc;
        const Label label = source.kind == Operand::Kind::label ? out_.label_for(source.label) : Label{};
        debug::InstructionInfo& about =
            emit({.opcode = opcode, .i = target, .constant = source.number}, label);
        about.variable = source.variable;
        about.number_kind = source.number_kind;
    }

    void call(const Operation& operation) {
        const SavedRange saved = allocation_.saved_around(calls_++);
        if (!saved.empty()) emit({Opcode::saveloc, saved.first, saved.last});
        emit({Opcode::mark});
        emit({Opcode::call, register_of(operation.operands[0])});
        if (saved.empty()) return;
        out_.note_saved(saved.first, saved.last);
        emit({Opcode::restoreloc, saved.first, saved.last});
    }

    void write_exit(const Block& block) {
        const Exit& exit = block.exit;
        origin_ = exit.origin;
        switch (exit.kind) {
        case Exit::Kind::branches:
            emit({Opcode::jumpz, register_of(exit.operands[0])}, labels_[exit.targets[0]->index]);
            [[fallthrough]];
        case Exit::Kind::falls:
        case Exit::Kind::jumps:
            if (block.ends_with_jump()) jump_to(*exit.targets.back());
            return;
        case Exit::Kind::indexes: {
            const Label table = out_.new_label();
            emit({Opcode::jumpi, register_of(exit.operands[0])}, table);
            out_.place(table);
            for (const Block* target : exit.targets) jump_to(*target);
            return;
        }
        case Exit::Kind::returns: emit({Opcode::ret}); return;
        case Exit::Kind::ends: return;
        }
    }

    void jump_to(const Block& target) { emit({Opcode::jump}, labels_[target.index]); }

    debug::InstructionInfo& emit(const Instruction& instruction, Label label = {}) {
        debug::InstructionInfo& about = out_.emit(instruction, origin_, label);
        about.boundary = starts_.boundary_of(instruction.opcode, origin_);
        return about;
    }

    Register register_of(const Operand& operand) const { return allocation_.register_of(operand.name); }

    const Procedure& code_;
    const Allocation& allocation_;
    ProgramWriter& out_;
    StatementStarts starts_;
    std::vector<Label> labels_;  // A block that no jump names has none.
    std::size_t calls_ = 0;
    Origin origin_;
};

}  // namespace

void lower(Rewriter& rewriter, ProgramWriter& out) {
    Procedure& code = rewriter.code;
    expand(code);
    const LiveRanges ranges(code);
    const Allocation allocation(code, ranges, rewriter.passes());
    if (rewriter.is_recording()) note_register_rewrites(rewriter, allocation);
    const std::vector<Address> addresses = InstructionWriter(code, allocation, out).write();
    describe_homes(code, ranges, allocation, addresses, out);
}

}  // namespace rcma::optimiser
