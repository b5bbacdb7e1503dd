#include "compiler/semantics/expressions.hpp"

#include <fmt/core.h>

#include "compiler/semantics/argument_order.hpp"
#include "compiler/semantics/constants.hpp"
#include "compiler/semantics/declared_types.hpp"
#include "compiler/semantics/initializers.hpp"

namespace rcma::compiler {

ExpressionChecker::ExpressionChecker(const CheckContext& check, SymbolTable& symbols,
                                     NameResolver::Fallbacks fallbacks)
    : check_(check),
      symbols_(symbols),
      names_(check, symbols, std::move(fallbacks)),
      conversions_(check),
      operators_(check, conversions_),
      calls_(check, conversions_) {}

void ExpressionChecker::check(Expression*& node) {
    RCMA_ASSERT(node->type == nullptr, "an expression is checked only once");
    const Type* type = type_of(node);
    node->type = type;
    fold(*node, check_.layout, check_.arena());
}

const Type* ExpressionChecker::check_value(Expression*& node) {
    check(node);
    return conversions_.take_value(node);
}

std::optional<Value> ExpressionChecker::check_constant(Expression*& node, std::string_view what) {
    const Type* type = check_value(node);
    if (type->is_error()) return std::nullopt;
    const std::optional<Constant> constant =
        type->is_integer() ? evaluate(*node, check_.layout) : std::nullopt;
    if (constant && constant->base == nullptr) return constant->value;
    check_.error(node->span, fmt::format("{} must be a constant integer", what));
    return std::nullopt;
}

const Type* ExpressionChecker::type_of(Expression*& node) {
    using Kind = Expression::Kind;
    switch (node->kind) {
    case Kind::error: return error_type();
    case Kind::number: node->constant = &as<Number>(*node).value; return basic_type(node->constant->type());
    case Kind::string: return string(as<String>(*node));
    case Kind::name: return name(node, NameResolver::Role::value);
    case Kind::unary: return unary(as<Unary>(*node));
    case Kind::binary: return binary_chain(as<Binary>(*node));
    case Kind::call: return call(as<Call>(*node));
    case Kind::size_of: return size_of(as<SizeOf>(*node));
    case Kind::compound_literal: return compound_literal(as<CompoundLiteral>(*node));
    case Kind::increment: {
        auto& increment = as<Increment>(*node);
        check(increment.operand);
        return operators_.increment(increment);
    }
    case Kind::assignment: {
        auto& assignment = as<Assignment>(*node);
        check(assignment.target);
        check(assignment.source);
        return operators_.assignment(assignment);
    }
    case Kind::conditional: {
        auto& conditional = as<Conditional>(*node);
        check(conditional.condition);
        check(conditional.if_true);
        check(conditional.if_false);
        return operators_.conditional(conditional);
    }
    case Kind::index: {
        auto& element = as<Index>(*node);
        check(element.array);
        check(element.index);
        return operators_.index(element);
    }
    case Kind::member: check(as<Member>(*node).object); return operators_.member(as<Member>(*node));
    case Kind::cast: {
        auto& cast = as<Cast>(*node);
        const Type* to = unqualified(DeclaredTypes(*this).named_type(*cast.type_name));
        check(cast.operand);
        return operators_.cast(cast, to);
    }
    case Kind::old_value:
    case Kind::copy: break;
    }
    RCMA_UNREACHABLE("the nodes that the analysis adds have their types from the start");
}

const Type* ExpressionChecker::name(Expression*& node, NameResolver::Role role) {
    auto& written = as<Name>(*node);
    Symbol* symbol = names_.find(written, role);
    if (symbol == nullptr && written.name == "__func__") {
        auto* text = make_node<String>(check_.arena(), node->span);
        text->bytes = symbols_.function().symbol->name;
        node = text;
        return string(*text);
    }
    if (symbol == nullptr || symbol->kind == Symbol::Kind::type) {
        names_.report_undeclared(written, role);
        return error_type();
    }
    written.symbol = symbol;
    symbol->is_mentioned = true;
    if (is_evaluated() && !symbol->first_use.known()) symbol->first_use = node->span;
    check_.module.names.add_use(*symbol, node->span);

    // A const variable is no constant in C. But those of the library stand in for C's macros, such as
    // `stdin`, which MC knows without #include.
    if (symbol->value && (symbol->kind == Symbol::Kind::enumerator || check_.is_built_in(symbol->span))) {
        node->constant = &*symbol->value;
    }
    node->is_lvalue = symbol->kind == Symbol::Kind::variable && node->constant == nullptr;
    return symbol->type;
}

// A string is a static array of char, with a zero at its end.
const Type* ExpressionChecker::string(String& node) {
    Symbol*& object = check_.module.strings[node.bytes];
    if (object == nullptr) {
        const Type* type = check_.types().array_of(basic_type(BasicType::plain_char),
                                                   static_cast<Size>(node.bytes.size()) + 1);
        object = &check_.module.add_symbol(Symbol::Kind::variable, {}, node.span, type);
        object->is_static = object->is_anonymous = object->is_defined = true;
        object->initial.push_back({.type = type, .value = &node});
    }
    node.object = object;
    node.is_lvalue = true;
    return object->type;
}

const Type* ExpressionChecker::unary(Unary& node) {
    check(node.operand);
    // Java, and so MC, can write the least int as -2147483648, although that number alone is no int.
    if (check_.dialect.is_mc() && node.op == UnaryOperator::negate &&
        check_.text_of(node.operand->span) == "2147483648") {
        node.operand->type = basic_type(BasicType::signed_int);
    }
    const Type* type = operators_.unary(node);

    const auto* variable = if_is<Name>(node.operand);
    if (node.op == UnaryOperator::address_of && variable != nullptr && !type->is_error() && is_evaluated()) {
        if (variable->symbol->is_register_only) {
            return check_.fail(node.span,
                               quote(variable->name) + " lives in a register, so it has no address");
        }
        variable->symbol->is_address_taken = true;
    }
    return type;
}

// a + b + c + … leans to the left, and can be far too long for a recursion. So this goes down to the
// leftmost operand in a loop, and then types the operators from the innermost one outward.
const Type* ExpressionChecker::binary_chain(Binary& outermost) {
    std::vector<Binary*> inner;
    for (auto* node = if_is<Binary>(outermost.left); node != nullptr; node = if_is<Binary>(node->left)) {
        inner.push_back(node);
    }
    check(inner.empty() ? outermost.left : inner.back()->left);
    for (; !inner.empty(); inner.pop_back()) {
        Binary& node = *inner.back();
        check(node.right);
        node.type = operators_.binary(node);
        fold(node, check_.layout, check_.arena());
    }
    check(outermost.right);
    return operators_.binary(outermost);
}

const Type* ExpressionChecker::call(Call& node) {
    if (node.callee->kind == Expression::Kind::name) {
        const Type* callee = name(node.callee, NameResolver::Role::callee);
        node.callee->type = callee;
    } else {
        check(node.callee);
    }
    for (Expression*& argument : node.arguments) check(argument);
    const Type* result = calls_.call(node);
    if (is_evaluated() && has_struct_before_last_argument(node))
        symbols_.function().calls_that_may_need_copies.push_back(&node);
    if (result->is_record()) {
        const Symbol* function = called_function(node);
        const std::string description =
            fmt::format("result of {}", function != nullptr ? function->name : "a call");
        node.result = temporary(check_.arena().text(description), node.span, result);
    }
    return result;
}

// sizeof e   is a constant, unless e is a variable-length array. e does not decay.
const Type* ExpressionChecker::size_of(SizeOf& node) {
    const Unevaluated unevaluated(*this);
    if (node.operand != nullptr) check(node.operand);
    const Type* type =
        node.operand != nullptr ? node.operand->type : DeclaredTypes(*this).named_type(*node.type_name);
    if (type->is_error()) return type;
    if (!type->is_complete()) return check_.fail(node.span, quote_type(*type) + " has no size");
    if (!type->is_variable_array()) {
        node.constant = check_.arena().make(Value(BasicType::unsigned_long, check_.layout.size_of(*type)));
    }
    return basic_type(BasicType::unsigned_long);
}

// (t){ … }   is an object without a name.
const Type* ExpressionChecker::compound_literal(CompoundLiteral& node) {
    node.object = temporary("literal", node.span, DeclaredTypes(*this).named_type(*node.type_name));
    check_initializer(*this, *node.object, *node.initializer);
    node.is_lvalue = true;
    return node.object->type;
}

// Outside the functions of a C file nothing runs, so there a temporary is a static object.
Symbol* ExpressionChecker::temporary(std::string_view description, Span span, const Type* type) {
    Symbol& symbol = check_.module.add_temporary(description, span, type);
    symbol.is_static = symbols_.at_file_scope() && !check_.dialect.is_mc();
    if (is_evaluated())
        (symbol.is_static ? check_.module.statics : symbols_.function().locals).push_back(&symbol);
    return &symbol;
}

}  // namespace rcma::compiler
