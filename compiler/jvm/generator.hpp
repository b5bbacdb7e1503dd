// Boillat's templates, which translate the body of one function. Each stands above its function, and lists
// its labels in the order in which it makes them. Where he gives none, it is built like his others.
#pragma once

#include "compiler/jvm/instructions.hpp"
#include "compiler/jvm/jvm.hpp"
#include "compiler/jvm/names.hpp"

namespace rcma::jvm {

// The tree belongs to the front end.
using compiler::as;
using compiler::BinaryOperator;
using compiler::Expression;
using compiler::if_is;
using compiler::Statement;
using compiler::Symbol;

class Generator {
public:
    Generator(const Options& options, Names& names, Labels& labels)
        : options_(options), names_(names), labels_(labels) {}

    // ---- methods.cpp. A generator makes one of these three.

    Method function(const compiler::Function& function);
    Method exec(const compiler::Module& module);
    Method fragment(const compiler::Function& function);

private:
    // A condition goes to one of these two. Where there is no label, it goes on to the code that follows.
    using Target = std::optional<Label>;
    struct Targets {
        Target if_true;
        Target if_false;
    };

    // This operator has made its labels, and waits for the code of its left operand.
    struct WaitingOperator {
        const compiler::Binary* node = nullptr;
        Label decided{};  // It jumps here once it knows the result.
        Label end{};
    };

    void assign_slots(const compiler::Function& function, std::span<const int> given = {});
    void end_function(Span span);
    void return_statement(const compiler::Jump& node);
    void exit_with_status(Span span);
    void invoke(const Symbol& function, std::size_t argument_count, Span span);

    // ---- statements.cpp

    void statement(const Statement& node);
    void print_statement(const compiler::Print& node);
    void declaration(const compiler::Declaration& node);
    void if_statement(const compiler::If& first);
    void loop(const compiler::Loop& node);
    void loop_with_test_at_top(const compiler::Loop& node);
    void loop_with_test_at_bottom(const compiler::Loop& node);
    void loop_body(const compiler::Loop& node, Target& end, Target test);
    void switch_statement(const compiler::Switch& node);
    void jump_statement(const compiler::Jump& node);

    // ---- expressions.cpp

    void value(const Expression& node);
    void effect(const Expression& node);
    void value_or_effect(const Expression& node, const compiler::Type& wanted);
    void operand(const Expression& node);
    void unary(const compiler::Unary& node);
    WaitingOperator begin_operator(const compiler::Binary& node);
    void finish_operator(const WaitingOperator& waiting);
    void zero_or_one(Opcode first, Label other, Label end, Span span);
    void conditional(const compiler::Conditional& node);
    void call(const compiler::Call& node);
    void assignment(const compiler::Assignment& node, bool leaves_value);
    void increment(const compiler::Increment& node, bool leaves_value);
    void load(const Symbol& variable, Span span);
    void store(const Symbol& variable, Span span);

    // ---- conditions.cpp

    bool has_jumping_code() const { return options_.has_jumping_code || options_.falls_through; }
    Target label_for_what_follows();
    void condition(const Expression& node, Targets targets);
    void jumping_code(const Expression& node, Targets targets);
    void test(const Expression& node, Targets targets);
    void branch(Opcode jump, Targets targets, Span span);
    Opcode compare(const compiler::Binary& node);
    void jumping_code_as_value(const Expression& node);

    // ---- Emitting

    void emit(Opcode opcode, Span span, std::int32_t number = 0) {
        method_.code.push_back({opcode, span, number});
    }
    void emit(Opcode opcode, Span span, Label label) {
        method_.code.push_back({.opcode = opcode, .span = span, .label = label});
    }
    Instruction& emit(Opcode opcode, Span span, std::string member) {
        return method_.code.emplace_back(
            Instruction{.opcode = opcode, .span = span, .member = std::move(member)});
    }
    void place(Target label, Span span) {
        if (label) emit(Opcode::label, span, *label);
    }
    // Some labels are made only when the first jump needs them.
    Label needed(Target& label) { return label ? *label : label.emplace(labels_.fresh()); }

    const Options& options_;
    Names& names_;
    Labels& labels_;
    Method method_;
    const compiler::Function* function_ = nullptr;
    std::unordered_map<const Symbol*, int> slots_;
    std::unordered_map<const compiler::StatementLabel*, Target> statement_labels_;
    Target return_label_;  // `exec` has none.
    Target* break_label_ = nullptr;
    Target* continue_label_ = nullptr;
};

// The instruction for an operator that neither compares nor chooses among its operands.
Opcode arithmetic_opcode(BinaryOperator op);

}  // namespace rcma::jvm
