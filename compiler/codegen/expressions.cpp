// code_R^i e: the templates that compute a value.

#include "compiler/codegen/generator.hpp"
#include "compiler/codegen/operations.hpp"
#include "compiler/semantics/constants.hpp"
#include "compiler/semantics/walk.hpp"

namespace rcma::compiler {

using Kind = Expression::Kind;
using debug::Template;

namespace {

debug::Construct construct_of(BinaryOperator op) {
    if (op == BinaryOperator::comma) return Template::comma;
    return debug::Construct::binary(spelling_of(op));
}

// `&((struct s *)0)->m` is how C programs write offsetof by hand. Its code would move away from the null
// pointer, which is a fault, so it is a constant.
std::optional<Cell> offset_from_null(const Unary& address) {
    const auto* member = if_is<Member>(&whole_object(*address.operand));
    const Value* pointer = member != nullptr ? member->object->constant : nullptr;
    if (pointer == nullptr || !pointer->is_zero()) return std::nullopt;
    const std::optional<Constant> known = evaluate(address, cell_layout);
    return known && !known->value.is_zero() ? std::optional(known->value.integer()) : std::nullopt;
}

}  // namespace

// Every operator starts with code_R^i of its left operand. A sum can have 50,000 terms, so this goes
// down to the leftmost operand in a loop and finishes the operators on the way back.
void Generator::code_R(Register i, const Expression& node) {
    const std::size_t outer_operators = waiting_operators_.size();
    const Expression* leftmost = &node;
    for (; left_operand(*leftmost) != nullptr; leftmost = left_operand(*leftmost)) {
        waiting_operators_.push_back(leftmost);
        if (leftmost->kind == Kind::binary) {
            out_.begin(construct_of(as<Binary>(*leftmost).op), i, leftmost->span);
        } else if (has_code(as<Cast>(*leftmost))) {
            out_.begin(Template::cast, i, leftmost->span);
        }
    }
    operand(i, *leftmost);
    while (waiting_operators_.size() > outer_operators) {
        const Expression& next = *waiting_operators_.back();
        waiting_operators_.pop_back();
        if (next.kind == Kind::binary) {
            binary(i, as<Binary>(next));
            out_.end();
        } else {
            cast(i, as<Cast>(next));
        }
    }
}

// Chooses the template for an expression that has no left operand.
void Generator::operand(Register i, const Expression& node) {
    switch (node.kind) {
    case Kind::number: return constant(i, node);
    case Kind::name:
        if (node.constant != nullptr) return constant(i, node);
        if (node.type->is_function()) return function_address(i, *as<Name>(node).symbol, node.span);
        return register_of(node) != 0 ? variable(i, as<Name>(node)) : in_memory(i, node);
    case Kind::unary: return unary(i, as<Unary>(node));
    case Kind::increment: return increment(i, as<Increment>(node));
    case Kind::assignment: return assignment(i, as<Assignment>(node));
    case Kind::conditional: return conditional(i, as<Conditional>(node));
    case Kind::call: return call(i, as<Call>(node));
    case Kind::copy: return copy(i, as<Copy>(node));
    case Kind::statements: return statement_expression(i, as<StatementExpression>(node));
    case Kind::size_of: return node.constant != nullptr ? constant(i, node) : array_size(i, as<SizeOf>(node));
    case Kind::string:
    case Kind::index:
    case Kind::member:
    case Kind::compound_literal: return in_memory(i, node);
    case Kind::binary:
    case Kind::cast:
    case Kind::generic:
    case Kind::old_value:
    case Kind::error: break;
    }
    RCMA_UNREACHABLE("the tree has no errors, and the template around such a node emits its code");
}

// c   loadc Ri c
void Generator::constant(Register i, const Expression& node) {
    const Applying applying(out_, Template::constant, i, node.span);
    out_.loadc(i, cell_of(*node.constant));
}

// x   move Ri Rρ(x)
void Generator::variable(Register i, const Name& node) {
    const Applying applying(out_, Template::variable, i, node.span);
    out_.move(i, register_of(node));
}

// f   loadc Ri _f
void Generator::function_address(Register i, const Symbol& function, Span span) {
    const Applying applying(out_, Template::function_name, i, span);
    out_.emit({Opcode::loadc, i}, rho_.function_label(function));
}

// e in memory            code_L^i e; load Ri Ri
// an array or a struct   code_L^i e, since its value is its address
void Generator::in_memory(Register i, const Expression& node) {
    if (!node.type->is_scalar()) return code_L(i, node);
    const Applying applying(out_, Template::in_memory, i, node.span);
    code_L(i, node);
    load(i, i, node);
    if (needs_cut_after_load(node)) cut(i, *node.type);
}

// !e   code_R^i e; not Ri Ri
// ~e   code_R^i e; loadc Ri+1 -1; xor Ri Ri Ri+1
// &e   code_L^i e
void Generator::unary(Register i, const Unary& node) {
    switch (node.op) {
    case UnaryOperator::plus: return code_R(i, *node.operand);
    case UnaryOperator::negate: return negation(i, node);
    case UnaryOperator::dereference: return in_memory(i, node);
    case UnaryOperator::logical_not: {
        const Applying applying(out_, Template::logical_not, i, node.span);
        code_R(i, *node.operand);
        out_.emit(Opcode::logical_not, i, i);
        return;
    }
    case UnaryOperator::complement: {
        const Applying applying(out_, Template::complement, i, node.span);
        code_R(i, *node.operand);
        out_.loadc(i + 1, Value(node.type->basic, -1).integer());
        out_.emit(Opcode::bit_xor, i, i, i + 1);
        return;
    }
    case UnaryOperator::address_of: {
        if (const std::optional<Cell> offset = offset_from_null(node)) {
            const Applying applying(out_, Template::constant, i, node.span);
            return out_.loadc(i, *offset);
        }
        const Applying applying(out_, Template::address_of, i, node.span);
        return code_L(i, *node.operand, Bounds::whole_object);
    }
    }
}

// -e, an int or floating point   code_R^i e; neg Ri Ri, or negf, or negd
// otherwise                      code_R^i e; loadc Ri+1 0; sub Ri Ri+1 Ri, in the width of e
void Generator::negation(Register i, const Unary& node) {
    const Applying applying(out_, Template::negation, i, node.span);
    code_R(i, *node.operand);
    if (node.type->is(BasicType::signed_int)) {
        // MC's -2147483648 wraps on purpose.
        out_.emit(Opcode::neg, i, i).may_wrap = node.operand->kind == Kind::number;
    } else if (node.type->is_floating()) {
        out_.emit(node.type->is(BasicType::float_type) ? Opcode::negf : Opcode::negd, i, i);
    } else {
        out_.loadc(i + 1, 0);
        operate(BinaryOperator::subtract, *node.type, i, i + 1, i);
    }
}

// e1 op e2   code_R^i e1; code_R^(i+1) e2; op Ri Ri Ri+1
// e1, e2     code_R^i e1; code_R^i e2
// The code of e1 has been emitted.
void Generator::binary(Register i, const Binary& node) {
    if (node.op == BinaryOperator::logical_and) return logical_and(i, node);
    if (node.op == BinaryOperator::logical_or) return logical_or(i, node);
    if (node.op == BinaryOperator::comma) return code_R(i, *node.right);
    code_R(i + 1, *node.right);
    if (compares(node.op) || !node.right->type->is_pointer()) {
        operate(node.op, *node.left->type, i, i, i + 1);
    } else if (node.left->type->is_pointer()) {
        pointer_distance(i, node);
    } else {
        operate(node.op, *node.type, i, i + 1, i);  // n + p is p + n.
    }
}

// p - q   code_R^i p; code_R^(i+1) q; subl Ri Ri Ri+1; loadc Ri+1 |t|; divl Ri Ri Ri+1
// The division is left out where |t| is 1.
void Generator::pointer_distance(Register i, const Binary& node) {
    out_.emit(Opcode::subl, i, i, i + 1);
    const Type& element = *node.left->type->target;
    if (cell_layout.stride_of(element) == 1) return;
    load_size(i + 1, element);
    out_.emit(Opcode::divl, i, i, i + 1);
}

// e1 && e2   code_R^i e1; jumpz Ri A; code_R^i e2; jumpz Ri A; loadc Ri 1; A:
void Generator::logical_and(Register i, const Binary& node) {
    const Label end = out_.new_label();
    out_.jumpz(i, end);
    code_R(i, *node.right);
    out_.jumpz(i, end);
    out_.loadc(i, 1);
    out_.place(end);
}

// e1 || e2   code_R^i e1; jumpz Ri A; jump B; A: code_R^i e2; jumpz Ri C; B: loadc Ri 1; C:
void Generator::logical_or(Register i, const Binary& node) {
    const Label second = out_.new_label();
    const Label yes = out_.new_label();
    const Label end = out_.new_label();
    out_.jumpz(i, second);
    out_.jump(yes);
    out_.place(second);
    code_R(i, *node.right);
    out_.jumpz(i, end);
    out_.place(yes);
    out_.loadc(i, 1);
    out_.place(end);
}

// c ? e1 : e2   code_R^i c; jumpz Ri A; code_R^i e1; jump B; A: code_R^i e2; B:
void Generator::conditional(Register i, const Conditional& node) {
    const Applying applying(out_, Template::conditional, i, node.span);
    const Label otherwise = out_.new_label();
    const Label end = out_.new_label();
    code_R(i, *node.condition);
    out_.jumpz(i, otherwise);
    code_R(i, *node.if_true);
    out_.jump(end);
    out_.place(otherwise);
    code_R(i, *node.if_false);
    out_.place(end);
}

// Finishes a conversion whose operand is in Ri. code_R has begun its template, if it has code.
void Generator::cast(Register i, const Cast& node) {
    // `(struct node *)malloc(…)` is the debugger's only chance to learn what a heap block holds.
    if (node.operand->kind == Kind::call && node.operand->type->points_to_void() && node.type->is_pointer()) {
        debug_.note_allocation(*node.type->target);
    }
    if (!has_code(node)) return;
    if (node.type_name != nullptr) keep_lengths(i + 1, node.type_name->declarator);
    convert(i, node);
    out_.end();
}

// ({ s1 … sn; e; })   code^i s1 … code^i sn; code_R^i e
// The value of a struct is its address, so then the block's variables must outlast the block.
void Generator::statement_expression(Register i, const StatementExpression& node) {
    const Applying applying(out_, Template::statement_expression, i, node.span);
    if (!node.type->is_record()) return block(i, *node.block);
    for (const Statement* statement : node.block->statements) code(i, *statement);
}

// op Rresult Rleft Rright, where `type` is that of the left operand.
// A pointer moves by whole elements: loadc Rk |t|; mull Rj Rj Rk; offset Ri Ri Rj
void Generator::operate(BinaryOperator op, const Type& type, Register result, Register left, Register right) {
    if (type.is_pointer() && !compares(op)) {
        scale(right, *type.target, std::max(left, right) + 1,
              op == BinaryOperator::subtract ? Sign::minus : Sign::plus);
        out_.emit(Opcode::offset, result, left, right);
        return;
    }
    const Operation operation = operation_for(op, type);
    if (operation.swaps_operands) std::swap(left, right);
    out_.emit(operation.opcode, result, left, right).may_wrap = !type.is_signed();
    if (operation.negates) out_.emit(Opcode::logical_not, result, result);
    if (operation.truncates) out_.emit({Opcode::zext, result, result, 0, 32});
}

}  // namespace rcma::compiler
