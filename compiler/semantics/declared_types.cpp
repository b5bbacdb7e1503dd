#include "compiler/semantics/declared_types.hpp"

#include <fmt/core.h>

#include <algorithm>

#include "compiler/semantics/constants.hpp"
#include "text/unicode.hpp"

namespace rcma::compiler {
namespace {

// This bounds the time that it takes to compare or to print a type.
constexpr int max_type_parts = 65536;

int depth_of_objects(const Type& type) {
    if (type.is_array()) return depth_of_objects(*type.target) + 1;
    return type.is_record() ? type.record->depth : 0;
}

}  // namespace

void require_complete(const CheckContext& check, Symbol& variable) {
    const Type& type = *variable.type;
    if (type.is_complete()) return;
    const std::string name = quote(variable.name);
    if (type.is_void()) {
        check.error(variable.span, "a variable cannot have the type 'void'");
    } else if (type.is_array()) {
        check.error(variable.span, "the array " + name + " needs a length or an initialiser");
    } else {
        check.error(variable.span,
                    fmt::format("{} has the type {}, which is not defined", name, quote_type(type)));
    }
    variable.type = error_type();
}

// ---- Specifiers

const Type* DeclaredTypes::specified_type(const Specifiers& specifiers, bool stands_alone) {
    const Type* type = basic_type(specifiers.basic);
    if (specifiers.tagged != nullptr) type = tagged_type(*specifiers.tagged, stands_alone);
    if (!specifiers.typedef_name.empty()) type = typedef_type(specifiers);
    if (specifiers.type_of != nullptr) {
        type = type_of(*specifiers.type_of);
        if (type->field_bits != 0) type = basic_type(type->basic);
        const TypeName* named = specifiers.type_of->type_name;
        if (named != nullptr && !named->declarator.lengths.empty())
            type = check_.fail(specifiers.span,
                               "'typeof' cannot spell out a variable-length array; give it a typedef");
    }
    if (specifiers.is_error) return error_type();
    return specifiers.is_const ? check_.types().with_const(type) : type;
}

const Type* DeclaredTypes::typedef_type(const Specifiers& specifiers) {
    const Symbol* symbol = symbols_.find(specifiers.typedef_name);
    if (symbol != nullptr && symbol->kind == Symbol::Kind::type) {
        check_.module.names.add_use(*symbol, specifiers.span);
        return symbol->type;
    }
    // The parser has seen the typedef. So either an error has cost us its declaration, or this is the head
    // of an MC function, which a call further up has made us read before the typedef.
    if (check_.context.has_errors()) return error_type();
    return check_.fail(
        specifiers.span,
        "the type " + quote(specifiers.typedef_name) + " must be declared before this function is used",
        "undeclared");
}

// A body, or `struct name;` standing alone, declares the tag in this scope. Otherwise an outer one serves.
const Type* DeclaredTypes::tagged_type(const Tagged& tagged, bool stands_alone) {
    const bool is_enum = tagged.keyword == TokenKind::key_enum;
    Record* record = tagged.has_body || stands_alone ? symbols_.find_tag_here(tagged.name)
                                                     : symbols_.find_tag(tagged.name);
    if (record != nullptr && !may_reuse(*record, tagged)) return error_type();

    if (!tagged.has_body) {
        // A struct may be named before it is defined, so that it can point to itself. An enum may not.
        const bool is_unknown = record == nullptr || (is_enum && !record->is_complete);
        if (!is_unknown) return record->type;
        if (check_.unit.may_declare(tagged.name)) return error_type();
        if (is_enum && (stands_alone || check_.unit.defined_enums.contains(tagged.name)) &&
            check_.dialect.takes_old_c())
            return basic_type(BasicType::unsigned_int);  // gcc lets it pass, and most enums are of this type.
        if (is_enum)
            return check_.fail(tagged.span, "the enum " + quote(tagged.name) + " is not defined",
                               "undeclared");
    }
    if (record == nullptr) {
        record = &check_.types().new_record(tagged.keyword, tagged.name, tagged.span, check_.unit_number);
        if (!tagged.name.empty()) symbols_.declare_tag(*record);
    }
    if (!tagged.has_body) return record->type;

    record->has_body = true;
    record->span = tagged.span;
    if (is_enum) {
        define_enum(*record, tagged);
    } else {
        define_record(*record, tagged);
    }
    return record->type;
}

bool DeclaredTypes::may_reuse(const Record& record, const Tagged& tagged) {
    if (record.keyword != tagged.keyword) {
        check_
            .error(tagged.span,
                   fmt::format("{} is already the tag of {}", quote(tagged.name), quote_type(*record.type)),
                   "redefinition")
            .note("declared here", record.span);
        return false;
    }
    if (tagged.has_body && record.has_body) {
        check_.error(tagged.span, quote_type(*record.type) + " is defined twice", "redefinition")
            .note("first defined here", record.span);
        return false;
    }
    return true;
}

void DeclaredTypes::define_record(Record& record, const Tagged& tagged) {
    record.is_damaged = tagged.is_damaged;
    for (Declaration* member : tagged.members) {
        const Type* base = specified_type(member->specifiers);
        for (Declarator& declarator : member->declarators) {
            const Type* type = declared_type(base, declarator);
            if (declarator.width != nullptr) type = bit_field_type(type, declarator);
            // A bit-field without a name only fills a gap, and here each member has a place of its own.
            if (!declarator.name.empty()) add_field(record, {declarator.name, type, declarator.name_span});
        }
        if (!member->declarators.empty() || base->is_error()) continue;
        // Without a name, a struct that has no tag lends its members to the outer one. Any other body
        // only declares its tag or its enumerators.
        const Tagged* inner = member->specifiers.tagged;
        if (base->is_record() && inner != nullptr && inner->name.empty()) {
            add_field(record, {.type = base, .span = member->span});
        } else if (inner == nullptr || !inner->has_body) {
            check_.old_c(member->span, "this member has no name").note("give it one, or take it out");
        }
    }
    if (record.fields.empty() && !record.is_damaged)
        check_.context.extension(tagged.span, "a struct or union without members");
    record.size = std::max<Size>(record.size, 1);
    record.is_complete = true;
    if (record.depth > max_nesting) check_.context.refuse_nesting(tagged.span, "types");
}

const Type* DeclaredTypes::bit_field_type(const Type* type, Declarator& declarator) {
    const std::optional<Value> width =
        expressions_.check_constant(declarator.width, "the width of a bit-field");
    if (!width || type->is_error()) return error_type();
    if (!type->is_integer())
        return check_.fail(declarator.span, "a bit-field must be an integer, not " + quote_type(*type));
    const int least = declarator.name.empty() ? 0 : 1;
    if (width->integer() < least || width->integer() > type->bits()) {
        return check_.fail(
            declarator.width->span,
            fmt::format("the width of this bit-field must be from {} to {}", least, type->bits()));
    }
    return check_.types().bit_field(type, static_cast<int>(width->integer()));
}

void DeclaredTypes::add_field(Record& record, Field field) {
    if (field.type->is_variable_array())
        field.type = check_.fail(field.span, "a member cannot be a variable-length array");
    if (!record.fields.empty() && !record.fields.back().type->is_complete()) {
        record.fields.back().type =
            check_.fail(record.fields.back().span, "only the last member can be an array without a length");
    }
    // The last member of a struct may be an array that runs on past its end, as in `char text[];`.
    const bool is_flexible = field.type->is_array() && !record.is_union() && !record.fields.empty();
    if (!field.type->is_complete() && !is_flexible) {
        Diagnostic& report =
            check_.error(field.span, fmt::format("the member {} cannot have the type {}, which has no size",
                                                 quote(field.name), quote_type(*field.type)));
        if (field.type->record == &record)
            report.note("a struct cannot hold itself, only a pointer to itself");
        field.type = error_type();
    }
    if (field.name.empty()) {
        for (const auto& inner : field.type->record->field_of)
            add_field_name(record, inner.first, field.span);
    } else {
        add_field_name(record, field.name, field.span);
    }
    if (!check_.layout.place(field, record)) field.type = too_large(field.span, "struct");
    field.is_in_union = record.is_union();
    record.depth = std::max(record.depth, depth_of_objects(*field.type) + 1);
    record.has_const_field = record.has_const_field || field.type->holds_const();
    record.fields.push_back(field);
}

// The name will lead to the field that is added next.
void DeclaredTypes::add_field_name(Record& record, std::string_view name, Span span) {
    const auto [entry, is_new] = record.field_of.try_emplace(name, record.fields.size());
    if (is_new) return;
    check_.error(span, "there is already a member " + quote(name), "redefinition")
        .note("declared here", record.fields[entry->second].span);
}

// Each constant is an int. gcc lets one be larger, and makes the enum itself unsigned if none is negative.
void DeclaredTypes::define_enum(Record& record, const Tagged& tagged) {
    Value next;
    bool has_negative = false;
    bool has_long = false;
    for (Enumerator& enumerator : tagged.enumerators) {
        if (enumerator.value != nullptr)
            next =
                expressions_.check_constant(enumerator.value, "the value of an enum constant").value_or(next);
        const auto fits = [&](BasicType type) { return next.converted_to(type).text() == next.text(); };
        if (fits(BasicType::signed_int)) {
            next = next.converted_to(BasicType::signed_int);
        } else if (check_.dialect.takes_old_c()) {
            if (fits(BasicType::unsigned_int)) next = next.converted_to(BasicType::unsigned_int);
            has_long = has_long || !fits(BasicType::unsigned_int);
        } else {
            check_.error(enumerator.span,
                         "the value of " + quote(enumerator.name) + " does not fit an 'int'");
            next = {};
        }
        Symbol& symbol = symbols_.declare(Symbol::Kind::enumerator, enumerator.name, enumerator.span,
                                          basic_type(next.type()));
        symbol.value = next;
        record.enumerators.push_back(&symbol);
        has_negative = has_negative || next.is_negative();
        next = Value(BasicType::signed_long,
                     static_cast<std::int64_t>(static_cast<std::uint64_t>(next.integer()) + 1));
    }
    const BasicType with_sign = has_long ? BasicType::signed_long : BasicType::signed_int;
    check_.types().complete_enum(record, has_negative ? with_sign : traits(with_sign).unsigned_twin);
}

// ---- Declarators

// The parts go from the name outward, so the type is built from the last to the first:
// in `int *a[3]`, int becomes a pointer to int, and that becomes an array of three such pointers.
const Type* DeclaredTypes::declared_type(const Type* base, Declarator& declarator, Length length) {
    const Type* type = base;
    std::vector<Symbol*> lengths;
    for (std::size_t number = declarator.parts.size(); number-- > 0;) {
        DeclaratorPart& part = declarator.parts[number];
        switch (part.kind) {
        case DeclaratorPart::Kind::pointer:
            type = check_.types().pointer_to(type);
            if (part.is_const) type = check_.types().with_const(type);
            break;
        case DeclaratorPart::Kind::array:
            type = array_type(type, part, length, number == 0);
            if (type->length_keeper != nullptr)
                lengths.insert(lengths.begin(), symbols_.function().locals.back());
            break;
        case DeclaratorPart::Kind::function: type = function_type(type, part); break;
        }
        if (type->depth > max_nesting) check_.context.refuse_nesting(part.span, "types");
        if (type->part_count > max_type_parts) {
            return check_.fail(part.span,
                               fmt::format("this type has more parts than the limit of {}", max_type_parts),
                               "limit");
        }
    }
    declarator.lengths = check_.arena().list(lengths);
    return type;
}

// Lengths can be worked out only where code runs, and a watch has nowhere to keep them.
const Type* DeclaredTypes::named_type(TypeName& name) {
    const bool is_in_code = !symbols_.at_file_scope() && check_.dialect.form != Dialect::Form::watch;
    return declared_type(specified_type(name.specifiers), name.declarator,
                         is_in_code ? Length::may_vary : Length::constant);
}

const Type* DeclaredTypes::type_of(SizeOf& node) {
    if (node.operand == nullptr) return named_type(*node.type_name);
    const ExpressionChecker::Unevaluated unevaluated(expressions_);
    expressions_.check(node.operand);
    return node.operand->type;
}

const Type* DeclaredTypes::array_type(const Type* element, DeclaratorPart& part, Length length,
                                      bool is_outermost) {
    if (!element->is_complete()) {
        return check_.fail(part.span,
                           fmt::format("an array cannot hold {}, which has no size", quote_type(*element)));
    }
    const bool is_dropped = is_outermost && length == Length::of_parameter;
    std::optional<ExpressionChecker::Unevaluated> unevaluated;
    if (is_dropped) unevaluated.emplace(expressions_);
    if (part.has_any_length && length == Length::of_parameter)
        return variable_array(element, part, !is_dropped);
    if (part.length == nullptr) return check_.types().array_of(element, Type::unknown_length);
    const Type* type = expressions_.check_value(part.length);
    if (type->is_error()) return type;
    if (!type->is_integer()) {
        return check_.fail(part.length->span,
                           "the length of an array must be an integer, not " + quote_type(*type));
    }
    std::optional<Constant> constant;
    if (part.length->constant != nullptr || length == Length::constant ||
        length == Length::of_initialized_variable)
        constant = evaluate(*part.length, check_.layout);
    if (!constant || constant->base != nullptr) {
        if (length == Length::constant) {
            check_.error(part.length->span, "this length must be a constant")
                .note("only local variables and parameters can have lengths that are worked out at run time");
            return error_type();
        }
        expressions_.conversions().convert(part.length, basic_type(BasicType::signed_long));
        const bool keeps_own_length =
            is_outermost && length != Length::may_vary && !element->is_variable_array();
        return variable_array(element, part, !is_dropped && !keeps_own_length);
    }
    // gcc takes a length of 0, which is an old way to write an array that runs on past its struct.
    if (constant->value.is_negative() || (constant->value.is_zero() && !check_.dialect.takes_old_c())) {
        return check_.fail(part.length->span,
                           "the length of an array must be at least 1, not " + constant->value.text());
    }
    return sized_array(element, constant->value.integer(), part.span);
}

// A keeper is a hidden local variable. It comes last among the function's.
const Type* DeclaredTypes::variable_array(const Type* element, DeclaratorPart& part, bool needs_keeper) {
    if (!needs_keeper || element->is_error()) return check_.types().variable_array_of(element, nullptr);
    const std::string name = fmt::format("length {}", abbreviate(check_.text_of(part.span), 20));
    Symbol& keeper = check_.module.add_symbol(Symbol::Kind::variable, check_.arena().text(name), part.span,
                                              basic_type(BasicType::signed_long));
    keeper.is_anonymous = keeper.is_defined = true;
    keeper.length = part.length;
    symbols_.function().locals.push_back(&keeper);
    return check_.types().variable_array_of(element, &keeper);
}

const Type* DeclaredTypes::sized_array(const Type* element, Size length, Span span) {
    // A negative length is an unsigned one from 2^63 on.
    const Size size = check_.layout.size_of(*element);
    if (size == 0 && !element->is_variable_array())
        return check_.fail(span,
                           fmt::format("an array cannot hold {}, which has no size", quote_type(*element)));
    if (length < 0 || length > check_.layout.max_object_size / std::max<Size>(size, 1)) {
        return too_large(span, "array");
    }
    return check_.types().array_of(element, length);
}

const Type* DeclaredTypes::function_type(const Type* result, const DeclaratorPart& part) {
    if (result->is_array() || result->is_function()) {
        result = check_.fail(part.span, fmt::format("a function cannot return {}, only a pointer to one",
                                                    result->is_array() ? "an array" : "a function"));
    }
    const ScopeGuard scope(symbols_, part.span);
    std::vector<const Type*> parameters;
    for (TypeName* parameter : part.parameters) {
        Declarator& declarator = parameter->declarator;
        const Type* type =
            declared_type(specified_type(parameter->specifiers), declarator, Length::of_parameter);
        if (type->is_void())
            type = check_.fail(parameter->specifiers.span, "a parameter cannot have the type 'void'");
        // Arrays and functions cannot be passed, so a parameter that is written as one is a pointer.
        if (type->is_array()) type = check_.types().pointer_to(type->target);
        if (type->is_function()) type = check_.types().pointer_to(type);
        // Callers of old C see no prototype, so such a function is given its arguments promoted.
        parameters.push_back(part.is_old_style ? expressions_.conversions().promoted_argument(type) : type);
        if (declarator.name.empty()) continue;
        declarator.symbol =
            &symbols_.declare(Symbol::Kind::variable, declarator.name, declarator.name_span, type);
    }
    return check_.types().function(result, check_.arena().list(parameters), part);
}

const Type* DeclaredTypes::too_large(Span span, std::string_view what) {
    const Layout& layout = check_.layout;
    return check_.fail(
        span,
        fmt::format("this {} is larger than the limit of {} {}", what, layout.max_object_size, layout.unit),
        "limit");
}

}  // namespace rcma::compiler
