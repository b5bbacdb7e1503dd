// The templates that leave the value of an expression on the stack.

#include <fmt/core.h>

#include "compiler/jvm/generator.hpp"
#include "compiler/semantics/calls.hpp"
#include "compiler/semantics/int_subset.hpp"
#include "compiler/semantics/walk.hpp"

namespace rcma::jvm {

using compiler::Binary;
using compiler::UnaryOperator;

Opcode arithmetic_opcode(BinaryOperator op) {
    switch (op) {
    case BinaryOperator::multiply: return Opcode::imul;
    case BinaryOperator::divide: return Opcode::idiv;
    case BinaryOperator::remainder: return Opcode::irem;
    case BinaryOperator::add: return Opcode::iadd;
    case BinaryOperator::subtract: return Opcode::isub;
    case BinaryOperator::shift_left: return Opcode::ishl;
    case BinaryOperator::shift_right: return Opcode::ishr;
    case BinaryOperator::bit_and: return Opcode::iand;
    case BinaryOperator::bit_xor: return Opcode::ixor;
    case BinaryOperator::bit_or: return Opcode::ior;
    case BinaryOperator::less:
    case BinaryOperator::greater:
    case BinaryOperator::less_equal:
    case BinaryOperator::greater_equal:
    case BinaryOperator::equal:
    case BinaryOperator::not_equal:
    case BinaryOperator::logical_and:
    case BinaryOperator::logical_or:
    case BinaryOperator::comma: break;
    }
    RCMA_UNREACHABLE("the other operators have templates of their own");
}

// Every operator starts with the code of its left operand. A sum can have 50,000 terms, so this goes down
// to the leftmost operand in a loop and finishes the operators on the way back. All values are ints, so a
// silent conversion has no code.
void Generator::value(const Expression& node) {
    std::vector<WaitingOperator> waiting;
    const Expression* leftmost = &without_implicit_casts(node);
    while (const auto* binary = if_is<Binary>(leftmost)) {
        const bool is_logical = traits(binary->op).group == compiler::OperatorGroup::logical;
        if (binary->op == BinaryOperator::comma || (is_logical && has_jumping_code())) break;
        waiting.push_back(begin_operator(*binary));
        leftmost = &without_implicit_casts(*binary->left);
    }
    operand(*leftmost);
    for (; !waiting.empty(); waiting.pop_back()) finish_operator(waiting.back());
}

// e;       e; pop
// e1, e2   the effect of e1, and then that of e2
// An assignment leaves no value in the first place.
void Generator::effect(const Expression& node) {
    std::vector<const Expression*> parts{&node};
    while (!parts.empty()) {
        const Expression& part = without_implicit_casts(*parts.back());
        parts.pop_back();
        if (const auto* pair = if_is<Binary>(&part); pair != nullptr && pair->op == BinaryOperator::comma) {
            parts.insert(parts.end(), {pair->right, pair->left});
        } else if (part.kind == Expression::Kind::assignment) {
            assignment(as<compiler::Assignment>(part), /*leaves_value=*/false);
        } else if (part.kind == Expression::Kind::increment) {
            increment(as<compiler::Increment>(part), /*leaves_value=*/false);
        } else {
            value(part);
            if (!part.type->is_void()) emit(Opcode::pop, part.span);
        }
    }
}

// c        ldc c
// x        load x
// e1, e2   the effect of e1; e2
void Generator::operand(const Expression& node) {
    using Kind = Expression::Kind;
    switch (node.kind) {
    case Kind::number:
    case Kind::name:
        if (node.constant != nullptr) return emit(Opcode::ldc, node.span, int_of(*node.constant));
        return load(variable_named(node), node.span);
    case Kind::unary: return unary(as<compiler::Unary>(node));
    case Kind::increment: return increment(as<compiler::Increment>(node), /*leaves_value=*/true);
    case Kind::assignment: return assignment(as<compiler::Assignment>(node), /*leaves_value=*/true);
    case Kind::conditional: return conditional(as<compiler::Conditional>(node));
    case Kind::call: return call(as<compiler::Call>(node));
    case Kind::cast: return value_or_effect(*as<compiler::Cast>(node).operand, *node.type);
    case Kind::binary:
        if (as<Binary>(node).op != BinaryOperator::comma) return jumping_code_as_value(node);
        effect(*as<Binary>(node).left);
        return value(*as<Binary>(node).right);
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

void Generator::value_or_effect(const Expression& node, const compiler::Type& wanted) {
    return wanted.is_void() ? effect(node) : value(node);
}

// -e   e; ineg
// ~e   e; ldc -1; ixor
// !e   e; ifeq True; iconst_0; goto End; True: iconst_1; End:
void Generator::unary(const compiler::Unary& node) {
    switch (node.op) {
    case UnaryOperator::plus: return value(*node.operand);
    case UnaryOperator::negate: value(*node.operand); return emit(Opcode::ineg, node.span);
    case UnaryOperator::complement:
        value(*node.operand);
        emit(Opcode::ldc, node.span, -1);
        return emit(Opcode::ixor, node.span);
    case UnaryOperator::logical_not: {
        if (has_jumping_code()) return jumping_code_as_value(node);
        const Label is_true = labels_.fresh();
        const Label end = labels_.fresh();
        value(*node.operand);
        emit(Opcode::ifeq, node.span, is_true);
        return zero_or_one(Opcode::iconst_0, is_true, end, node.span);
    }
    case UnaryOperator::address_of:
    case UnaryOperator::dereference: break;
    }
    RCMA_UNREACHABLE("the int subset has no pointers");
}

// A comparison makes the labels True and End; && makes End and False; || makes End and True.
Generator::WaitingOperator Generator::begin_operator(const Binary& node) {
    WaitingOperator waiting{&node};
    if (compares(node.op)) {
        waiting.decided = labels_.fresh();
        waiting.end = labels_.fresh();
    } else if (traits(node.op).group == compiler::OperatorGroup::logical) {
        waiting.end = labels_.fresh();
        waiting.decided = labels_.fresh();
    }
    return waiting;
}

// a + b    a; b; iadd
// a == b   a; b; isub; ifeq True; iconst_0; goto End; True: iconst_1; End:
// a && b   a; ifeq False; b; ifeq False; iconst_1; goto End; False: iconst_0; End:
// a || b   a; ifne True; b; ifne True; iconst_0; goto End; True: iconst_1; End:
// The code of a has been emitted.
void Generator::finish_operator(const WaitingOperator& waiting) {
    const Binary& node = *waiting.node;
    if (compares(node.op)) {
        emit(compare(node), node.span, waiting.decided);
        zero_or_one(Opcode::iconst_0, waiting.decided, waiting.end, node.span);
    } else if (traits(node.op).group == compiler::OperatorGroup::logical) {
        const bool is_and = node.op == BinaryOperator::logical_and;
        emit(is_and ? Opcode::ifeq : Opcode::ifne, node.span, waiting.decided);
        value(*node.right);
        emit(is_and ? Opcode::ifeq : Opcode::ifne, node.span, waiting.decided);
        zero_or_one(is_and ? Opcode::iconst_1 : Opcode::iconst_0, waiting.decided, waiting.end, node.span);
    } else {
        value(*node.right);
        emit(arithmetic_opcode(node.op), node.span);
    }
}

// first; goto End; Other: the other one of iconst_0 and iconst_1; End:
void Generator::zero_or_one(Opcode first, Label other, Label end, Span span) {
    emit(first, span);
    emit(Opcode::go_to, span, end);
    place(other, span);
    emit(first == Opcode::iconst_0 ? Opcode::iconst_1 : Opcode::iconst_0, span);
    place(end, span);
}

// c ? a : b   c(True, Else); True: a; goto End; Else: b; End:
void Generator::conditional(const compiler::Conditional& node) {
    const Target then = label_for_what_follows();
    const Label otherwise = labels_.fresh();
    const Label end = labels_.fresh();
    condition(*node.condition, {then, otherwise});
    place(then, node.span);
    value_or_effect(*node.if_true, *node.type);
    emit(Opcode::go_to, node.span, end);
    place(otherwise, node.span);
    value_or_effect(*node.if_false, *node.type);
    place(end, node.span);
}

// f(e1, …, en)   e1; …; en; invokestatic f
void Generator::call(const compiler::Call& node) {
    for (const Expression* argument : node.arguments) value(*argument);
    invoke(called_function(node)->resolved(), node.arguments.size(), node.span);
}

// x = e    e; store x
// x += e   load x; e; iadd; store x
// Where the value is needed, a dup comes before the store.
void Generator::assignment(const compiler::Assignment& node, bool leaves_value) {
    const Symbol& variable = variable_named(*node.target);
    if (node.op) load(variable, node.target->span);
    value(*node.source);
    if (node.op) emit(arithmetic_opcode(*node.op), node.span);
    if (leaves_value) emit(Opcode::dup, node.span);
    store(variable, node.span);
}

// ++x   load x; ldc 1; iadd; dup; store x
// x++   load x; dup; ldc 1; iadd; store x
void Generator::increment(const compiler::Increment& node, bool leaves_value) {
    const Symbol& variable = variable_named(*node.operand);
    load(variable, node.operand->span);
    if (leaves_value && !node.is_prefix) emit(Opcode::dup, node.span);
    emit(Opcode::ldc, node.span, 1);
    emit(arithmetic_opcode(node.op), node.span);
    if (leaves_value && node.is_prefix) emit(Opcode::dup, node.span);
    store(variable, node.span);
}

// load x   getstatic A/x I for a global, and otherwise iload n
void Generator::load(const Symbol& variable, Span span) {
    if (!variable.is_static) return emit(Opcode::iload, span, slots_.at(&variable));
    emit(Opcode::getstatic, span, fmt::format("{}/{} I", class_name, names_.field(variable)));
}

// store x   putstatic A/x I for a global, and otherwise istore n
void Generator::store(const Symbol& variable, Span span) {
    if (!variable.is_static) return emit(Opcode::istore, span, slots_.at(&variable));
    emit(Opcode::putstatic, span, fmt::format("{}/{} I", class_name, names_.field(variable)));
}

}  // namespace rcma::jvm
