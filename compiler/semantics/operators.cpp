#include "compiler/semantics/operators.hpp"

#include <fmt/core.h>

#include "compiler/semantics/constants.hpp"
#include "compiler/semantics/walk.hpp"
#include "text/spelling.hpp"

namespace rcma::compiler {
namespace {

const Type* long_type() {
    return basic_type(BasicType::signed_long);
}

bool takes_floating_point(BinaryOperator op) {
    const OperatorGroup group = traits(op).group;
    return op != BinaryOperator::remainder && group != OperatorGroup::bitwise &&
           group != OperatorGroup::shift;
}

}  // namespace

// ---- Unary operators

// +e  -e  ~e   take a number, which for ~ is an integer, and have its promoted type.
// !e           takes a scalar, and is an int.
const Type* OperatorRules::unary(Unary& node) const {
    if (node.op == UnaryOperator::address_of) return address_of(node);
    const Type* type = conversions_.take_value(node.operand);
    if (type->is_error()) return type;
    if (node.op == UnaryOperator::dereference) return dereference(node);
    if (node.op == UnaryOperator::logical_not) {
        return conversions_.to_truth(node.operand, "the operand of '!'") ? conversions_.int_type()
                                                                         : error_type();
    }
    const bool needs_integer = node.op == UnaryOperator::complement;
    if (needs_integer ? !type->is_integer() : !type->is_arithmetic()) {
        return check_.fail(node.span,
                           fmt::format("'{}' needs {}, not {}", spelling_of(node.op),
                                       needs_integer ? "an integer" : "a number", quote_type(*type)));
    }
    conversions_.convert(node.operand, conversions_.promoted(type));
    return conversions_.promoted(type);
}

// &e   takes an object or a function of the type t, and is a t*.
const Type* OperatorRules::address_of(Unary& node) const {
    const Type* type = node.operand->type;
    if (type->is_error()) return type;
    if (!node.operand->is_lvalue && !type->is_function()) {
        return check_.fail(node.span, "'&' needs something that has an address, such as a variable");
    }
    if (type->field_bits != 0) return check_.fail(node.span, "a bit-field has no address");
    return check_.types().pointer_to(type);
}

// *e   takes a t*, and is an object of the type t.
const Type* OperatorRules::dereference(Unary& node) const {
    const Type* type = unqualified(node.operand->type);
    if (!type->is_pointer()) return check_.fail(node.span, "'*' needs a pointer, not " + quote_type(*type));
    if (type->target->is_void()) check_.context.extension(node.span, "'*' on a 'void *'");
    node.is_lvalue = !type->target->is_function();
    return type->target;
}

// (t) e   converts anything to void, and any scalar to any other, but not between pointers and floating
// point.
const Type* OperatorRules::cast(Cast& node, const Type* to) const {
    const Type* from = conversions_.take_value(node.operand);
    if (to->is_error() || from->is_error()) return error_type();
    const bool are_alike = (to->is_arithmetic() && from->is_arithmetic()) ||
                           (is_address_or_integer(*to) && is_address_or_integer(*from));
    if (!to->is_void() && !are_alike) {
        return check_.fail(node.span,
                           fmt::format("{} cannot be cast to {}", quote_type(*from), quote_type(*to)));
    }
    node.form = form_of_conversion(*from, *to);
    return to;
}

// ---- Binary operators

const Type* OperatorRules::binary(Binary& node) const {
    const Type* left = conversions_.take_value(node.left);
    const Type* right = conversions_.take_value(node.right);
    if (left->is_error() || right->is_error()) return error_type();
    const bool are_scalars = left->is_scalar() && right->is_scalar();
    const bool has_pointer = is_address_or_integer(*left) && is_address_or_integer(*right) &&
                             (left->is_pointer() || right->is_pointer());

    switch (traits(node.op).group) {
    case OperatorGroup::sequence: return right;
    case OperatorGroup::logical:
        if (!are_scalars) return reject(node);
        conversions_.to_truth(node.left, "an operand");
        conversions_.to_truth(node.right, "an operand");
        return conversions_.int_type();
    case OperatorGroup::additive: return has_pointer ? pointer_arithmetic(node) : arithmetic(node);
    case OperatorGroup::order:
    case OperatorGroup::equality: return has_pointer ? pointer_comparison(node) : arithmetic(node);
    case OperatorGroup::multiplicative:
    case OperatorGroup::bitwise:
    case OperatorGroup::shift: return arithmetic(node);
    }
    RCMA_UNREACHABLE("every group of operators has a typing rule");
}

// e1 op e2   converts two numbers to their common type, and has that type. A comparison is an int.
// e1 << e2   promotes each by itself, and has the type of e1.
const Type* OperatorRules::arithmetic(Binary& node) const {
    const Type* left = node.left->type;
    const Type* right = node.right->type;
    if (!left->is_arithmetic() || !right->is_arithmetic()) return reject(node);
    if ((left->is_floating() || right->is_floating()) && !takes_floating_point(node.op)) return reject(node);
    if (traits(node.op).group == OperatorGroup::shift) {
        conversions_.convert(node.left, conversions_.promoted(left));
        conversions_.convert(node.right, conversions_.promoted(right));
        return conversions_.promoted(left);
    }
    const Type* common = conversions_.common_type(left, right);
    conversions_.convert(node.left, common);
    conversions_.convert(node.right, common);
    return compares(node.op) ? conversions_.int_type() : common;
}

// p + n  n + p  p - n   have the type of p.
// p - q                 takes two pointers to the same type, and is a long.
const Type* OperatorRules::pointer_arithmetic(Binary& node) const {
    const Type* left = node.left->type;
    const Type* right = node.right->type;
    const bool subtracts = node.op == BinaryOperator::subtract;
    const bool is_distance = subtracts && right->is_pointer() && compatible(*left, *right);
    const bool is_move = right->is_integer() || (!subtracts && left->is_integer());
    if (!is_distance && !is_move) return reject(node);
    const Type* pointer = left->is_pointer() ? left : right;
    if (!allows_arithmetic(*pointer, node.span)) return error_type();
    if (is_distance) return long_type();
    conversions_.convert(left->is_pointer() ? node.right : node.left, long_type());
    return unqualified(pointer);
}

// p < q    takes two pointers to the same type.
// p == q   also takes a `void *` or a null pointer constant on either side.
const Type* OperatorRules::pointer_comparison(Binary& node) const {
    const Type* left = node.left->type;
    const Type* right = node.right->type;
    const bool is_equality = traits(node.op).group == OperatorGroup::equality;
    if (left->is_pointer() != right->is_pointer()) {
        Expression*& number = left->is_pointer() ? node.right : node.left;
        // The debugger shows an address as a number, so a watch may compare a pointer with one.
        const bool is_allowed =
            (is_equality && is_null_constant(*number)) || check_.dialect.form == Dialect::Form::watch;
        if (!is_allowed && !tolerates_comparison(node)) return error_type();
        conversions_.convert(number, left->is_pointer() ? left : right);
    } else if (is_equality && differ_in_sign(*left->target, *right->target)) {
        check_.context.tolerate(
            "conversion", node.span,
            fmt::format("{} and {} differ in sign", quote_type(*left), quote_type(*right)));
    } else if (!compatible(*left, *right) &&
               !(is_equality && (left->points_to_void() || right->points_to_void()))) {
        if (!tolerates_comparison(node)) return error_type();
    }
    return conversions_.int_type();
}

// Reports a comparison of a pointer with what it cannot be compared with. Old C did not mind.
bool OperatorRules::tolerates_comparison(const Binary& node) const {
    if (!check_.dialect.takes_old_c()) {
        reject(node);
        return false;
    }
    const auto is_string = [](const Expression* side) {
        return without_implicit_casts(*side).kind == Expression::Kind::string;
    };
    check_
        .warning("old-c", node.span,
                 fmt::format("this compares {} with {}", quote_type(*unqualified(node.left->type)),
                             quote_type(*unqualified(node.right->type))))
        .note(is_string(node.left) || is_string(node.right) ? "a single character is written in single quotes"
                                                            : "is a '*' or an index missing?");
    return true;
}

// c ? e1 : e2   takes a scalar and two values, which it converts to a common type.
const Type* OperatorRules::conditional(Conditional& node) const {
    conversions_.take_value(node.condition);
    const bool has_condition = conversions_.to_truth(node.condition, "a condition");
    const Type* first = conversions_.take_value(node.if_true);
    const Type* second = conversions_.take_value(node.if_false);
    if (!has_condition || first->is_error() || second->is_error()) return error_type();
    const Type* type = common_result(node);
    if (type == nullptr) type = tolerated_result(node);
    if (type->is_error()) return type;
    conversions_.convert(node.if_true, type);
    conversions_.convert(node.if_false, type);
    return type;
}

// Gives null if the two results have no common type.
const Type* OperatorRules::common_result(const Conditional& node) const {
    const Type* first = unqualified(node.if_true->type);
    const Type* second = unqualified(node.if_false->type);
    if (first->is_arithmetic() && second->is_arithmetic()) return conversions_.common_type(first, second);
    if (second->is_pointer() && is_null_constant(*node.if_true)) return second;
    if (first->is_pointer() && is_null_constant(*node.if_false)) return first;
    if (!first->is_pointer() || !second->is_pointer()) return compatible(*first, *second) ? first : nullptr;
    if (!compatible(*first, *second) && !first->points_to_void() && !second->points_to_void()) return nullptr;

    // Of two pointers the result promises the less: it points to void, or to const, if either does.
    const Type* target = second->points_to_void() ? second->target : first->target;
    if (first->target->is_const || second->target->is_const) target = check_.types().with_const(target);
    return check_.types().pointer_to(target);
}

// Reports two results that do not match. Old C takes the pointer of a pointer and an integer, `void *` for
// two pointers, and void if either is that.
const Type* OperatorRules::tolerated_result(const Conditional& node) const {
    const Type* first = unqualified(node.if_true->type);
    const Type* second = unqualified(node.if_false->type);
    std::string message = fmt::format("the two results of '?:' do not match: {} and {}", quote_type(*first),
                                      quote_type(*second));
    const bool has_void = first->is_void() || second->is_void();
    if (!check_.dialect.takes_old_c() ||
        !(has_void || (is_address_or_integer(*first) && is_address_or_integer(*second))))
        return check_.fail(node.span, std::move(message));
    check_.warning("old-c", node.span, std::move(message)).note("give both the same type, or use 'if'");
    const Type* nothing = basic_type(BasicType::void_type);
    if (has_void) return nothing;
    if (first->is_pointer() && second->is_pointer()) return check_.types().pointer_to(nothing);
    return first->is_pointer() ? first : second;
}

// ---- Operators that select a part of an object

// e1[e2]   takes a t* and an integer, in either order, and is an object of the type t.
const Type* OperatorRules::index(Index& node) const {
    const Type* array = conversions_.take_value(node.array);
    const Type* position = conversions_.take_value(node.index);
    if (array->is_error() || position->is_error()) return error_type();
    if (position->is_pointer() && array->is_integer()) {
        std::swap(node.array, node.index);
        std::swap(array, position);
    }
    if (!array->is_pointer()) {
        return check_.fail(node.array->span,
                           "only an array or a pointer can be indexed, not " + quote_type(*array));
    }
    if (!position->is_integer()) {
        return check_.fail(node.index->span, "an index must be an integer, not " + quote_type(*position));
    }
    if (!allows_arithmetic(*array, node.span)) return error_type();
    conversions_.convert(node.index, long_type());
    node.is_lvalue = true;
    return array->target;
}

// e.m  e->m   take a struct or a pointer to one, and have the type of m. In a const struct that is const.
const Type* OperatorRules::member(Member& node) const {
    const Type* written = conversions_.take_value(node.object);
    if (written->is_error()) return written;
    const Type* type = written->is_pointer() ? written->target : node.object->type;
    if (!type->is_record()) {
        return check_.fail(node.span, fmt::format("{} is no struct, so it has no member {}",
                                                  quote_type(*written), quote(node.name)));
    }
    if (written->is_pointer() != node.has_arrow) {
        return check_.fail(node.span, fmt::format("{} is {} pointer; write '{}'", quote_type(*written),
                                                  node.has_arrow ? "no" : "a", node.has_arrow ? "." : "->"));
    }
    if (!type->record->is_complete || !type->record->field_of.contains(node.name))
        return reject_member(node, *type);

    std::vector<const Field*> path;
    do {
        const Record& record = *(path.empty() ? type : path.back()->type)->record;
        path.push_back(&record.fields[record.field_of.at(node.name)]);
    } while (path.back()->name.empty() && !path.back()->type->is_error());
    node.path = check_.arena().list(path);
    node.is_lvalue = node.has_arrow || node.object->is_lvalue;
    return type->is_const ? check_.types().with_const(path.back()->type) : path.back()->type;
}

const Type* OperatorRules::reject_member(const Member& node, const Type& type) const {
    const Record& record = *type.record;
    if (!record.is_complete) {
        return check_.fail(node.span, quote_type(type) + " is not defined, so its members are unknown");
    }
    if (record.is_damaged) return error_type();
    Diagnostic& report = check_.error(
        node.span, fmt::format("{} has no member {}", quote_type(type), quote(node.name)), "undeclared");
    NearestName nearest(node.name);
    for (const Field& field : record.fields) nearest.consider(field.name);
    if (const auto hint = nearest.hint()) report.note(*hint);
    return error_type();
}

// ---- Operators that change an object

// ++e  e++   take a scalar that can be changed, and store e + 1 in it.
const Type* OperatorRules::increment(Increment& node) const {
    if (!is_modifiable(*node.operand)) return error_type();
    const Type* type = node.operand->type;
    if (!type->is_scalar()) {
        return check_.fail(node.span, fmt::format("'{0}{0}' needs a number or a pointer, not {1}",
                                                  spelling_of(node.op), quote_type(*type)));
    }
    if (type->is_pointer() && !allows_arithmetic(*type, node.span)) return error_type();

    auto* one = make_node<Number>(check_.arena(), node.span);
    one->value = Value(BasicType::signed_int, 1);
    one->type = basic_type(BasicType::signed_int);
    one->constant = &one->value;
    Expression* step = one;
    node.new_value = new_value(node.op, *node.operand, step);
    return type;
}

// e1 = e2     converts e2 to the type of e1, and has that type.
// e1 op= e2   stores e1 op e2 in e1.
const Type* OperatorRules::assignment(Assignment& node) const {
    const Type* source = conversions_.take_value(node.source);
    if (!is_modifiable(*node.target) || source->is_error()) return error_type();
    const Type* target = node.target->type;
    if (!node.op) {
        conversions_.convert_as_if_assigned(node.source, target,
                                            [&] { return quote(check_.text_of(node.target->span)); });
        return target;
    }
    const BinaryOperator op = *node.op;
    const bool moves_pointer = target->is_pointer() && traits(op).group == OperatorGroup::additive;
    const bool takes_integers = source->is_integer() && (target->is_integer() || moves_pointer);
    if (!takes_integers &&
        !(source->is_arithmetic() && target->is_arithmetic() && takes_floating_point(op))) {
        return reject(node.span, fmt::format("{}=", spelling_of(op)), *target, *source);
    }
    if (moves_pointer && !allows_arithmetic(*target, node.span)) return error_type();
    node.new_value = new_value(op, *node.target, node.source);
    // MC goes strictly from left to right, as Java does. In C, `*p += f()` must see what f did to *p.
    node.reads_target_last = !check_.dialect.is_mc();
    return target;
}

// Builds `OldValue op source`, converted back to the type of the target.
Expression* OperatorRules::new_value(BinaryOperator op, const Expression& target, Expression*& source) const {
    auto* operation = make_node<Binary>(check_.arena(), join(target.span, source->span));
    operation->op = op;
    operation->left = make_node<OldValue>(check_.arena(), target.span);
    operation->left->type = target.type;
    operation->right = source;
    operation->type = binary(*operation);
    RCMA_ASSERT(!operation->type->is_error(), "the operands of an update have been checked");
    source = operation->right;

    Expression* result = operation;
    conversions_.convert(result, target.type);
    return result;
}

// ---- What several rules demand. Each reports why not, if it gives false.

bool OperatorRules::is_modifiable(const Expression& target) const {
    const Type& type = *target.type;
    if (type.is_error()) return false;
    if (target.is_lvalue && !type.is_array() && type.is_complete() && !type.holds_const()) return true;
    const std::string text = quote(check_.text_of(target.span));
    if (type.is_array()) {
        check_.error(target.span, "the array " + text + " cannot be assigned as a whole")
            .note(type.target->is_character() ? "strcpy copies a string"
                                              : "assign its elements, or use memcpy");
    } else if (!target.is_lvalue) {
        check_.error(target.span, text + (type.is_function() ? " is a function" : " is no variable") +
                                      ", so it cannot be changed");
    } else if (!type.is_complete()) {
        check_.error(target.span,
                     fmt::format("{} has the type {}, which has no size", text, quote_type(type)));
    } else {
        check_.error(target.span, text + (type.is_const ? " is 'const'" : " has a 'const' member") +
                                      ", so it cannot be changed");
    }
    return false;
}

// A pointer moves by whole elements, so their size must be known.
bool OperatorRules::allows_arithmetic(const Type& pointer, Span span) const {
    if (pointer.target->is_complete()) return true;
    if (pointer.target->is_void() && check_.dialect.takes_old_c())
        return true;  // As with gcc, it moves by one.
    Diagnostic& report = check_.error(span, fmt::format("cannot compute with {}, because {} has no size",
                                                        quote_type(pointer), quote_type(*pointer.target)));
    if (pointer.target->is_void()) report.note("cast it to 'char *' first");
    return false;
}

const Type* OperatorRules::reject(Span span, std::string_view op, const Type& left, const Type& right) const {
    Diagnostic& report = check_.error(
        span, fmt::format("'{}' cannot combine {} and {}", op, quote_type(left), quote_type(right)));
    if (op.starts_with('%') && left.is_arithmetic() && right.is_arithmetic())
        report.note("fmod of <math.h> gives the remainder of floating-point numbers");
    return error_type();
}

const Type* OperatorRules::reject(const Binary& node) const {
    return reject(node.span, spelling_of(node.op), *unqualified(node.left->type),
                  *unqualified(node.right->type));
}

}  // namespace rcma::compiler
