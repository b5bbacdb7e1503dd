#include "compiler/semantics/types.hpp"

#include <fmt/core.h>

#include <algorithm>
#include <array>

#include "text/diagnostic.hpp"

namespace rcma::compiler {
namespace {

constexpr Type::Kind kind_of(TypeFamily family) {
    switch (family) {
    case TypeFamily::void_type: return Type::Kind::void_type;
    case TypeFamily::integer: return Type::Kind::integer;
    case TypeFamily::floating: return Type::Kind::floating;
    }
    RCMA_UNREACHABLE("every family has a kind");
}

constexpr Type the_error_type;
constexpr auto the_basic_types = [] {
    std::array<Type, std::size(basic_types)> types;
    for (const BasicTraits& row : basic_types) {
        types[static_cast<std::size_t>(row.type)] = {.kind = kind_of(row.family), .basic = row.type};
    }
    return types;
}();

// `int f()` says nothing about its parameters, so it goes with any.
bool compatible_parameters(const Type& left, const Type& right) {
    if (!left.has_prototype || !right.has_prototype) return true;
    return left.is_variadic == right.is_variadic &&
           std::equal(left.parameters.begin(), left.parameters.end(), right.parameters.begin(),
                      right.parameters.end(),
                      [](const Type* a, const Type* b) { return compatible(*a, *b); });
}

// Two sources that include one header each get a record of their own from it. Comparing their members' types
// too could go round in circles, and the names and places of the members tell enough.
bool compatible_records(const Record& left, const Record& right) {
    if (&left == &right) return true;
    if (left.unit == right.unit || left.keyword != right.keyword || left.name != right.name) return false;
    const auto is_same_field = [](const Field& a, const Field& b) {
        return a.name == b.name && a.offset == b.offset && a.type->kind == b.type->kind &&
               a.type->basic == b.type->basic;
    };
    return !left.is_complete || !right.is_complete ||
           (left.size == right.size && std::equal(left.fields.begin(), left.fields.end(),
                                                  right.fields.begin(), right.fields.end(), is_same_field));
}

std::string base_text(const Type& type) {
    if (type.is_error()) return "?";
    if (type.record == nullptr) return std::string(traits(type.basic).name);
    const Record& record = *type.record;
    if (!record.alias.empty()) return std::string(record.alias);
    return fmt::format("{} {}", spelling_of(record.keyword), record.name.empty() ? "{…}" : record.name);
}

std::string parameters_text(const Type& function) {
    std::string text;
    for (const Type* parameter : function.parameters)
        text += (text.empty() ? "" : ", ") + type_text(*parameter);
    if (function.is_variadic) text += ", ...";
    return text.empty() && function.has_prototype ? "void" : text;
}

}  // namespace

bool Type::is_complete() const {
    if (is_void() || is_function()) return false;
    if (is_array()) return length != unknown_length;
    return !is_record() || record->is_complete;
}

bool Type::holds_const() const {
    return is_const || (is_array() && target->holds_const()) || (is_record() && record->has_const_field);
}

const Type* error_type() {
    return &the_error_type;
}

const Type* basic_type(BasicType type) {
    return &the_basic_types[static_cast<std::size_t>(type)];
}

// Whatever is built from an error is an error, so that one mistake is reported only once.
const Type* Types::derive(Type type) {
    constexpr int beyond_every_limit = 1 << 28;
    if (type.target->is_error()) return error_type();
    type.depth = type.target->depth + 1;
    type.part_count = type.target->part_count + 1;
    for (const Type* parameter : type.parameters) {
        type.depth = std::max(type.depth, parameter->depth + 1);
        type.part_count = std::min(type.part_count + parameter->part_count, beyond_every_limit);
    }
    return &derived_.emplace_back(type);
}

const Type* Types::pointer_to(const Type* target) {
    const Type*& pointer = pointers_[target];
    if (pointer == nullptr) pointer = derive({.kind = Type::Kind::pointer, .target = target});
    return pointer;
}

const Type* Types::array_of(const Type* element, Size length) {
    return derive({.kind = Type::Kind::array, .target = element, .length = length});
}

const Type* Types::variable_array_of(const Type* element, const Symbol* length_keeper) {
    return derive({.kind = Type::Kind::array,
                   .target = element,
                   .length = Type::variable_length,
                   .length_keeper = length_keeper});
}

const Type* Types::bit_field(const Type* integer, int width) {
    Type& field = derived_.emplace_back(*unqualified(integer));
    field.field_bits = width;
    return integer->is_const ? with_const(&field) : &field;
}

const Type* Types::function(const Type* result, List<const Type*> parameters, const DeclaratorPart& written) {
    return derive({.kind = Type::Kind::function,
                   .has_prototype = written.has_prototype,
                   .is_variadic = written.is_variadic,
                   .target = unqualified(result),
                   .parameters = parameters});
}

// In C an array is never const itself; its elements are.
const Type* Types::with_const(const Type* type) {
    if (type->is_const || type->is_error() || type->is_function()) return type;
    if (const auto known = const_types_.find(type); known != const_types_.end()) return known->second;
    if (type->is_array()) {
        Type array = *type;
        array.target = with_const(type->target);
        return const_types_[type] = derive(array);
    }
    Type& qualified = derived_.emplace_back(*type);
    qualified.is_const = true;
    qualified.without_const = type;
    return const_types_[type] = &qualified;
}

Record& Types::new_record(TokenKind keyword, std::string_view name, Span span, int unit) {
    Record& record =
        records_.emplace_back(Record{.keyword = keyword, .name = name, .span = span, .unit = unit});
    record.type = &derived_.emplace_back(Type{.kind = Type::Kind::record, .record = &record});
    return record;
}

void Types::complete_enum(Record& record, BasicType underlying) {
    RCMA_ASSERT(record.keyword == TokenKind::key_enum, "only an enum has an underlying type");
    record.is_complete = true;
    record.type =
        &derived_.emplace_back(Type{.kind = Type::Kind::integer, .basic = underlying, .record = &record});
}

// Plain char is a type of its own, although it has the values of signed char.
bool differ_in_sign(const Type& left, const Type& right) {
    if (!left.is_integer() || !right.is_integer() || left.bits() != right.bits()) return false;
    return left.is_signed() != right.is_signed() || (left.is_character() && !compatible(left, right));
}

bool compatible(const Type& left, const Type& right) {
    if (&left == &right || left.is_error() || right.is_error()) return true;
    if (left.kind != right.kind) return false;
    switch (left.kind) {
    case Type::Kind::integer:
    case Type::Kind::floating: return left.basic == right.basic;
    case Type::Kind::record: return compatible_records(*left.record, *right.record);
    case Type::Kind::pointer: return compatible(*left.target, *right.target);
    case Type::Kind::array:
        return (left.length == right.length || left.length < 0 || right.length < 0) &&
               compatible(*left.target, *right.target);
    case Type::Kind::function:
        return compatible(*left.target, *right.target) && compatible_parameters(left, right);
    case Type::Kind::error:
    case Type::Kind::void_type: return true;
    }
    RCMA_UNREACHABLE("every kind of type can be compared");
}

bool compatible_with_qualifiers(const Type& left, const Type& right) {
    if (!compatible(left, right) || left.is_const != right.is_const) return false;
    return left.target == nullptr || right.target == nullptr ||
           compatible_with_qualifiers(*left.target, *right.target);
}

// C writes a type from the name outward: a pointer goes before what there is so far, and brackets or
// parameters go after it. Those bind tighter than `*`, so a pointer to one of them needs parentheses.
std::string type_text(const Type& type, std::string_view name) {
    std::string inner(name);
    const Type* part = &type;
    for (; part->target != nullptr; part = part->target) {
        if (part->is_pointer()) {
            if (part->is_const) inner.insert(0, inner.empty() ? "const" : "const ");
            inner.insert(0, "*");
            if (part->target->is_array() || part->target->is_function()) inner = fmt::format("({})", inner);
        } else if (part->is_array()) {
            inner += part->length < 0 ? "[]" : fmt::format("[{}]", part->length);
        } else {
            inner += fmt::format("({})", parameters_text(*part));
        }
    }
    const bool needs_space = !inner.empty() && inner[0] != '[';
    return (part->is_const ? "const " : "") + base_text(*part) + (needs_space ? " " : "") + inner;
}

std::string quote_type(const Type& type) {
    return quote(type_text(type));
}

}  // namespace rcma::compiler
