// From the specifiers and the declarator that a declaration writes to the type that they mean.

#include <fmt/core.h>

#include <algorithm>
#include <limits>
#include <utility>

#include "compiler/semantics/analyzer.hpp"
#include "compiler/semantics/constants.hpp"
#include "vm/arithmetic.hpp"

namespace rcma::compiler {
namespace {

// Bounds the time to compare or print a type.
constexpr int max_type_weight = 65536;

std::string too_large(std::string_view what) {
    return fmt::format("this {} is larger than the limit of {} cells", what, max_memory - 1);
}

int depth_of_objects(const Type& type) {
    if (type.is_array()) return depth_of_objects(*type.target) + 1;
    return type.is_record() ? type.record->depth : 0;
}

}  // namespace

const Type* Analyzer::specified_type(const Specifiers& specifiers, bool stands_alone) {
    const Type* type = types_.basic(specifiers.basic);
    if (specifiers.tagged != nullptr) type = tagged_type(*specifiers.tagged, stands_alone);
    if (!specifiers.typedef_name.empty()) {
        const Symbol* symbol = scopes_.names.find(specifiers.typedef_name);
        const bool is_known = symbol != nullptr && symbol->kind == Symbol::Kind::type;
        if (!is_known && !context_.diagnostics.has_errors()) {
            error(specifiers.span,
                  "the type " + quote(specifiers.typedef_name) +
                      " must be declared before this function is used",
                  "undeclared");
        }
        type = is_known ? symbol->type : types_.error();
    }
    if (specifiers.is_error) return types_.error();
    return specifiers.is_const ? types_.with_const(type, true) : type;
}

// A body, or `struct name;` standing alone, declares the tag in this scope. Otherwise an outer one serves.
const Type* Analyzer::tagged_type(const Tagged& tagged, bool stands_alone) {
    const bool is_enum = tagged.keyword == TokenKind::key_enum;
    Record* record = nullptr;
    if (!tagged.name.empty()) {
        record = tagged.has_body || stands_alone ? scopes_.tags.find_here(tagged.name)
                                                 : scopes_.tags.find(tagged.name);
    }
    if (record != nullptr && record->keyword != tagged.keyword) {
        error(tagged.span,
              fmt::format("{} is already the tag of {}", quote(tagged.name), quote_type(*record->type)),
              "redefinition")
            .note("declared here", record->span);
        return types_.error();
    }
    if (record != nullptr && tagged.has_body && record->is_open) {
        error(tagged.span, quote_type(*record->type) + " is defined twice", "redefinition")
            .note("first defined here", record->span);
        return types_.error();
    }
    if (is_enum && !tagged.has_body && (record == nullptr || !record->is_complete)) {
        if (unit_->doubtful_names.contains(tagged.name)) return types_.error();
        return fail(tagged.span, "the enum " + quote(tagged.name) + " is not defined", "undeclared");
    }
    if (record == nullptr) {
        if (!tagged.has_body && unit_->doubtful_names.contains(tagged.name)) return types_.error();
        record = &types_.new_record(tagged.keyword, tagged.name, tagged.span);
        if (!tagged.name.empty()) scopes_.tags.declare(tagged.name, record);
    }
    if (!tagged.has_body) return record->type;
    record->is_open = true;
    record->span = tagged.span;
    if (is_enum) {
        define_enum(*record, tagged);
    } else {
        define_record(*record, tagged);
    }
    return record->type;
}

void Analyzer::define_record(Record& record, const Tagged& tagged) {
    record.is_damaged = tagged.is_damaged;
    for (Declaration* member : tagged.members) {
        const Type* base = specified_type(member->specifiers);
        const Tagged* inner = member->specifiers.tagged;
        if (member->declarators.empty() && !base->is_error()) {
            if (base->is_record() && inner != nullptr && inner->name.empty()) {
                add_field(record, {{}, base, 0, member->span});
            } else if (inner == nullptr || !inner->has_body) {
                error(member->span, "this member has no name");
            }
        }
        for (Declarator& declarator : member->declarators) {
            add_field(record, {declarator.name, declared_type(base, declarator), 0, declarator.name_span});
        }
    }
    if (record.size == 0 && !record.is_damaged) {
        error(tagged.span, quote_type(*record.type) + " needs at least one member");
        record.is_damaged = true;
    }
    record.size = std::max<Cell>(record.size, 1);
    record.is_complete = true;
    if (record.depth > max_nesting) context_.refuse_nesting(tagged.span, "types");
}

void Analyzer::add_field(Record& record, Field field) {
    if (!record.fields.empty() && !record.fields.back().type->is_complete()) {
        record.fields.back().type =
            fail(record.fields.back().span, "only the last member can be an array without a length");
    }
    const bool is_flexible = field.type->is_array() && !record.is_union() && !record.fields.empty();
    if (!field.type->is_complete() && !is_flexible) {
        Diagnostic& report =
            error(field.span, fmt::format("the member {} cannot have the type {}, which has no size",
                                          quote(field.name), quote_type(*field.type)));
        if (field.type->record == &record)
            report.note("a struct cannot hold itself, only a pointer to itself");
        field.type = types_.error();
    }
    const auto add_name = [&](std::string_view name) {
        const auto [entry, is_new] = record.field_of.try_emplace(name, record.fields.size());
        if (is_new) return;
        error(field.span, "there is already a member " + quote(name), "redefinition")
            .note("declared here", record.fields[entry->second].span);
    };
    if (field.name.empty()) {
        for (const auto& inner : field.type->record->field_of) add_name(inner.first);
    } else {
        add_name(field.name);
    }
    field.offset = record.is_union() ? 0 : record.size;
    if (field.offset + field.type->size() >= max_memory)
        field.type = fail(field.span, too_large("struct"), "limit");
    record.size = std::max(record.size, field.offset + field.type->size());
    record.depth = std::max(record.depth, depth_of_objects(*field.type) + 1);
    record.has_const_field = record.has_const_field || field.type->holds_const();
    record.fields.push_back(field);
}

// As with gcc, an enum with no negative constant is an unsigned int.
void Analyzer::define_enum(Record& record, const Tagged& tagged) {
    Cell next = 0;
    bool has_negative = false;
    for (Enumerator& enumerator : tagged.enumerators) {
        if (enumerator.value != nullptr)
            next = constant_integer(enumerator.value, "the value of an enum constant").value_or(next);
        if (next != sign_extend(next, 32)) {
            error(enumerator.span, "the value of " + quote(enumerator.name) + " does not fit an 'int'");
            next = 0;
        }
        Symbol& symbol =
            new_symbol(Symbol::Kind::enumerator, enumerator.name, enumerator.span, types_.int_type());
        symbol.value = next;
        bind(symbol, enumerator.span);
        record.enumerators.push_back(&symbol);
        has_negative = has_negative || next < 0;
        ++next;
    }
    types_.complete_enum(record, has_negative ? BasicType::signed_int : BasicType::unsigned_int);
}

// Only the array that the name itself stands for may vary in length.
const Type* Analyzer::declared_type(const Type* base, Declarator& declarator, bool may_vary) {
    const Type* type = base;
    for (std::size_t number = declarator.layers.size(); number-- > 0;) {
        Layer& layer = declarator.layers[number];
        switch (layer.kind) {
        case Layer::Kind::pointer: type = types_.with_const(types_.pointer_to(type), layer.is_const); break;
        case Layer::Kind::array: type = array_type(type, layer, may_vary && number == 0); break;
        case Layer::Kind::function: type = function_type(type, layer); break;
        }
        if (type->depth > max_nesting) context_.refuse_nesting(layer.span, "types");
        if (type->weight > max_type_weight) {
            return fail(layer.span,
                        fmt::format("this type has more parts than the limit of {}", max_type_weight),
                        "limit");
        }
    }
    return type;
}

const Type* Analyzer::array_type(const Type* element, Layer& layer, bool may_vary) {
    if (!element->is_complete()) {
        return fail(layer.span,
                    fmt::format("an array cannot hold {}, which has no size", quote_type(*element)));
    }
    if (layer.length == nullptr) return types_.array_of(element, Type::unknown_length);
    const Type* type = value(layer.length);
    if (type->is_error()) return type;
    if (!type->is_integer())
        return fail(layer.length->span,
                    "the length of an array must be an integer, not " + quote_type(*type));
    if (may_vary && !layer.length->is_constant) {
        convert(layer.length, types_.long_type());
        return types_.array_of(element, Type::variable_length);
    }
    const std::optional<Constant> length = evaluate(*layer.length);
    if (!length || length->base != nullptr) {
        error(layer.length->span, "this length must be a constant", "unsupported")
            .note("variable-length arrays are supported only as local variables, in their first dimension");
        return types_.error();
    }
    if (length->value == 0 || (length->value < 0 && type->is_signed())) {
        return fail(layer.length->span,
                    fmt::format("the length of an array must be at least 1, not {}", length->value));
    }
    return sized_array(element, length->value, layer.span);
}

const Type* Analyzer::sized_array(const Type* element, Cell length, Span span) {
    if (length < 0 || length > (max_memory - 1) / element->size())
        return fail(span, too_large("array"), "limit");
    return types_.array_of(element, length);
}

const Type* Analyzer::function_type(const Type* result, const Layer& layer) {
    if (result->is_array() || result->is_function()) {
        result = fail(layer.span, fmt::format("a function cannot return {}, only a pointer to one",
                                              result->is_array() ? "an array" : "a function"));
    }
    const ScopeGuard scope(scopes_);
    const bool was_evaluated = std::exchange(is_evaluated_, false);
    std::vector<const Type*> parameters;
    for (TypeName* parameter : layer.parameters) {
        Declarator& declarator = parameter->declarator;
        const Type* type = declared_type(specified_type(parameter->specifiers), declarator, true);
        if (type->is_void())
            type = fail(parameter->specifiers.span, "a parameter cannot have the type 'void'");
        if (type->is_array()) type = types_.pointer_to(type->target);
        if (type->is_function()) type = types_.pointer_to(type);
        parameters.push_back(type);
        if (declarator.name.empty()) continue;
        declarator.symbol = &new_symbol(Symbol::Kind::variable, declarator.name, declarator.name_span, type);
        bind(*declarator.symbol, declarator.name_span);
    }
    is_evaluated_ = was_evaluated;
    return types_.function(result, context_.arena.list(parameters), layer);
}

const Type* Analyzer::named_type(TypeName& name) {
    return declared_type(specified_type(name.specifiers), name.declarator);
}

}  // namespace rcma::compiler
