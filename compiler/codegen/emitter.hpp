// What the templates write with. Beside the instructions it records the derivation: which
// application of which template produced each of them.
#pragma once

#include <unordered_set>

#include "asm/builder.hpp"
#include "compiler/syntax/context.hpp"

namespace rcma::compiler {

class Emitter {
public:
    explicit Emitter(Context& context) : context_(context) {}

    // Instructions between these two belong to one application of a template.
    void begin(debug::Construct construct, Register i, Span span);
    void end();
    debug::Index current_node() const { return node_; }
    // Records the arguments of the current template, which is `check l u B`.
    void note_check(Cell lower, Cell upper, Label table);

    // Appends an instruction, whose constant is counted from `label` if there is one. The caller may add
    // to the record that this gives, but only until it emits the next instruction.
    debug::InstructionInfo& emit(const Instruction& instruction, Label label = {});
    debug::InstructionInfo& emit(Opcode opcode, Register i = 0, Register j = 0, Register k = 0) {
        return emit({opcode, i, j, k});
    }
    void move(Register i, Register j) { emit(Opcode::move, i, j); }
    void loadc(Register i, Cell constant) { emit({Opcode::loadc, i, 0, 0, constant}); }
    void loadc(Register i, TypedCell constant) {
        emit({Opcode::loadc, i, 0, 0, constant.bits}).number_kind = constant.kind;
    }
    void jump(Label target) { emit({Opcode::jump}, target); }
    void jumpz(Register i, Label target) { emit({Opcode::jumpz, i}, target); }

    // The current template's own instructions stand for this part of it, such as the head of a loop.
    void attribute_to(Span span) { spans_.back() = span; }
    // The next instruction starts a statement or an iteration. Stepping by line stops at a statement only
    // if it is the first of its line, but at every iteration, so that a loop on one line can be stepped.
    void mark_statement(Span span);
    void mark_iteration(Span span);

    // Gives the next of the names A, B, …, Z, AA, …, as the slides use them for labels.
    std::string next_letter() { return label_letters(letters_used_++); }
    Label new_label() { return builder.new_label(next_letter()); }
    // The label's name gets a suffix if it is taken or looks like a register.
    Label named_label(std::string name);
    void place(Label label) { builder.place(label, node_); }
    Address next_address() const { return builder.next_address(); }

    Builder builder;

private:
    bool enter_line(Span span);

    Context& context_;
    debug::Index node_ = debug::none;  // This is the innermost template that is being applied.
    std::vector<Span> spans_;  // For each open template, this is the source that its instructions stand for.
    debug::Boundary boundary_ = debug::Boundary::inside;  // The next instruction will have this one.
    Span line_;  // This is the source line on which the last statement or iteration began.
    std::size_t letters_used_ = 0;
    std::unordered_set<std::string> names_;  // These are the names that named_label() has given out.
};

// Keeps one application of a template open for as long as it lives.
class Applying {
public:
    Applying(Emitter& out, debug::Construct construct, Register i, Span span) : out_(out) {
        out.begin(construct, i, span);
    }
    Applying(const Applying&) = delete;
    Applying& operator=(const Applying&) = delete;
    ~Applying() { out_.end(); }

private:
    Emitter& out_;
};

}  // namespace rcma::compiler
