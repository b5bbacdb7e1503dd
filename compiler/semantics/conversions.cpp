#include "compiler/semantics/conversions.hpp"

#include <fmt/core.h>

#include <cmath>

#include "compiler/semantics/constants.hpp"
#include "compiler/semantics/walk.hpp"

namespace rcma::compiler {

Cast::Form form_of_conversion(const Type& from, const Type& to) {
    if (to.is_void()) return Cast::Form::to_void;
    if (from.is_array() || from.is_function()) return Cast::Form::decay;
    RCMA_ASSERT(from.is_scalar() && to.is_scalar(), "only scalars are converted");
    if (to.is(BasicType::boolean)) return Cast::Form::to_boolean;
    return from.is_arithmetic() && to.is_arithmetic() ? Cast::Form::number : Cast::Form::pointer;
}

// In the condition of an #if, C wants every integer to act like the widest one.
Conversions::Conversions(const CheckContext& check)
    : check_(check),
      int_type_(basic_type(check.dialect.form == Dialect::Form::if_condition ? BasicType::signed_long_long
                                                                             : BasicType::signed_int)) {}

const Type* Conversions::promoted(const Type* type) const {
    if (!type->is_arithmetic()) return type;
    const bool is_narrow_field = type->field_bits != 0 && type->field_bits < int_type_->bits();
    return is_narrow_field || traits(type->basic).rank < traits(int_type_->basic).rank
               ? int_type_
               : basic_type(type->basic);
}

const Type* Conversions::promoted_argument(const Type* type) const {
    return type->is(BasicType::float_type) ? basic_type(BasicType::double_type) : promoted(type);
}

// The higher rank wins. If that type is signed but cannot hold every value of the other, because that
// is unsigned and just as wide, then its unsigned twin wins.
const Type* Conversions::common_type(const Type* left, const Type* right) const {
    const Type* high = promoted(left);
    const Type* low = promoted(right);
    if (traits(high->basic).rank < traits(low->basic).rank) std::swap(high, low);
    const bool turns_unsigned = high->is_integer() && !low->is_signed() && low->bits() == high->bits();
    return turns_unsigned ? basic_type(traits(high->basic).unsigned_twin) : high;
}

const Type* Conversions::take_value(Expression*& node) const {
    const Type* type = node->type;
    if (type->is_array()) convert(node, check_.types().pointer_to(type->target));
    if (type->is_function()) convert(node, check_.types().pointer_to(type));
    if (type->is_record() && !type->is_complete()) {
        check_.error(node->span, quote_type(*type) + " is not defined, so it has no value");
        check_.refuse(*node);
    }
    return unqualified(node->type);
}

bool Conversions::to_truth(Expression*& node, std::string_view what) const {
    const Type* type = unqualified(node->type);
    if (type->is_scalar()) {
        wrap(node, basic_type(BasicType::boolean), Cast::Form::to_truth);
    } else if (!type->is_error()) {
        check_.error(node->span,
                     fmt::format("{} must be a number or a pointer, not {}", what, quote_type(*type)));
    }
    return type->is_scalar();
}

void Conversions::convert(Expression*& node, const Type* type) const {
    const bool is_narrowed = type->field_bits != 0 && !node->type->is_error();
    if (!type->is_scalar() || (compatible(*node->type, *type) && !is_narrowed)) return;
    wrap(node, type, form_of_conversion(*node->type, *type));
}

void Conversions::wrap(Expression*& node, const Type* type, Cast::Form form) const {
    auto* cast = make_node<Cast>(check_.arena(), node->span);
    cast->type = type;
    cast->form = form;
    cast->operand = node;
    fold(*cast, check_.layout, check_.arena());
    node = cast;
}

void Conversions::convert_as_if_assigned(Expression*& node, const Type* type,
                                         const std::function<std::string()>& place) const {
    if (node->type->is_error() || type->is_error()) return;
    if (!allows_assignment(*node, *type) && !tolerates_mismatch(*node, *type, place())) {
        check_.refuse(*node);
        return;
    }
    warn_if_changed(*node, *type);
    convert(node, type);
}

bool Conversions::allows_assignment(const Expression& source, const Type& type) const {
    const Type& from = *source.type;
    if (type.is(BasicType::boolean)) return from.is_scalar();
    if (type.is_arithmetic()) return from.is_arithmetic();
    if (type.is_pointer()) return allows_pointer_assignment(source, type);
    return compatible(from, type) && type.is_complete();
}

// C17 forbids the two conversions that get a warning here, but gcc takes them, so students write them.
bool Conversions::allows_pointer_assignment(const Expression& source, const Type& type) const {
    if (is_null_constant(source)) return true;
    if (!source.type->is_pointer()) return false;
    const Type& from = *source.type->target;
    const Type& to = *type.target;
    if (!from.is_void() && !to.is_void() && !compatible(from, to)) {
        if (!differ_in_sign(from, to)) return false;
        check_.context.tolerate(
            "conversion", source.span,
            fmt::format("{} and {} differ in sign", quote_type(*source.type), quote_type(type)));
    }
    if (from.is_function() != to.is_function())
        check_.context.extension(source.span, "a 'void *' that points to a function");
    if (from.is_const && !to.is_const) {
        check_.context.tolerate("conversion", source.span,
                                fmt::format("the conversion from {} to {} drops 'const'",
                                            quote_type(*source.type), quote_type(type)));
    }
    return true;
}

// Reports a value that does not fit. Old C mixed pointers and integers freely, so those get by with a
// warning.
bool Conversions::tolerates_mismatch(const Expression& source, const Type& type,
                                     const std::string& place) const {
    const Type& from = *source.type;
    const bool is_old_c = is_address_or_integer(from) && is_address_or_integer(type);
    std::string message = fmt::format("{} must be {}, but this is {}", place, quote_type(*unqualified(&type)),
                                      quote_type(from));
    Diagnostic& report = is_old_c ? check_.old_c(source.span, std::move(message))
                                  : check_.error(source.span, std::move(message));
    const bool is_tolerated = is_old_c && check_.dialect.takes_old_c();
    if (type.is_pointer() && compatible(*type.target, from) && source.is_lvalue) {
        report.note("take its address with '&'");
    } else if (from.is_pointer() && compatible(*from.target, type)) {
        report.note(without_implicit_casts(source).kind == Expression::Kind::string
                        ? "a single character is written in single quotes"
                        : "follow the pointer with '*'");
    } else if (is_tolerated) {
        report.note(is_null_constant(source) ? "NULL is for pointers; write 0"
                                             : "if that is meant, say so with a cast");
    }
    return is_tolerated;
}

// `unsigned u = -1` and `char c = 200` are habits. So a constant passes if it fits the width with either
// sign.
void Conversions::warn_if_changed(const Expression& source, const Type& type) const {
    if (source.constant == nullptr || !type.is_integer() || type.is(BasicType::boolean)) return;
    const Value value = *source.constant;
    const int bits = type.field_bits != 0 ? type.field_bits : type.bits();
    const double number =
        value.is_floating() ? std::trunc(value.real()) : static_cast<double>(value.integer());
    if (number >= -std::ldexp(1, bits - 1) && number < std::ldexp(1, bits)) return;
    check_.warning("conversion", source.span,
                   fmt::format("{} does not fit {} and becomes {}", value.text(),
                               type.field_bits != 0 ? counted(bits, "bit") : quote_type(type),
                               converted(value, type).text()));
}

}  // namespace rcma::compiler
