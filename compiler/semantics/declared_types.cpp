#include "compiler/semantics/declared_types.hpp"

#include <fmt/core.h>

#include <algorithm>

#include "compiler/semantics/constants.hpp"
#include "compiler/syntax/unsupported.hpp"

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
        if (is_enum)
            return check_.fail(tagged.span, "the enum " + quote(tagged.name) + " is not defined",
                               "undeclared");
    }
    if (record == nullptr) {
        record = &check_.types().new_record(tagged.keyword, tagged.name, tagged.span);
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
            add_field(record, {declarator.name, declared_type(base, declarator), declarator.name_span});
        }
        if (!member->declarators.empty() || base->is_error()) continue;
        // Without a name, a struct that has no tag lends its members to the outer one. Any other body
        // only declares its tag or its enumerators.
        const Tagged* inner = member->specifiers.tagged;
        if (base->is_record() && inner != nullptr && inner->name.empty()) {
            add_field(record, {.type = base, .span = member->span});
        } else if (inner == nullptr || !inner->has_body) {
            check_.error(member->span, "this member has no name");
        }
    }
    if (record.size == 0 && !record.is_damaged) {
        check_.error(tagged.span, quote_type(*record.type) + " needs at least one member");
        record.is_damaged = true;
    }
    record.size = std::max<Size>(record.size, 1);
    record.is_complete = true;
    if (record.depth > max_nesting) check_.context.refuse_nesting(tagged.span, "types");
}

void DeclaredTypes::add_field(Record& record, Field field) {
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

// Each constant is an int. As with gcc, the enum itself is an unsigned int if none of them is negative.
void DeclaredTypes::define_enum(Record& record, const Tagged& tagged) {
    std::int64_t next = 0;
    bool has_negative = false;
    for (Enumerator& enumerator : tagged.enumerators) {
        if (enumerator.value != nullptr) {
            const auto written =
                expressions_.check_constant(enumerator.value, "the value of an enum constant");
            if (written) next = written->integer();
        }
        if (Value(BasicType::signed_int, next).integer() != next) {
            check_.error(enumerator.span,
                         "the value of " + quote(enumerator.name) + " does not fit an 'int'");
            next = 0;
        }
        Symbol& symbol = symbols_.declare(Symbol::Kind::enumerator, enumerator.name, enumerator.span,
                                          basic_type(BasicType::signed_int));
        symbol.value = Value(BasicType::signed_int, next);
        record.enumerators.push_back(&symbol);
        has_negative = has_negative || next < 0;
        ++next;
    }
    check_.types().complete_enum(record, has_negative ? BasicType::signed_int : BasicType::unsigned_int);
}

// ---- Declarators

// The parts go from the name outward, so the type is built from the last to the first:
// in `int *a[3]`, int becomes a pointer to int, and that becomes an array of three such pointers.
const Type* DeclaredTypes::declared_type(const Type* base, Declarator& declarator, Length length) {
    const Type* type = base;
    for (std::size_t number = declarator.parts.size(); number-- > 0;) {
        DeclaratorPart& part = declarator.parts[number];
        switch (part.kind) {
        case DeclaratorPart::Kind::pointer:
            type = check_.types().pointer_to(type);
            if (part.is_const) type = check_.types().with_const(type);
            break;
        case DeclaratorPart::Kind::array:
            type = array_type(type, part, number == 0 ? length : Length::constant);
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
    return type;
}

const Type* DeclaredTypes::named_type(TypeName& name) {
    return declared_type(specified_type(name.specifiers), name.declarator);
}

const Type* DeclaredTypes::array_type(const Type* element, DeclaratorPart& part, Length length) {
    if (!element->is_complete()) {
        return check_.fail(part.span,
                           fmt::format("an array cannot hold {}, which has no size", quote_type(*element)));
    }
    if (part.length == nullptr) return check_.types().array_of(element, Type::unknown_length);
    const Type* type = expressions_.check_value(part.length);
    if (type->is_error()) return type;
    if (!type->is_integer()) {
        return check_.fail(part.length->span,
                           "the length of an array must be an integer, not " + quote_type(*type));
    }
    if (length == Length::may_vary && part.length->constant == nullptr) {
        expressions_.conversions().convert(part.length, basic_type(BasicType::signed_long));
        return check_.types().array_of(element, Type::variable_length);
    }
    const std::optional<Constant> constant = evaluate(*part.length, check_.layout);
    if (!constant || constant->base != nullptr) {
        check_.error(part.length->span, "this length must be a constant", "unsupported")
            .note(std::string(refusal_of(Unsupported::inner_variable_length)));
        return error_type();
    }
    if (constant->value.is_zero() || constant->value.is_negative()) {
        return check_.fail(part.length->span,
                           "the length of an array must be at least 1, not " + constant->value.text());
    }
    return sized_array(element, constant->value.integer(), part.span);
}

const Type* DeclaredTypes::sized_array(const Type* element, Size length, Span span) {
    // A negative length is an unsigned one from 2^63 on.
    if (length < 0 || length > check_.layout.max_object_size / check_.layout.size_of(*element)) {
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
    const ExpressionChecker::Unevaluated unevaluated(expressions_);
    std::vector<const Type*> parameters;
    for (TypeName* parameter : part.parameters) {
        Declarator& declarator = parameter->declarator;
        const Type* type = declared_type(specified_type(parameter->specifiers), declarator, Length::may_vary);
        if (type->is_void())
            type = check_.fail(parameter->specifiers.span, "a parameter cannot have the type 'void'");
        // Arrays and functions cannot be passed, so a parameter that is written as one is a pointer.
        if (type->is_array()) type = check_.types().pointer_to(type->target);
        if (type->is_function()) type = check_.types().pointer_to(type);
        parameters.push_back(type);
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
