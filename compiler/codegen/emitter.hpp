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
    void begin(debug::Scheme scheme, Register i, const char* construct, Span span);
    void end();
    debug::Index current_node() const { return node_; }

    // The result lasts until the next instruction.
    debug::InstructionInfo& emit(const Instruction& instruction, Label label = {});
    debug::InstructionInfo& emit(Opcode opcode, Register i = 0, Register j = 0, Register k = 0) {
        return emit({opcode, i, j, k});
    }
    void move(Register i, Register j) { emit(Opcode::move, i, j); }
    void loadc(Register i, Cell constant) { emit({Opcode::loadc, i, 0, 0, constant}); }
    void jump(Label target) { emit({Opcode::jump}, target); }
    void jumpz(Register i, Label target) { emit({Opcode::jumpz, i}, target); }

    // The current template's own instructions stand for this part of it, such as the head of a loop.
    void attribute_to(Span span) { spans_.back() = span; }
    // The next instruction starts a statement or an iteration.
    void mark_statement(Span span);
    void mark_iteration(Span span);

    // A, B, …, Z, AA, …
    std::string next_letter();
    Label new_label() { return builder.new_label(next_letter()); }
    // With a suffix if the name is taken or looks like a register.
    Label named_label(std::string name);
    void place(Label label) { builder.place(label, node_); }
    Address next_address() const { return builder.next_address(); }

    Builder builder;

private:
    bool starts_new_line(Span span);

    Context& context_;
    debug::Index node_ = debug::none;
    std::vector<Span> spans_;
    debug::Boundary boundary_ = debug::Boundary::inside;
    Span line_;  // Of the last boundary.
    int letters_used_ = 0;
    std::unordered_set<std::string> names_;
};

// One application of a template, for as long as this lives.
class Applying {
public:
    Applying(Emitter& out, debug::Scheme scheme, Register i, const char* construct, Span span) : out_(out) {
        out.begin(scheme, i, construct, span);
    }
    Applying(const Applying&) = delete;
    Applying& operator=(const Applying&) = delete;
    ~Applying() { out_.end(); }

private:
    Emitter& out_;
};

}  // namespace rcma::compiler
