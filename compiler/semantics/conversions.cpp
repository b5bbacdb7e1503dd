// C's implicit conversions, which become casts in the typed tree.

#include <fmt/core.h>

#include "compiler/semantics/analyzer.hpp"
#include "compiler/semantics/constants.hpp"
#include "vm/arithmetic.hpp"

namespace rcma::compiler {

const Type* Analyzer::value(Expression*& node) {
    check(node);
    return take_value(node);
}

const Type* Analyzer::take_value(Expression*& node) {
    const Type* type = node->type;
    if (type->is_array()) convert(node, types_.pointer_to(type->target));
    if (type->is_function()) convert(node, types_.pointer_to(type));
    if (type->is_record() && !type->is_complete()) {
        node->type = fail(node->span, quote_type(*type) + " is not defined, so it has no value");
    }
    return types_.with_const(node->type, false);
}

const Type* Analyzer::scalar(Expression*& node, std::string_view what) {
    const Type* type = value(node);
    if (type->is_scalar() || type->is_error()) return type;
    return fail(node->span,
                fmt::format("{} must be an integer or a pointer, not {}", what, quote_type(*type)));
}

void Analyzer::convert(Expression*& node, const Type* type) {
    if (!type->is_scalar() || node->type->is_error() || compatible(*node->type, *type)) return;
    node = context_.arena.make(Cast{{Expression::Kind::cast, false, 0, node->span, type}, nullptr, node});
    fold(*node);
}

void Analyzer::convert_as_if_assigned(Expression*& node, const Type* type,
                                      const std::function<std::string()>& place) {
    const Type& from = *node->type;
    if (from.is_error() || type->is_error()) return;
    const bool fits = type->is_integer()
                          ? from.is_integer() || (from.is_pointer() && type->is(BasicType::boolean))
                      : type->is_pointer() ? allows_pointer_assignment(*node, *type)
                                           : compatible(from, *type) && type->is_complete();
    if (!fits) {
        Diagnostic& report =
            error(node->span, fmt::format("{} must be {}, but this is {}", place(),
                                          quote_type(*types_.with_const(type, false)), quote_type(from)));
        if (type->is_pointer() && compatible(*type->target, from) && node->is_lvalue)
            report.note("take its address with '&'");
        if (from.is_pointer() && compatible(*from.target, *type)) {
            report.note(without_implicit_casts(*node).kind == Expression::Kind::string
                            ? "a single character is written in single quotes"
                            : "follow the pointer with '*'");
        }
        node->type = types_.error();
        return;
    }
    const Cell value = node->value;
    if (node->is_constant && type->is_integer() && type->bits() > 1 &&
        value != sign_extend(value, type->bits()) && value != zero_extend(value, type->bits())) {
        warning("conversion", node->span,
                fmt::format("{} does not fit {} and becomes {}", value, quote_type(*type),
                            converted(value, *type)));
    }
    convert(node, type);
}

bool Analyzer::allows_pointer_assignment(const Expression& source, const Type& type) {
    if (is_null_constant(source)) return true;
    if (!source.type->is_pointer()) return false;
    const Type& from = *source.type->target;
    const Type& to = *type.target;
    if (!from.is_void() && !to.is_void() && !compatible(from, to)) {
        if (!differ_in_sign(from, to)) return false;
        warning("conversion", source.span,
                fmt::format("{} and {} differ in sign", quote_type(*source.type), quote_type(type)));
    }
    if (from.is_const && !to.is_const) {
        warning("conversion", source.span,
                fmt::format("the conversion from {} to {} drops 'const'", quote_type(*source.type),
                            quote_type(type)));
    }
    return true;
}

}  // namespace rcma::compiler
