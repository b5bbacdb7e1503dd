// code_R^i e: the templates that compute a value.
//
// A register holds an unsigned int as a number from 0 to 2^32 - 1. A char or short is cut to size when
// it is widened, not when it is loaded, so that code which copies memory through `char *` keeps
// every cell whole.

#include "compiler/codegen/generator.hpp"
#include "compiler/semantics/constants.hpp"

namespace rcma::compiler {
namespace {

using Kind = Expression::Kind;

bool needs_conversion(const Type& from, const Type& to) {
    if (!from.is_scalar() || !to.is_scalar() || from.is(BasicType::boolean)) return false;
    if (from.bits() < 32 && from.bits() < to.bits()) return true;
    return to.bits() < from.bits() || (to.bits() == 32 && from.is_signed() != to.is_signed());
}

// A constant that keeps its value needs no code, unless it is a char or short that is yet to be cut.
bool emits_code(const Cast& node) {
    const Expression& operand = *node.operand;
    const bool stays =
        operand.is_constant && node.is_constant && operand.value == node.value && operand.type->bits() >= 32;
    return needs_conversion(*operand.type, *node.type) && !stays;
}

}  // namespace

using debug::Scheme;

// Every operator starts with code_R^i of its left operand. A sum can have 50,000 terms, so this goes
// down to the leftmost operand in a loop and finishes the operators on the way back.
void Generator::code_R(Register i, const Expression& node) {
    const std::size_t outer_operators = waiting_operators_.size();
    const Expression* leftmost = &node;
    for (; left_operand(*leftmost) != nullptr; leftmost = left_operand(*leftmost)) {
        waiting_operators_.push_back(leftmost);
        if (leftmost->kind == Kind::binary) {
            out_.begin(Scheme::code_r, i, as<Binary>(*leftmost).op->construct, leftmost->span);
        } else if (emits_code(as<Cast>(*leftmost))) {
            out_.begin(Scheme::code_r, i, "(t) e", leftmost->span);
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

// c                  loadc Ri c
// e in memory        code_L^i e; load Ri Ri
// an array, a struct   code_L^i e, since its value is its address
void Generator::operand(Register i, const Expression& node) {
    const bool is_literal =
        node.kind == Kind::number || node.kind == Kind::name || node.kind == Kind::size_of;
    if (is_literal && node.is_constant) {
        const Applying applying(out_, Scheme::code_r, i, "c", node.span);
        return out_.loadc(i, node.value);
    }
    switch (node.kind) {
    case Kind::name:
        if (register_of(node) != 0 || node.type->is_function()) return name(i, as<Name>(node));
        break;
    case Kind::unary:
        if (as<Unary>(node).op != TokenKind::star) return unary(i, as<Unary>(node));
        break;
    case Kind::increment: return increment(i, as<Increment>(node));
    case Kind::assignment: return assignment(i, as<Assignment>(node));
    case Kind::conditional: return conditional(i, as<Conditional>(node));
    case Kind::call: return call(i, as<Call>(node));
    case Kind::size_of: return array_size(i, as<SizeOf>(node));
    default: break;
    }
    if (!node.type->is_scalar()) return code_L(i, node);
    const Applying applying(out_, Scheme::code_r, i, "e in memory", node.span);
    code_L(i, node);
    load(i, i, node);
}

// x   move Ri Rρ(x)
// f   loadc Ri _f
void Generator::name(Register i, const Name& node) {
    const Applying applying(out_, Scheme::code_r, i, node.type->is_function() ? "f" : "x", node.span);
    if (node.type->is_function()) {
        out_.emit({Opcode::loadc, i}, rho_.label(*node.symbol));
    } else {
        out_.move(i, register_of(node));
    }
}

// op e   code_R^i e; op Ri Ri
// ~e     code_R^i e; loadc Ri+1 -1; xor Ri Ri Ri+1
// &e     code_L^i e
void Generator::unary(Register i, const Unary& node) {
    if (node.op == TokenKind::plus) return code_R(i, *node.operand);
    const char* construct = node.op == TokenKind::minus   ? "-e"
                            : node.op == TokenKind::bang  ? "!e"
                            : node.op == TokenKind::tilde ? "~e"
                                                          : "&e";
    const Applying applying(out_, Scheme::code_r, i, construct, node.span);
    if (node.op == TokenKind::ampersand) return code_L(i, *node.operand, Bounds::whole_object);
    code_R(i, *node.operand);
    const Type& type = *node.type;
    if (node.op == TokenKind::bang) {
        out_.emit(Opcode::logical_not, i, i);
    } else if (node.op == TokenKind::tilde) {
        out_.loadc(i + 1, converted(-1, type));
        out_.emit(Opcode::bit_xor, i, i, i + 1);
    } else if (type.is(BasicType::signed_int)) {
        out_.emit(Opcode::neg, i, i).may_wrap = node.operand->kind == Kind::number;
    } else {
        out_.loadc(i + 1, 0);
        operate(*binary_operator(TokenKind::minus), type, i, i + 1, i);
    }
}

// e1 op e2   code_R^i e1; code_R^(i+1) e2; op Ri Ri Ri+1
// e1, e2     code_R^i e1; code_R^i e2
// p - q      code_R^i p; code_R^(i+1) q; subl Ri Ri Ri+1; loadc Ri+1 |t|; divl Ri Ri Ri+1
// The code of e1 has been emitted.
void Generator::binary(Register i, const Binary& node) {
    if (node.op->token == TokenKind::and_and) return logical_and(i, node);
    if (node.op->token == TokenKind::bar_bar) return logical_or(i, node);
    if (node.op->token == TokenKind::comma) return code_R(i, *node.right);
    code_R(i + 1, *node.right);
    const Type& left = *node.left->type;
    if (node.op->compares() || !node.right->type->is_pointer()) return operate(*node.op, left, i, i, i + 1);
    if (!left.is_pointer()) return operate(*node.op, *node.type, i, i + 1, i);
    out_.emit(Opcode::subl, i, i, i + 1);
    if (left.target->size() == 1) return;
    out_.loadc(i + 1, left.target->size());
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
    const Applying applying(out_, Scheme::code_r, i, "c ? e1 : e2", node.span);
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

// (t) e   code_R^i e; sext Ri Ri bits, or zext, or nothing
// The code of e has been emitted.
void Generator::cast(Register i, const Cast& node) {
    const Type& from = *node.operand->type;
    if (node.operand->kind == Kind::call && from.is_pointer() && from.target->is_void() &&
        node.type->is_pointer()) {
        const debug::Index type = rho_.type_index(*node.type->target);
        out_.builder.debug_info().allocations.push_back({out_.next_address() - 1, type});
    }
    if (!emits_code(node)) return;
    convert(i, from, *node.type);
    out_.end();
}

// sizeof a, of a variable-length array   move Ri Rρ(a)+1
void Generator::array_size(Register i, const SizeOf& node) {
    const Applying applying(out_, Scheme::code_r, i, "sizeof a", node.span);
    out_.move(i, rho_.register_of(*as<Name>(*node.operand).symbol) + 1);
    scale(i, node.operand->type->target->size(), i + 1);
}

// A pointer moves by whole elements: loadc Rk |t|; mull Rj Rj Rk; offset Ri Ri Rj
void Generator::operate(const BinaryOperator& op, const Type& type, Register result, Register left,
                        Register right) {
    if (type.is_pointer() && !op.compares()) {
        scale(right, op.token == TokenKind::minus ? -type.target->size() : type.target->size(),
              std::max(left, right) + 1);
        out_.emit(Opcode::offset, result, left, right);
        return;
    }
    const Operation operation = operation_for(op, type.bits(), type.is_signed());
    if (operation.swaps_operands) std::swap(left, right);
    out_.emit(operation.opcode, result, left, right).may_wrap = !type.is_signed();
    if (operation.negates) out_.emit(Opcode::logical_not, result, result);
    if (operation.truncates) out_.emit({Opcode::zext, result, result, 0, 32});
}

void Generator::scale(Register count, Cell size, Register free) {
    if (size == 1) return;
    out_.loadc(free, size);
    out_.emit(Opcode::mull, count, count, free).may_wrap = true;
}

void Generator::convert(Register i, const Type& from, const Type& to) {
    if (!needs_conversion(from, to)) return;
    const auto cut_to = [&](const Type& type) {
        out_.emit({type.is_signed() ? Opcode::sext : Opcode::zext, i, i, 0, type.bits()});
    };
    if (to.is(BasicType::boolean)) {
        out_.emit(Opcode::logical_not, i, i);
        out_.emit(Opcode::logical_not, i, i);
    } else if (from.bits() < to.bits()) {
        cut_to(from);
        if (from.is_signed() && !to.is_signed() && to.bits() < 64) cut_to(to);
    } else {
        cut_to(to);
    }
}

}  // namespace rcma::compiler
