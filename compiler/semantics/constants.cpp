#include "compiler/semantics/constants.hpp"

#include "vm/arithmetic.hpp"

namespace rcma::compiler {
namespace {

using Value = std::optional<Constant>;
using OperandValue = Value (*)(const Expression&);
using Kind = Expression::Kind;

bool is_true(const Constant& constant) {
    return constant.base != nullptr || constant.value != 0;
}

Constant truth(bool condition) {
    return {condition ? 1 : 0};
}

Value marked_value(const Expression& expression) {
    return expression.is_constant ? Value(Constant{expression.value}) : std::nullopt;
}

Value moved(const Value& address, const Value& count, Cell element_size) {
    if (!address || !count || count->base != nullptr) return std::nullopt;
    const Cell distance = compute(Opcode::mull, count->value, element_size);
    return Constant{compute(Opcode::addl, address->value, distance), address->base};
}

Value address_of_object(Symbol* object) {
    const bool has_fixed_address = object != nullptr && (object->is_static || object->type->is_function());
    return has_fixed_address ? Value(Constant{0, object}) : std::nullopt;
}

Value address_of(const Expression& lvalue, OperandValue value_of) {
    if (lvalue.type->is_error()) return std::nullopt;
    switch (lvalue.kind) {
    case Kind::name: return address_of_object(as<Name>(lvalue).symbol);
    case Kind::string: return address_of_object(as<String>(lvalue).object);
    case Kind::compound_literal: return address_of_object(as<CompoundLiteral>(lvalue).object);
    case Kind::unary: return value_of(*as<Unary>(lvalue).operand);
    case Kind::index: {
        const auto& node = as<Index>(lvalue);
        return moved(value_of(*node.array), value_of(*node.index), lvalue.type->size());
    }
    case Kind::member: {
        const auto& node = as<Member>(lvalue);
        const Value object = node.has_arrow ? value_of(*node.object) : address_of(*node.object, value_of);
        return moved(object, Constant{node.offset}, 1);
    }
    default: return std::nullopt;
    }
}

Value unary_value(const Unary& node, OperandValue value_of) {
    if (node.op == TokenKind::ampersand) return address_of(*node.operand, value_of);
    if (node.op == TokenKind::star) return std::nullopt;
    const Value operand = value_of(*node.operand);
    if (!operand) return std::nullopt;
    if (node.op == TokenKind::bang) return truth(!is_true(*operand));
    if (node.op == TokenKind::plus) return operand;
    if (operand->base != nullptr) return std::nullopt;
    const bool is_minus = node.op == TokenKind::minus;
    return Constant{
        converted(is_minus ? compute(Opcode::subl, 0, operand->value) : ~operand->value, *node.type)};
}

Value binary_value(const Binary& node, const Value& left, OperandValue value_of) {
    if (!left || node.op->group == OperatorGroup::sequence) return std::nullopt;
    const bool is_logical = node.op->group == OperatorGroup::logical;
    if (is_logical && is_true(*left) == (node.op->token == TokenKind::bar_bar)) return truth(is_true(*left));
    const Value right = value_of(*node.right);
    if (!right) return std::nullopt;
    if (is_logical) return truth(is_true(*right));

    if (node.type->is_pointer()) {
        const Cell size = node.type->target->size() * (node.op->token == TokenKind::minus ? -1 : 1);
        return node.left->type->is_pointer() ? moved(left, right, size) : moved(right, left, size);
    }
    const Type& type = *node.left->type;
    if (left->base != right->base || (left->base != nullptr && !type.is_pointer())) return std::nullopt;
    const auto result =
        operation_for(*node.op, type.bits(), type.is_signed()).fold(left->value, right->value);
    if (!result) return std::nullopt;
    const bool is_distance = type.is_pointer() && !node.op->compares();
    return Constant{is_distance ? *result / std::max<Cell>(type.target->size(), 1) : *result};
}

Value cast_value(const Cast& node, const Value& operand, OperandValue value_of) {
    const Type& from = *node.operand->type;
    if (from.is_array() || from.is_function()) return address_of(*node.operand, value_of);
    if (!operand) return std::nullopt;
    if (node.type->is(BasicType::boolean)) return truth(is_true(*operand));
    if (operand->base != nullptr) return node.type->bits() == 64 ? operand : std::nullopt;
    return Constant{converted(operand->value, *node.type)};
}

// `left` is the value of left_operand(node).
Value node_value(const Expression& node, const Value& left, OperandValue value_of) {
    if (!node.type->is_scalar()) return std::nullopt;
    switch (node.kind) {
    case Kind::unary: return unary_value(as<Unary>(node), value_of);
    case Kind::binary: return binary_value(as<Binary>(node), left, value_of);
    case Kind::cast: return cast_value(as<Cast>(node), left, value_of);
    case Kind::conditional: {
        const auto& choice = as<Conditional>(node);
        const Value condition = value_of(*choice.condition);
        return condition ? value_of(is_true(*condition) ? *choice.if_true : *choice.if_false) : std::nullopt;
    }
    default: return marked_value(node);
    }
}

}  // namespace

Cell converted(Cell value, const Type& type) {
    if (type.is(BasicType::boolean)) return value != 0 ? 1 : 0;
    return type.is_signed() ? sign_extend(value, type.bits()) : zero_extend(value, type.bits());
}

void fold(Expression& expression) {
    const Expression* left = left_operand(expression);
    const Value value =
        node_value(expression, left != nullptr ? marked_value(*left) : std::nullopt, marked_value);
    if (!value || value->base != nullptr) return;
    expression.is_constant = true;
    expression.value = value->value;
}

std::optional<Constant> evaluate(const Expression& expression) {
    std::vector<const Expression*> chain;
    const Expression* node = &expression;
    for (; !node->is_constant && node->type->is_scalar() && left_operand(*node) != nullptr;
         node = left_operand(*node)) {
        chain.push_back(node);
    }
    Value value = node->is_constant ? marked_value(*node) : node_value(*node, std::nullopt, evaluate);
    if (const auto* name = if_is<Name>(node); name != nullptr && name->symbol != nullptr) {
        if (const std::optional<Cell> known = name->symbol->value) value = Constant{*known};
    }
    for (; !chain.empty(); chain.pop_back()) value = node_value(*chain.back(), value, evaluate);
    return value;
}

Expression* left_operand(const Expression& expression) {
    if (const auto* binary = if_is<Binary>(&expression)) return binary->left;
    return expression.kind == Kind::cast ? as<Cast>(expression).operand : nullptr;
}

const Expression& without_implicit_casts(const Expression& expression) {
    const Expression* inner = &expression;
    while (inner->kind == Kind::cast && as<Cast>(*inner).type_name == nullptr)
        inner = as<Cast>(*inner).operand;
    return *inner;
}

bool is_null_constant(const Expression& expression) {
    const Type& type = *expression.type;
    return expression.is_constant && expression.value == 0 &&
           (type.is_integer() || (type.is_pointer() && type.target->is_void()));
}

}  // namespace rcma::compiler
