// The visitors of expressions. Above each stands what it would be if it could call the others. In place of
// returning a value, a visitor leaves it on the stack of values.

#include "compiler/interpreter/interpreter.hpp"
#include "compiler/semantics/arithmetic.hpp"
#include "compiler/semantics/calls.hpp"
#include "compiler/semantics/int_subset.hpp"
#include "compiler/semantics/walk.hpp"

namespace rcma::interpreter {

using compiler::as;
using compiler::BinaryOperator;

namespace {

compiler::Value typed(Int value) {
    return {compiler::BasicType::signed_int, value};
}

}  // namespace

// c           c
// x           get(x)
// c ? a : b   visit(c) != 0 ? visit(a) : visit(b)
void Interpreter::expression(const Expression& node, Stage stage) {
    using Kind = Expression::Kind;
    switch (node.kind) {
    case Kind::number:
    case Kind::name:
        return values_.push_back(node.constant != nullptr ? int_of(*node.constant)
                                                          : get(variable_named(node)));
    case Kind::unary: return unary(as<compiler::Unary>(node), stage);
    case Kind::binary: return binary(as<compiler::Binary>(node), stage);
    case Kind::assignment: return assignment(as<compiler::Assignment>(node), stage);
    case Kind::increment: return increment(as<compiler::Increment>(node));
    case Kind::call: return call(as<compiler::Call>(node), stage);
    case Kind::cast: return visit(*as<compiler::Cast>(node).operand);
    case Kind::conditional: {
        const auto& choice = as<compiler::Conditional>(node);
        if (stage == 0) return visit_and_resume(*choice.condition, 1);
        return visit(pop() != 0 ? *choice.if_true : *choice.if_false);
    }
    case Kind::string:
    case Kind::index:
    case Kind::member:
    case Kind::size_of:
    case Kind::compound_literal:
    case Kind::generic:
    case Kind::statements:
    case Kind::old_value:
    case Kind::copy:
    case Kind::error: break;
    }
    RCMA_UNREACHABLE("the program lies in the int subset");
}

// -e   -visit(e)
void Interpreter::unary(const compiler::Unary& node, Stage stage) {
    if (stage == 0) return visit_and_resume(*node.operand, 1);
    values_.back() = int_of(compiler::apply(node.op, typed(values_.back())));
}

// a + b   visit(a) + visit(b)
// a, b    visit(a); visit(b)
void Interpreter::binary(const compiler::Binary& node, Stage stage) {
    if (stage == 0) return visit_and_resume(*node.left, 1);
    if (traits(node.op).group == compiler::OperatorGroup::logical) return logical(node, stage);
    if (node.op == BinaryOperator::comma) {
        values_.pop_back();
        return visit(*node.right);
    }
    if (stage == 1) return visit_and_resume(*node.right, 2);
    compute(node);
}

// a && b   visit(a) != 0 && visit(b) != 0
// a || b   visit(a) != 0 || visit(b) != 0
// At stage 1 the value of a is ready, and at stage 2 that of b.
void Interpreter::logical(const compiler::Binary& node, Stage stage) {
    const bool is_true = pop() != 0;
    const bool needs_right = stage == 1 && is_true == (node.op == BinaryOperator::logical_and);
    if (needs_right) return visit_and_resume(*node.right, 2);
    values_.push_back(is_true ? 1 : 0);
}

// Replaces the two operands by the result. Gives false after a division by zero.
bool Interpreter::compute(const compiler::Binary& operation) {
    const Int right = pop();
    const Int left = pop();
    const std::optional<compiler::Value> result = compiler::apply(operation, typed(left), typed(right), 0);
    if (result) {
        values_.push_back(int_of(*result));
    } else {
        ending_ = Ending::division_by_zero;
    }
    return result.has_value();
}

// x = e    put(x, visit(e))
// x += e   put(x, get(x) + visit(e))
void Interpreter::assignment(const compiler::Assignment& node, Stage stage) {
    const compiler::Symbol& variable = variable_named(*node.target);
    if (stage == 0) {
        if (node.op) values_.push_back(get(variable));
        return visit_and_resume(*node.source, 1);
    }
    if (!node.op || compute(operation_of(*node.new_value))) put(variable, values_.back());
}

// ++x   put(x, get(x) + 1)
// x++   the same, but it has the old value
void Interpreter::increment(const compiler::Increment& node) {
    const compiler::Symbol& variable = variable_named(*node.operand);
    const Int old_value = get(variable);
    values_.insert(values_.end(), {old_value, 1});
    compute(operation_of(*node.new_value));
    put(variable, values_.back());
    if (!node.is_prefix) values_.back() = old_value;
}

// f(e1, …, en)   visit(e1); …; visit(en); push a space with those values; visit(the body of f); pop the space
// At stage k, the first k arguments are ready.
void Interpreter::call(const compiler::Call& node, Stage stage) {
    if (stage < node.arguments.size()) return visit_and_resume(*node.arguments[stage], stage + 1);
    if (stage > node.arguments.size()) return leave();
    resume_at(stage + 1);
    enter(*definitions_.at(&called_function(node)->resolved()), node.span);
}

}  // namespace rcma::interpreter
