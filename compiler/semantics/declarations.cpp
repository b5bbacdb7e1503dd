#include "compiler/semantics/declarations.hpp"

#include <fmt/core.h>

#include "compiler/semantics/initializers.hpp"

namespace rcma::compiler {

void DeclarationChecker::declaration(Declaration& node) {
    const Type* base = types_.specified_type(node.specifiers, node.declarators.empty());
    if (node.declarators.empty() && node.specifiers.tagged == nullptr && !base->is_error()) {
        check_.old_c(node.span, "this declaration names nothing").note("give it a name, or take it out");
    }
    const TokenKind storage = node.specifiers.storage;
    const bool is_automatic_class = storage == TokenKind::key_auto || storage == TokenKind::key_register;
    if (symbols_.at_file_scope() && is_automatic_class) {
        check_.error(node.specifiers.span,
                     quote(spelling_of(storage)) + " is allowed only inside a function");
    }
    const bool is_automatic = !symbols_.at_file_scope() && (is_automatic_class || storage == TokenKind::end);

    for (Declarator& declarator : node.declarators) {
        using Length = DeclaredTypes::Length;
        Length length =
            declarator.initializer != nullptr ? Length::of_initialized_variable : Length::of_variable;
        if (!is_automatic)
            length = storage == TokenKind::key_typedef && !symbols_.at_file_scope() ? Length::may_vary
                                                                                    : Length::constant;
        const Type* type = types_.declared_type(base, declarator, length);
        if (type->is_variable_array() && length == Length::constant)
            type =
                check_.fail(declarator.name_span, "a variable-length array cannot be 'static' or 'extern'");
        // The type may be an error, while the declarator still shows that a function is meant.
        const bool is_function = type->is_function() || declarator.declares_function();
        if (declarator.initializer != nullptr && (is_function || storage == TokenKind::key_typedef)) {
            check_.error(declarator.initializer->span,
                         quote(declarator.name) + " is no variable, so it cannot be initialised");
        }
        if (storage == TokenKind::key_typedef) {
            declarator.symbol = &declare_typedef(declarator, type);
        } else if (is_function) {
            declarator.symbol = &declare_function(declarator, type, storage);
        } else if (symbols_.at_file_scope() || storage == TokenKind::key_extern) {
            declarator.symbol = &declare_global(declarator, type, storage);
        } else {
            declarator.symbol = &declare_local(declarator, type, storage);
        }
    }
}

void DeclarationChecker::static_assertion(StaticAssertion& node) {
    const std::optional<Value> value = expressions_.check_constant(node.condition, "a static assertion");
    if (!value || !value->is_zero()) return;
    check_.error(node.condition->span,
                 "the static assertion fails: " + quote(as<String>(*node.message).bytes));
}

const Type* DeclarationChecker::function_head(FunctionDefinition& node) {
    // The variables that the head makes are the function's own, although it is still to be entered.
    std::vector<Symbol*> outer_locals = std::exchange(symbols_.function().locals, {});
    StatementChecker* outer_statements = expressions_.let_statements_be_checked_by(nullptr);
    const Type* type = types_.declared_type(types_.specified_type(node.specifiers), node.declarator);
    expressions_.let_statements_be_checked_by(outer_statements);
    node.locals_of_head =
        check_.arena().list(std::exchange(symbols_.function().locals, std::move(outer_locals)));
    if (node.specifiers.storage == TokenKind::key_typedef) {
        check_.error(node.specifiers.span, "a function's definition cannot be a typedef");
    }
    node.declarator.symbol = &declare_function(node.declarator, type, node.specifiers.storage);
    node.declarator.symbol->is_inline = node.specifiers.is_inline;
    return type;
}

Symbol& DeclarationChecker::declare_typedef(const Declarator& declarator, const Type* type) {
    // The same typedef may be repeated, as happens when two headers need it.
    Symbol* earlier = symbols_.find_here(declarator.name);
    if (earlier != nullptr && earlier->kind == Symbol::Kind::type && compatible(*earlier->type, *type) &&
        declarator.lengths.empty())
        return *earlier;

    // Messages call `typedef struct { … } Point` by that name, and our `struct __stream` FILE.
    Record* record = type->record;
    Symbol& symbol = symbols_.declare(Symbol::Kind::type, declarator.name, declarator.name_span, type);
    if (record != nullptr && (record->name.empty() || record->name.starts_with("__")) &&
        record->alias.empty()) {
        record->alias = declarator.name;
    }
    return symbol;
}

Symbol& DeclarationChecker::declare_function(const Declarator& declarator, const Type* type,
                                             TokenKind storage) {
    const bool has_storage_class = storage != TokenKind::end && storage != TokenKind::key_extern;
    if (has_storage_class && !symbols_.at_file_scope() && !check_.dialect.is_mc()) {
        check_.error(declarator.name_span,
                     fmt::format("a function declared in a block cannot be '{}'", spelling_of(storage)));
        storage = TokenKind::end;
    }
    return symbols_.declare_linked(Symbol::Kind::function, declarator, type, storage);
}

// Its type may stay incomplete until the end of the source, as in `int a[]; int a[3];`.
Symbol& DeclarationChecker::declare_global(const Declarator& declarator, const Type* type,
                                           TokenKind storage) {
    if (type->is_void()) type = check_.fail(declarator.name_span, "a variable cannot have the type 'void'");
    Symbol& symbol = symbols_.declare_linked(Symbol::Kind::variable, declarator, type, storage);
    const bool is_initialized = declarator.initializer != nullptr;
    if (is_initialized && !symbols_.at_file_scope()) {
        check_.error(declarator.initializer->span,
                     "an 'extern' variable cannot be initialised inside a function");
        return symbol;
    }
    if (storage == TokenKind::key_extern && !is_initialized) return symbol;
    // C lets `int x;` be repeated, as long as only one of them has an initialiser. MC does not.
    if (symbol.is_defined && (check_.dialect.is_mc() || (is_initialized && symbol.has_initializer))) {
        check_.error(declarator.name_span, quote(symbol.name) + " is defined twice", "redefinition")
            .note("first defined here", symbol.span);
        return symbol;
    }
    if (!symbol.is_defined) check_.module.statics.push_back(&symbol);
    symbol.is_defined = true;
    symbol.span = declarator.name_span;
    if (is_initialized) check_initializer(expressions_, symbol, *declarator.initializer);
    return symbol;
}

Symbol& DeclarationChecker::declare_local(const Declarator& declarator, const Type* type, TokenKind storage) {
    Symbol& symbol = symbols_.declare(Symbol::Kind::variable, declarator.name, declarator.name_span, type);
    symbol.is_defined = true;
    symbol.is_static = storage == TokenKind::key_static;
    symbol.owner = symbols_.function().symbol->name;
    symbols_.function().locals.push_back(&symbol);
    if (symbol.is_static) check_.module.statics.push_back(&symbol);

    if (type->is_variable_array()) {
        if (type->length == Type::variable_length && type->length_keeper == nullptr) {
            symbol.length = declarator.parts[0].length;
            symbol.type = check_.types().variable_array_of(type->target, &symbol);
        }
        require_complete(check_, symbol);
        if (declarator.initializer != nullptr) {
            check_.error(declarator.initializer->span, "a variable-length array cannot have an initialiser");
        }
        return symbol;
    }
    if (declarator.initializer != nullptr) check_initializer(expressions_, symbol, *declarator.initializer);
    require_complete(check_, symbol);
    return symbol;
}

}  // namespace rcma::compiler
