// Types the operators, and converts their operands.

#include <fmt/core.h>

#include <limits>

#include "compiler/semantics/analyzer.hpp"
#include "compiler/semantics/constants.hpp"

namespace rcma::compiler {
namespace {

bool is_additive(const BinaryOperator& op) {
    return op.token == TokenKind::plus || op.token == TokenKind::minus;
}

bool points_to_void(const Type& type) {
    return type.is_pointer() && type.target->is_void();
}

}  // namespace

const Type* Analyzer::unary(Unary& node) {
    if (node.op == TokenKind::ampersand) return address_of(node);
    if (node.op == TokenKind::bang) {
        const Type* type = scalar(node.operand, "the operand of '!'");
        return type->is_error() ? type : types_.int_type();
    }
    // Java, and so MC, can write the least int although 2147483648 is none.
    auto* number = if_is<Number>(node.operand);
    if (is_mc() && node.op == TokenKind::minus && number != nullptr && number->value == Cell{1} << 31 &&
        context_.sources.text_of(number->span) == "2147483648") {
        number->literal_type = BasicType::signed_int;
    }
    const Type* type = value(node.operand);
    if (type->is_error()) return type;
    if (node.op == TokenKind::star) {
        if (!type->is_pointer()) return fail(node.span, "'*' needs a pointer, not " + quote_type(*type));
        node.is_lvalue = !type->target->is_function();
        return type->target;
    }
    if (!type->is_integer()) {
        return fail(node.span,
                    fmt::format("'{}' needs an integer, not {}", spelling_of(node.op), quote_type(*type)));
    }
    convert(node.operand, types_.promoted(type));
    return types_.promoted(type);
}

const Type* Analyzer::address_of(Unary& node) {
    check(node.operand);
    const Type* type = node.operand->type;
    if (type->is_error()) return type;
    if (!node.operand->is_lvalue && !type->is_function()) {
        return fail(node.span, "'&' needs something that has an address, such as a variable");
    }
    if (auto* variable = if_is<Name>(node.operand); variable != nullptr && is_evaluated_) {
        if (is_fragment_ && !variable->symbol->span.known()) {
            return fail(node.span, quote(variable->name) + " lives in a register, so it has no address");
        }
        variable->symbol->is_address_taken = true;
    }
    return types_.pointer_to(type->is_variable_array() ? types_.array_of(type->target, Type::unknown_length)
                                                       : type);
}

const Type* Analyzer::increment(Increment& node) {
    check(node.operand);
    if (!is_modifiable(*node.operand)) return types_.error();
    const Type* type = node.operand->type;
    if (!type->is_scalar()) {
        return fail(node.span, fmt::format("'{0}{0}' needs an integer or a pointer, not {1}",
                                           node.op->spelling(), quote_type(*type)));
    }
    if (type->is_pointer() && !allows_arithmetic(*type, node.span)) return types_.error();
    node.operation_type = types_.promoted(type);
    return type;
}

const Type* Analyzer::binary_chain(Binary& outermost) {
    std::vector<Binary*> inner;
    for (auto* node = if_is<Binary>(outermost.left); node != nullptr; node = if_is<Binary>(node->left))
        inner.push_back(node);
    check(inner.empty() ? outermost.left : inner.back()->left);
    for (; !inner.empty(); inner.pop_back()) {
        inner.back()->type = binary(*inner.back());
        fold(*inner.back());
    }
    return binary(outermost);
}

// The left operand has been checked.
const Type* Analyzer::binary(Binary& node) {
    const Type* left = take_value(node.left);
    const Type* right = value(node.right);
    const BinaryOperator& op = *node.op;
    if (left->is_error() || right->is_error()) return types_.error();
    if (op.group == OperatorGroup::sequence) return right;
    if (!left->is_scalar() || !right->is_scalar()) return reject_operands(node, op.spelling(), *left, *right);
    if (op.group == OperatorGroup::logical) return types_.int_type();
    if (left->is_pointer() || right->is_pointer())
        return op.compares() ? pointer_comparison(node) : pointer_operation(node);

    const bool is_shift = op.group == OperatorGroup::shift;
    const Type* type = is_shift ? types_.promoted(left) : types_.common(left, right);
    convert(node.left, type);
    convert(node.right, is_shift ? types_.promoted(right) : type);
    return op.compares() ? types_.int_type() : type;
}

const Type* Analyzer::pointer_operation(Binary& node) {
    const Type* left = node.left->type;
    const Type* right = node.right->type;
    const bool is_minus = node.op->token == TokenKind::minus;
    const bool is_distance = is_minus && right->is_pointer() && compatible(*left, *right);
    const bool is_move = is_additive(*node.op) && (right->is_integer() || (!is_minus && left->is_integer()));
    if (!is_distance && !is_move) return reject_operands(node, node.op->spelling(), *left, *right);
    const Type* pointer = left->is_pointer() ? left : right;
    if (!allows_arithmetic(*pointer, node.span)) return types_.error();
    if (is_distance) return types_.long_type();
    convert(left->is_pointer() ? node.right : node.left, types_.long_type());
    return types_.with_const(pointer, false);
}

const Type* Analyzer::pointer_comparison(Binary& node) {
    const Type* left = node.left->type;
    const Type* right = node.right->type;
    const bool are_pointers = left->is_pointer() && right->is_pointer();
    const bool has_null = is_null_constant(*node.left) || is_null_constant(*node.right);
    const bool may_be_equal =
        (has_null && (are_pointers || is_null_constant(*(left->is_pointer() ? node.right : node.left)))) ||
        (are_pointers && (points_to_void(*left) || points_to_void(*right)));
    if (left->is_pointer() && right->is_pointer() && node.op->group == OperatorGroup::equality &&
        differ_in_sign(*left->target, *right->target)) {
        warning("conversion", node.span,
                fmt::format("{} and {} differ in sign", quote_type(*left), quote_type(*right)));
    } else if (!compatible(*left, *right) && !(node.op->group == OperatorGroup::equality && may_be_equal)) {
        return reject_operands(node, node.op->spelling(), *left, *right);
    }
    if (!left->is_pointer()) convert(node.left, right);
    if (!right->is_pointer()) convert(node.right, left);
    return types_.int_type();
}

const Type* Analyzer::assignment(Assignment& node) {
    check(node.target);
    const Type* source = value(node.source);
    if (!is_modifiable(*node.target) || source->is_error()) return types_.error();
    const Type* target = node.target->type;
    if (node.op == nullptr) {
        convert_as_if_assigned(node.source, target,
                               [&] { return quote(context_.sources.text_of(node.target->span)); });
        return target;
    }
    if (!source->is_integer() || !(target->is_integer() || (target->is_pointer() && is_additive(*node.op)))) {
        return reject_operands(node, spelling_of(node.op->assigning_token), *target, *source);
    }
    if (target->is_pointer() && !allows_arithmetic(*target, node.span)) return types_.error();
    const bool is_symmetric = target->is_integer() && node.op->group != OperatorGroup::shift;
    node.operation_type = is_symmetric ? types_.common(target, source) : types_.promoted(target);
    convert(node.source, is_symmetric           ? node.operation_type
                         : target->is_pointer() ? types_.long_type()
                                                : types_.promoted(source));
    return target;
}

const Type* Analyzer::conditional(Conditional& node) {
    const Type* condition = scalar(node.condition, "a condition");
    const Type* first = value(node.if_true);
    const Type* second = value(node.if_false);
    if (condition->is_error() || first->is_error() || second->is_error()) return types_.error();
    const Type* type = nullptr;
    if (first->is_integer() && second->is_integer()) {
        type = types_.common(first, second);
    } else if (second->is_pointer() && is_null_constant(*node.if_true)) {
        type = second;
    } else if ((first->is_pointer() && is_null_constant(*node.if_false)) ||
               (!first->is_pointer() && compatible(*first, *second))) {
        type = first;
    } else if (first->is_pointer() && second->is_pointer() &&
               (compatible(*first, *second) || points_to_void(*first) || points_to_void(*second))) {
        const Type* target = points_to_void(*second) ? second->target : first->target;
        type = types_.pointer_to(
            second->target->is_const || first->target->is_const ? types_.with_const(target, true) : target);
    } else {
        return fail(node.span, fmt::format("the two results of '?:' do not match: {} and {}",
                                           quote_type(*first), quote_type(*second)));
    }
    convert(node.if_true, type);
    convert(node.if_false, type);
    return type;
}

const Type* Analyzer::reject_operands(const Expression& node, std::string_view op, const Type& left,
                                      const Type& right) {
    return fail(node.span,
                fmt::format("'{}' cannot combine {} and {}", op, quote_type(left), quote_type(right)));
}

bool Analyzer::is_modifiable(const Expression& target) {
    const Type& type = *target.type;
    if (type.is_error()) return false;
    if (target.is_lvalue && !type.is_array() && type.is_complete() && !type.holds_const()) return true;
    const std::string text = quote(context_.sources.text_of(target.span));
    if (type.is_array()) {
        error(target.span, "the array " + text + " cannot be assigned as a whole")
            .note(type.target->is_character() ? "strcpy copies a string"
                                              : "assign its elements, or use memcpy");
    } else if (!target.is_lvalue) {
        error(target.span, text + (type.is_function() ? " is a function" : " is no variable") +
                               ", so it cannot be changed");
    } else if (!type.is_complete()) {
        error(target.span, fmt::format("{} has the type {}, which has no size", text, quote_type(type)));
    } else {
        error(target.span,
              text + (type.is_const ? " is 'const'" : " has a 'const' member") + ", so it cannot be changed");
    }
    return false;
}

bool Analyzer::allows_arithmetic(const Type& pointer, Span span) {
    if (pointer.target->is_complete()) return true;
    Diagnostic& report = error(span, fmt::format("cannot compute with {}, because {} has no size",
                                                 quote_type(pointer), quote_type(*pointer.target)));
    if (pointer.target->is_void()) report.note("cast it to 'char *' first");
    return false;
}

}  // namespace rcma::compiler
