// Declarations and function definitions: scopes, storage and linkage.

#include <fmt/core.h>

#include <utility>

#include "compiler/semantics/analyzer.hpp"

namespace rcma::compiler {

void Analyzer::declaration(Declaration& node) {
    const Type* base = specified_type(node.specifiers, node.declarators.empty());
    if (node.declarators.empty() && node.specifiers.tagged == nullptr && !base->is_error()) {
        error(node.span, "this declaration names nothing");
    }
    const TokenKind storage = node.specifiers.storage;
    const bool is_automatic = !at_file_scope() && storage != TokenKind::key_static &&
                              storage != TokenKind::key_extern && storage != TokenKind::key_typedef;
    if (at_file_scope() && (storage == TokenKind::key_auto || storage == TokenKind::key_register)) {
        error(node.specifiers.span, quote(spelling_of(storage)) + " is allowed only inside a function");
    }
    for (Declarator& declarator : node.declarators) {
        const Type* type = declared_type(base, declarator, is_automatic);
        const bool is_function = type->is_function() || (!declarator.layers.empty() &&
                                                         declarator.layers[0].kind == Layer::Kind::function);
        if (declarator.initializer != nullptr && (is_function || storage == TokenKind::key_typedef)) {
            error(declarator.initializer->span,
                  quote(declarator.name) + " is no variable, so it cannot be initialised");
        }
        if (storage == TokenKind::key_typedef) {
            declare_typedef(declarator, type);
        } else if (is_function) {
            declare_function(declarator, type, storage);
        } else if (at_file_scope() || storage == TokenKind::key_extern) {
            declare_global(declarator, type, storage);
        } else {
            declare_local(declarator, type, storage);
        }
    }
}

Symbol& Analyzer::new_symbol(Symbol::Kind kind, std::string_view name, Span span, const Type* type) {
    return module_.symbols.emplace_back(Symbol{kind, name, span, type, module_.symbols.size()});
}

// Outside the functions of a C file nothing runs, so there it lives among the globals.
Symbol* Analyzer::temporary(std::string_view description, Span span, const Type* type) {
    Symbol& symbol = new_symbol(Symbol::Kind::variable, description, span, type);
    symbol.is_anonymous = symbol.is_address_taken = symbol.is_defined = true;
    symbol.is_static = at_file_scope() && !is_mc();
    if (is_evaluated_) (symbol.is_static ? module_.statics : state_->function.locals).push_back(&symbol);
    return &symbol;
}

void Analyzer::bind(Symbol& symbol, Span span) {
    const Symbol* earlier = scopes_.names.find_here(symbol.name);
    if (earlier == &symbol) return;
    if (earlier != nullptr && !earlier->type->is_error() && !symbol.type->is_error()) {
        error(span, quote(symbol.name) + " is already declared in this scope", "redefinition")
            .note("declared here", earlier->span);
    }
    scopes_.names.declare(symbol.name, &symbol);
}

// All declarations of a name with linkage share one symbol, in whichever scope they stand.
Symbol& Analyzer::declare_linked(Symbol::Kind kind, const Declarator& declarator, const Type* type,
                                 TokenKind storage) {
    const bool is_mc_function = is_mc() && kind == Symbol::Kind::function;
    Symbol*& entry = (is_mc_function ? scopes_.mc_functions : scopes_.linked)[declarator.name];
    const Symbol* visible = is_mc_function ? entry : scopes_.names.find(declarator.name);
    Symbol::Linkage linkage =
        storage == TokenKind::key_static ? Symbol::Linkage::internal : Symbol::Linkage::external;
    const bool inherits = storage == TokenKind::key_extern ||
                          (kind == Symbol::Kind::function && storage != TokenKind::key_static);
    if (inherits && visible != nullptr && visible->linkage != Symbol::Linkage::none)
        linkage = visible->linkage;

    const bool conflicts = entry != nullptr && (entry->kind != kind || !compatible(*entry->type, *type));
    if (conflicts) {
        error(declarator.name_span,
              fmt::format("{} is declared as {} here, but as {} before", quote(declarator.name),
                          quote_type(*type), quote_type(*entry->type)),
              "redefinition")
            .note("declared here", entry->span);
        entry->first_use = {};
        type = types_.error();
    } else if (entry != nullptr && entry->linkage != linkage) {
        error(declarator.name_span,
              quote(declarator.name) + " is 'static' in one declaration and not in another", "redefinition")
            .note("declared here", entry->span);
    }
    if (entry == nullptr || conflicts) {
        entry = &new_symbol(kind, declarator.name, declarator.name_span, type);
        entry->linkage = linkage;
        entry->is_static = kind == Symbol::Kind::variable;
    } else if (type->has_prototype || (type->is_array() && type->is_complete())) {
        entry->type = type;
    }
    Symbol& symbol = *entry;
    if (!is_mc_function) bind(symbol, declarator.name_span);
    return symbol;
}

void Analyzer::declare_typedef(Declarator& declarator, const Type* type) {
    declarator.symbol = scopes_.names.find_here(declarator.name);
    const Symbol* earlier = declarator.symbol;
    if (earlier != nullptr && earlier->kind == Symbol::Kind::type && compatible(*earlier->type, *type))
        return;
    declarator.symbol = &new_symbol(Symbol::Kind::type, declarator.name, declarator.name_span, type);
    bind(*declarator.symbol, declarator.name_span);
    Record* record = type->record;
    if (record != nullptr && (record->name.empty() || record->name.starts_with("__")) &&
        record->alias.empty()) {
        record->alias = declarator.name;
    }
}

Symbol& Analyzer::declare_function(Declarator& declarator, const Type* type, TokenKind storage) {
    if (!at_file_scope() && storage != TokenKind::end && storage != TokenKind::key_extern && !is_mc()) {
        error(declarator.name_span,
              fmt::format("a function declared in a block cannot be '{}'", spelling_of(storage)));
        storage = TokenKind::end;
    }
    return *(declarator.symbol = &declare_linked(Symbol::Kind::function, declarator, type, storage));
}

void Analyzer::declare_global(Declarator& declarator, const Type* type, TokenKind storage) {
    if (type->is_void()) type = fail(declarator.name_span, "a variable cannot have the type 'void'");
    Symbol& symbol = declare_linked(Symbol::Kind::variable, declarator, type, storage);
    declarator.symbol = &symbol;
    const bool is_initialized = declarator.initializer != nullptr;
    if (is_initialized && !at_file_scope()) {
        error(declarator.initializer->span, "an 'extern' variable cannot be initialised inside a function");
        return;
    }
    if (storage == TokenKind::key_extern && !is_initialized) return;
    // C lets `int x;` be repeated; MC does not.
    if (symbol.is_defined && (is_mc() || (is_initialized && symbol.has_initializer))) {
        error(declarator.name_span, quote(symbol.name) + " is defined twice", "redefinition")
            .note("first defined here", symbol.span);
        return;
    }
    if (!std::exchange(symbol.is_defined, true)) module_.statics.push_back(&symbol);
    symbol.span = declarator.name_span;
    if (is_initialized) initialize(symbol, *declarator.initializer);
}

void Analyzer::declare_local(Declarator& declarator, const Type* type, TokenKind storage) {
    Symbol& symbol = new_symbol(Symbol::Kind::variable, declarator.name, declarator.name_span, type);
    declarator.symbol = &symbol;
    symbol.is_defined = true;
    symbol.is_static = storage == TokenKind::key_static;
    symbol.owner = state_->function.symbol->name;
    bind(symbol, declarator.name_span);
    state_->function.locals.push_back(&symbol);
    if (symbol.is_static) module_.statics.push_back(&symbol);
    if (type->is_variable_array()) {
        symbol.length = declarator.layers[0].length;
        symbol.outer_array = std::exchange(state_->last_array, &symbol);
        if (declarator.initializer != nullptr)
            error(declarator.initializer->span, "a variable-length array cannot have an initialiser");
        return;
    }
    if (declarator.initializer != nullptr) initialize(symbol, *declarator.initializer);
    require_complete(symbol);
}

void Analyzer::require_complete(Symbol& variable) {
    const Type& type = *variable.type;
    if (type.is_complete()) return;
    const std::string name = quote(variable.name);
    variable.type = fail(
        variable.span, type.is_void() ? "a variable cannot have the type 'void'"
                       : type.is_array()
                           ? "the array " + name + " needs a length or an initialiser"
                           : fmt::format("{} has the type {}, which is not defined", name, quote_type(type)));
}

// In MC a call further up does this early.
const Type* Analyzer::declare_definition(FunctionDefinition& node) {
    if (const auto found = definition_types_.find(&node); found != definition_types_.end())
        return found->second;
    const Type* type = declared_type(specified_type(node.specifiers), node.declarator);
    if (node.specifiers.storage == TokenKind::key_typedef)
        error(node.specifiers.span, "a function's definition cannot be a typedef");
    declare_function(node.declarator, type, node.specifiers.storage);
    return definition_types_[&node] = type;
}

void Analyzer::function_definition(FunctionDefinition& node) {
    const Type* type = declare_definition(node);
    Symbol& symbol = *node.declarator.symbol;
    const Span name_span = node.declarator.name_span;
    if (std::exchange(symbol.is_defined, true)) {
        error(name_span, "the function " + quote(symbol.name) + " is defined twice", "redefinition")
            .note("first defined here", symbol.span);
    } else if (!type->has_prototype && !symbol.type->parameters.empty()) {
        error(name_span, quote(symbol.name) + " was declared with parameters, but is defined without",
              "redefinition")
            .note("declared here", symbol.span);
    }
    symbol.span = name_span;
    if (type->is_variadic)
        error(name_span, "variadic functions cannot be defined; only the library has them", "unsupported");
    if (type->is_function() && type->target->is_record() && !type->target->is_complete()) {
        symbol.type =
            fail(name_span, fmt::format("the result type {} is not defined", quote_type(*type->target)));
    }

    FunctionState state{{&symbol, node.span}};
    FunctionState* outer = std::exchange(state_, &state);
    const auto outer_reported = std::exchange(reported_names_, {});
    const ScopeGuard scope(scopes_);
    for (const TypeName* parameter : node.declarator.layers[0].parameters) {
        Symbol* variable = parameter->declarator.symbol;
        if (variable == nullptr) {
            if (!parameter->specifiers.is_error)
                error(parameter->specifiers.span, "this parameter needs a name");
            continue;
        }
        require_complete(*variable);
        scopes_.names.declare(variable->name, variable);
        state.function.parameters.push_back(variable);
    }
    // In MC a local variable may hide a parameter.
    if (is_mc()) scopes_.enter();
    statements(node.body->statements);
    if (is_mc()) scopes_.leave();
    resolve_gotos();
    state.function.body = node.body;
    state.function.is_library = context_.sources[name_span.file].built_in();
    module_.functions.push_back(std::move(state.function));
    reported_names_ = outer_reported;
    state_ = outer;
}

void Analyzer::static_assertion(StaticAssertion& node) {
    if (constant_integer(node.condition, "a static assertion") != 0) return;
    error(node.condition->span, "the static assertion fails: " + quote(as<String>(*node.message).bytes));
}

}  // namespace rcma::compiler
