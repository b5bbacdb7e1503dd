#include "compiler/semantics/types.hpp"

#include <fmt/core.h>

#include <algorithm>

#include "text/diagnostic.hpp"

namespace rcma::compiler {
namespace {

// int, long and long long each come as a signed type followed by its unsigned one.
int rank(const Type& type) {
    return (static_cast<int>(type.basic) - static_cast<int>(BasicType::signed_int)) / 2;
}

bool compatible_parameters(const Type& left, const Type& right) {
    if (!left.has_prototype || !right.has_prototype) return true;
    return left.is_variadic == right.is_variadic &&
           std::equal(left.parameters.begin(), left.parameters.end(), right.parameters.begin(),
                      right.parameters.end(),
                      [](const Type* a, const Type* b) { return compatible(*a, *b); });
}

std::string base_text(const Type& type) {
    if (type.is_error()) return "?";
    if (type.record == nullptr) return std::string(name_of(type.basic));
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

int Type::bits() const {
    if (basic == BasicType::boolean) return 1;
    if (basic <= BasicType::unsigned_char) return 8;
    if (basic <= BasicType::unsigned_short) return 16;
    return basic <= BasicType::unsigned_int ? 32 : 64;
}

bool Type::is_signed() const {
    return basic == BasicType::plain_char || basic == BasicType::signed_char ||
           basic == BasicType::signed_short || basic == BasicType::signed_int ||
           basic == BasicType::signed_long || basic == BasicType::signed_long_long;
}

bool Type::is_complete() const {
    if (is_void() || is_function()) return false;
    if (is_array()) return length != unknown_length;
    return !is_record() || record->is_complete;
}

Cell Type::size() const {
    if (is_array()) return std::max<Cell>(length, 0) * target->size();
    if (is_record()) return record->size;
    return is_scalar() || is_error() ? 1 : 0;
}

bool Type::holds_const() const {
    return is_const || (is_array() && target->holds_const()) || (is_record() && record->has_const_field);
}

Types::Types() {
    all_.emplace_back();
    all_.push_back({Type::Kind::nothing, BasicType::void_type});
    for (int basic = 1; basic <= static_cast<int>(BasicType::unsigned_long_long); ++basic) {
        all_.push_back({Type::Kind::integer, static_cast<BasicType>(basic)});
    }
}

const Type* Types::derive(Type type) {
    if (type.target->is_error()) return error();
    type.depth = type.target->depth + 1;
    type.weight = type.target->weight + 1;
    for (const Type* parameter : type.parameters) {
        type.depth = std::max(type.depth, parameter->depth + 1);
        type.weight = std::min(type.weight + parameter->weight, 1 << 28);
    }
    return &all_.emplace_back(type);
}

const Type* Types::pointer_to(const Type* target) {
    if (target->pointer == nullptr) target->pointer = derive({.kind = Type::Kind::pointer, .target = target});
    return target->pointer;
}

const Type* Types::array_of(const Type* element, Cell length) {
    return derive({.kind = Type::Kind::array, .target = element, .length = length});
}

const Type* Types::function(const Type* result, List<const Type*> parameters, const Layer& layer) {
    return derive({.kind = Type::Kind::function,
                   .has_prototype = layer.has_prototype,
                   .is_variadic = layer.is_variadic,
                   .target = with_const(result, false),
                   .parameters = parameters});
}

const Type* Types::with_const(const Type* type, bool is_const) {
    if (type->is_const == is_const || type->is_error() || type->is_function()) return type;
    if (type->other_constness != nullptr) return type->other_constness;
    if (type->is_array())
        return type->other_constness = array_of(with_const(type->target, true), type->length);
    Type& other = all_.emplace_back(*type);
    other.is_const = is_const;
    other.pointer = nullptr;
    other.other_constness = type;
    return type->other_constness = &other;
}

Record& Types::new_record(TokenKind keyword, std::string_view name, Span span) {
    Record& record = records_.emplace_back(Record{.keyword = keyword, .name = name, .span = span});
    record.type = &all_.emplace_back(Type{.kind = Type::Kind::record, .record = &record});
    return record;
}

void Types::complete_enum(Record& record, BasicType underlying) {
    record.is_complete = true;
    record.type =
        &all_.emplace_back(Type{.kind = Type::Kind::integer, .basic = underlying, .record = &record});
}

const Type* Types::promoted(const Type* type) const {
    if (!type->is_integer()) return type;
    return basic(std::max(type->basic, BasicType::signed_int));
}

const Type* Types::common(const Type* left, const Type* right) const {
    const Type* high = promoted(left);
    const Type* low = promoted(right);
    if (rank(*high) < rank(*low)) std::swap(high, low);
    const bool turns_unsigned = high->is_signed() && !low->is_signed() && low->bits() == high->bits();
    return turns_unsigned ? basic(static_cast<BasicType>(static_cast<int>(high->basic) + 1)) : high;
}

bool differ_in_sign(const Type& left, const Type& right) {
    if (!left.is_integer() || !right.is_integer() || left.bits() != right.bits()) return false;
    return left.is_signed() != right.is_signed() || (left.is_character() && !compatible(left, right));
}

bool compatible(const Type& left, const Type& right) {
    if (&left == &right || left.is_error() || right.is_error()) return true;
    if (left.kind != right.kind) return false;
    switch (left.kind) {
    case Type::Kind::integer: return left.basic == right.basic;
    case Type::Kind::record: return left.record == right.record;
    case Type::Kind::pointer: return compatible(*left.target, *right.target);
    case Type::Kind::array:
        return (left.length == right.length || left.length < 0 || right.length < 0) &&
               compatible(*left.target, *right.target);
    case Type::Kind::function:
        return compatible(*left.target, *right.target) && compatible_parameters(left, right);
    default: return true;
    }
}

std::string type_text(const Type& type, std::string_view name) {
    std::string inner(name);
    const Type* part = &type;
    for (; part->target != nullptr; part = part->target) {
        if (part->is_pointer()) {
            inner.insert(0, !part->is_const ? "*" : inner.empty() ? "*const" : "*const ");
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
