// Types the expressions that name or select an object, casts and sizeof.

#include <fmt/core.h>

#include <utility>

#include "compiler/semantics/analyzer.hpp"
#include "compiler/semantics/constants.hpp"
#include "text/spelling.hpp"

namespace rcma::compiler {

void Analyzer::check(Expression*& node) {
    const Type* type = type_of(node);
    node->type = type;
    fold(*node);
}

const Type* Analyzer::type_of(Expression*& node) {
    switch (node->kind) {
    case Expression::Kind::error: break;
    case Expression::Kind::number:
        node->is_constant = true;
        return types_.basic(as<Number>(*node).literal_type);
    case Expression::Kind::string: return string(as<String>(*node));
    case Expression::Kind::name: return name(node, false);
    case Expression::Kind::unary: return unary(as<Unary>(*node));
    case Expression::Kind::increment: return increment(as<Increment>(*node));
    case Expression::Kind::binary: return binary_chain(as<Binary>(*node));
    case Expression::Kind::assignment: return assignment(as<Assignment>(*node));
    case Expression::Kind::conditional: return conditional(as<Conditional>(*node));
    case Expression::Kind::call: return call(as<Call>(*node));
    case Expression::Kind::index: return index(as<Index>(*node));
    case Expression::Kind::member: return member(as<Member>(*node));
    case Expression::Kind::cast: return cast(as<Cast>(*node));
    case Expression::Kind::size_of: return size_of(as<SizeOf>(*node));
    case Expression::Kind::compound_literal: return compound_literal(as<CompoundLiteral>(*node));
    }
    return types_.error();
}

const Type* Analyzer::name(Expression*& node, bool is_called) {
    auto& written = as<Name>(*node);
    Symbol* symbol = find(written.name, is_called);
    if (symbol == nullptr && written.name == "__func__") {
        node = context_.arena.make(
            String{{Expression::Kind::string, false, 0, node->span}, state_->function.symbol->name});
        return string(as<String>(*node));
    }
    if (symbol == nullptr && is_called && is_fragment_) {
        Declarator declarator{written.name, node->span};
        symbol = &declare_function(declarator, types_.function(types_.int_type(), {}, {}), TokenKind::end);
    }
    if (symbol == nullptr || symbol->kind == Symbol::Kind::type) {
        report_undeclared(written, is_called);
        return types_.error();
    }
    written.symbol = symbol;
    symbol->is_mentioned = true;
    if (is_evaluated_ && !symbol->first_use.known()) symbol->first_use = node->span;
    // An enum constant, or one of the library's constants that MC knows.
    if (symbol->value &&
        (symbol->kind == Symbol::Kind::enumerator || context_.sources[symbol->span.file].built_in())) {
        node->is_constant = true;
        node->value = *symbol->value;
    }
    node->is_lvalue = symbol->kind == Symbol::Kind::variable && !node->is_constant;
    return symbol->type;
}

// Equal strings share one object.
const Type* Analyzer::string(String& node) {
    Symbol*& object = strings_[node.bytes];
    if (object == nullptr) {
        const Type* type =
            types_.array_of(types_.basic(BasicType::plain_char), static_cast<Cell>(node.bytes.size()) + 1);
        object = &new_symbol(Symbol::Kind::variable, {}, node.span, type);
        object->is_static = object->is_anonymous = object->is_defined = true;
        object->initial.push_back({0, type, &node});
    }
    node.object = object;
    node.is_lvalue = true;
    return object->type;
}

const Type* Analyzer::index(Index& node) {
    const Type* array = value(node.array);
    const Type* position = value(node.index);
    if (array->is_error() || position->is_error()) return types_.error();
    if (position->is_pointer() && array->is_integer()) {
        std::swap(node.array, node.index);
        std::swap(array, position);
    }
    if (!array->is_pointer())
        return fail(node.array->span, "only an array or a pointer can be indexed, not " + quote_type(*array));
    if (!position->is_integer())
        return fail(node.index->span, "an index must be an integer, not " + quote_type(*position));
    if (!allows_arithmetic(*array, node.span)) return types_.error();
    convert(node.index, types_.long_type());
    node.is_lvalue = true;
    return array->target;
}

const Type* Analyzer::member(Member& node) {
    const Type* written = value(node.object);
    if (written->is_error()) return written;
    const Type* type = written->is_pointer() ? written->target : node.object->type;
    if (!type->is_record()) {
        return fail(node.span, fmt::format("{} is no struct, so it has no member {}", quote_type(*written),
                                           quote(node.name)));
    }
    if (written->is_pointer() != node.has_arrow) {
        return fail(node.span, fmt::format("{} is {} pointer; write '{}'", quote_type(*written),
                                           node.has_arrow ? "no" : "a", node.has_arrow ? "." : "->"));
    }
    const Record* record = type->record;
    if (!record->is_complete)
        return fail(node.span, quote_type(*type) + " is not defined, so its members are unknown");
    if (!record->field_of.contains(node.name)) {
        if (record->is_damaged) return types_.error();
        Diagnostic& report = error(
            node.span, fmt::format("{} has no member {}", quote_type(*type), quote(node.name)), "undeclared");
        NearestName nearest(node.name);
        for (const Field& field : record->fields) nearest.consider(field.name);
        if (const auto hint = nearest.hint()) report.note(*hint);
        return types_.error();
    }
    const auto* outer = if_is<Member>(node.object);
    node.is_in_union = outer != nullptr && !node.has_arrow && outer->is_in_union;
    node.is_lvalue = node.has_arrow || node.object->is_lvalue;
    for (;;) {
        const Field& field = record->fields[record->field_of.at(node.name)];
        node.offset += field.offset;
        node.is_in_union = node.is_in_union || record->is_union();
        if (!field.name.empty()) return type->is_const ? types_.with_const(field.type, true) : field.type;
        record = field.type->record;
    }
}

const Type* Analyzer::cast(Cast& node) {
    const Type* to = types_.with_const(named_type(*node.type_name), false);
    const Type* from = value(node.operand);
    if (to->is_error() || from->is_error()) return types_.error();
    if (to->is_void()) return to;
    if (!to->is_scalar() || !from->is_scalar()) {
        return fail(node.span, fmt::format("{} cannot be cast to {}", quote_type(*from), quote_type(*to)));
    }
    const bool reinterprets = to->is_pointer() && from->is_pointer() && to->target->is_integer() &&
                              from->target->is_integer() && to->target->bits() != from->target->bits();
    if (reinterprets) {
        warning("bytes", node.span,
                "this cast cannot split or join bytes: every scalar is one cell of the R-CMa");
    }
    return to;
}

const Type* Analyzer::size_of(SizeOf& node) {
    const bool was_evaluated = std::exchange(is_evaluated_, false);
    if (node.operand != nullptr) check(node.operand);
    const Type* type = node.operand != nullptr ? node.operand->type : named_type(*node.type_name);
    is_evaluated_ = was_evaluated;
    if (type->is_error()) return type;
    if (!type->is_complete()) return fail(node.span, quote_type(*type) + " has no size");
    node.is_constant = !type->is_variable_array();
    node.value = type->size();
    return types_.basic(BasicType::unsigned_long);
}

const Type* Analyzer::compound_literal(CompoundLiteral& node) {
    node.object = temporary("literal", node.span, named_type(*node.type_name));
    initialize(*node.object, *node.initializer);
    node.is_lvalue = true;
    return node.object->type;
}

const Type* Analyzer::fail(Span span, std::string message, std::string_view code) {
    error(span, std::move(message), code);
    return types_.error();
}

std::optional<Cell> Analyzer::constant_integer(Expression*& node, std::string_view what) {
    const Type* type = value(node);
    if (type->is_error()) return std::nullopt;
    const std::optional<Constant> constant = type->is_integer() ? evaluate(*node) : std::nullopt;
    if (constant && constant->base == nullptr) return constant->value;
    error(node->span, fmt::format("{} must be a constant integer", what));
    return std::nullopt;
}

}  // namespace rcma::compiler
