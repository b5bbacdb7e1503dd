#include "compiler/semantics/expressions.hpp"

#include <fmt/core.h>

#include "compiler/semantics/argument_order.hpp"
#include "compiler/semantics/constants.hpp"
#include "compiler/semantics/declared_types.hpp"
#include "compiler/semantics/further_arguments.hpp"
#include "compiler/semantics/initializers.hpp"
#include "compiler/semantics/statements.hpp"
#include "compiler/syntax/literals.hpp"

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
    case Kind::generic: return generic(node);
    case Kind::statements: return statements(as<StatementExpression>(*node));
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

// A string is a static array of characters, with a zero at its end. Equal strings of char share one.
const Type* ExpressionChecker::string(String& node) {
    const bool is_wide = node.element != BasicType::plain_char;
    Symbol*& object = is_wide ? node.object : check_.module.strings[node.bytes];
    if (object == nullptr) {
        const std::size_t length = is_wide ? elements_of(node.bytes, node.element).size() : node.bytes.size();
        const Type* type = check_.types().array_of(basic_type(node.element), static_cast<Size>(length) + 1);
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
    if (is_evaluated() && !result->is_error() && may_be_variadic(node))
        symbols_.function().calls_that_may_be_variadic.push_back(&node);
    if (result->is_record()) {
        const Symbol* function = called_function(node);
        const std::string description =
            fmt::format("result of {}", function != nullptr ? function->name : "a call");
        node.result = temporary(check_.arena().text(description), node.span, result);
    }
    return result;
}

// sizeof e    is a constant, unless e is a variable-length array. e does not decay.
// _Alignof t  is the size of a char, since a Layout leaves no gaps.
const Type* ExpressionChecker::size_of(SizeOf& node) {
    const Type* type = DeclaredTypes(*this).type_of(node);
    if (type->is_error()) return type;
    if (type->field_bits != 0) return check_.fail(node.span, "a bit-field has no size of its own");
    // gcc takes the size of void to be that of a char.
    if (node.is_alignment || (type->is_void() && check_.dialect.takes_old_c()))
        type = basic_type(BasicType::plain_char);
    if (!type->is_complete()) return check_.fail(node.span, quote_type(*type) + " has no size");
    node.measured = type;
    if (!type->is_variable_array()) {
        node.constant = check_.arena().make(Value(BasicType::unsigned_long, check_.layout.size_of(*type)));
    }
    return basic_type(BasicType::unsigned_long);
}

// (t){ … }   is an object without a name.
const Type* ExpressionChecker::compound_literal(CompoundLiteral& node) {
    const Type* type = DeclaredTypes(*this).named_type(*node.type_name);
    if (type->is_variable_array())
        type = check_.fail(node.span, "a variable-length array cannot have an initialiser");
    node.object = temporary("literal", node.span, type);
    check_initializer(*this, *node.object, *node.initializer);
    node.is_lvalue = true;
    return node.object->type;
}

// _Generic(e, t1: e1, …)   is the expression whose type is that of the value of e, or else the default.
const Type* ExpressionChecker::generic(Expression*& node) {
    auto& written = as<Generic>(*node);
    const Type* selector = [&] {
        const Unevaluated unevaluated(*this);
        return check_value(written.selector);
    }();
    if (selector->is_error()) return selector;
    Expression* chosen = nullptr;
    Expression* otherwise = nullptr;
    for (const Generic::Choice& choice : written.choices) {
        const Type* type =
            choice.type_name != nullptr ? DeclaredTypes(*this).named_type(*choice.type_name) : nullptr;
        if (type != nullptr && type->is_error()) return type;
        if (type != nullptr && !compatible_with_qualifiers(*type, *selector)) continue;
        if (std::exchange(type != nullptr ? chosen : otherwise, choice.result) != nullptr)
            return check_.fail(choice.result->span, "this '_Generic' has such a choice already");
    }
    if (chosen == nullptr) chosen = otherwise;
    if (chosen == nullptr)
        return check_.fail(node->span, "this '_Generic' has no choice for " + quote_type(*selector));
    node = chosen;
    node->has_parentheses = true;
    return type_of(node);
}

// ({ s1 … sn; e; })   has the type of e, or is void if its last statement is no expression.
const Type* ExpressionChecker::statements(StatementExpression& node) {
    if (statements_ == nullptr)
        return check_.fail(node.span, "statements can stand only inside a function", "misplaced");
    symbols_.function().has_statement_expressions = true;
    statements_->statement(*node.block);
    const List<Statement*> all = node.block->statements;
    const auto* last = all.empty() ? nullptr : if_is<ExpressionStatement>(all.back());
    return last != nullptr ? unqualified(last->expression->type) : basic_type(BasicType::void_type);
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
