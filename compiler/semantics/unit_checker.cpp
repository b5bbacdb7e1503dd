#include "compiler/semantics/unit_checker.hpp"

#include <fmt/core.h>

#include <algorithm>

#include "compiler/semantics/declarations.hpp"
#include "compiler/syntax/unsupported.hpp"

namespace rcma::compiler {
namespace {

// The item has something to do when the top level runs.
bool has_code(const Statement& item) {
    if (const auto* declaration = if_is<Declaration>(&item)) {
        return std::any_of(declaration->declarators.begin(), declaration->declarators.end(),
                           [](const Declarator& each) {
                               return each.initializer != nullptr && each.symbol->is_initialized_late;
                           });
    }
    return item.kind != Statement::Kind::empty && item.kind != Statement::Kind::static_assertion;
}

}  // namespace

UnitChecker::UnitChecker(const CheckContext& check,
                         std::function<Symbol*(std::string_view name)> find_in_library)
    : check_(check),
      symbols_(check_),
      expressions_(check_, symbols_,
                   {.later_function = [this](std::string_view name) { return declare_later_function(name); },
                    .library_name = std::move(find_in_library)}),
      top_level_(expressions_) {}

void UnitChecker::check_program() {
    for (Statement* each : check_.unit.items) {
        auto* definition = if_is<FunctionDefinition>(each);
        if (check_.dialect.is_mc() && definition != nullptr) {
            later_definitions_.try_emplace(definition->declarator.name, definition);
        }
    }
    check_items(check_.unit.items);
    choose_entry();
    for (Symbol* object : check_.module.statics) {
        if (object->linkage != Symbol::Linkage::none) require_complete(check_, *object);
    }
    expressions_.finish();
}

void UnitChecker::check_fragment(std::span<const std::string> variables) {
    const Span whole{main_file, 0,
                     static_cast<std::uint32_t>(check_.context.sources[main_file].text().size())};
    const ScopeGuard given_variables(symbols_, whole);
    for (const std::string& name : variables) {
        Symbol& symbol = symbols_.declare(Symbol::Kind::variable, check_.arena().text(name), {},
                                          basic_type(BasicType::signed_int));
        symbol.is_register_only = true;
        symbols_.function().parameters.push_back(&symbol);
    }
    const ScopeGuard own_variables(symbols_, whole);
    for (Statement* each : check_.unit.items) {
        top_level_.statement(*each);
        top_level_statements_.push_back(each);
    }
    finish_top_level();
}

void UnitChecker::check_items(List<Statement*> items) {
    for (Statement* each : items) item(*each);
}

void UnitChecker::item(Statement& node) {
    if (auto* definition = if_is<FunctionDefinition>(&node)) return function_definition(*definition);
    top_level_.statement(node);
    if (has_code(node)) top_level_statements_.push_back(&node);
}

// ---- Functions

Symbol* UnitChecker::declare_later_function(std::string_view name) {
    const auto later = later_definitions_.find(name);
    if (later == later_definitions_.end()) return nullptr;
    FunctionDefinition& definition = *later->second;
    later_definitions_.erase(later);  // Its own parameters may mention it, which must not lead here again.
    early_heads_[&definition] = DeclarationChecker(expressions_).function_head(definition);
    return definition.declarator.symbol;
}

const Type* UnitChecker::function_head(FunctionDefinition& node) {
    if (const auto early = early_heads_.find(&node); early != early_heads_.end()) return early->second;
    later_definitions_.erase(node.declarator.name);
    return DeclarationChecker(expressions_).function_head(node);
}

void UnitChecker::function_definition(FunctionDefinition& node) {
    const Type* written = function_head(node);
    Symbol& symbol = *node.declarator.symbol;
    define(symbol, written, node.declarator.name_span);
    Function& function =
        check_.module.functions.emplace_back(Function{.symbol = &symbol,
                                                      .span = node.span,
                                                      .body = node.body,
                                                      .is_library = check_.is_built_in(symbol.span),
                                                      .returns_zero_by_default = symbol.name == "main"});

    symbols_.enter_function(function);
    const ScopeGuard parameters(symbols_, join(node.parameter_list().span, node.body->span));
    declare_parameters(node, function);
    // In C the parameters and the body share one scope. In MC a local variable may hide a parameter.
    std::optional<ScopeGuard<SymbolTable>> body;
    if (check_.dialect.is_mc()) body.emplace(symbols_, node.body->span);

    StatementChecker statements(expressions_);
    for (Statement* each : node.body->statements) statements.statement(*each);
    statements.resolve_gotos();
    symbols_.leave_function();
}

// `written` is the type in the definition's own head. The symbol's may come from an earlier prototype.
void UnitChecker::define(Symbol& function, const Type* written, Span name) {
    if (function.is_defined) {
        check_.error(name, "the function " + quote(function.name) + " is defined twice", "redefinition")
            .note("first defined here", function.span);
    } else if (!written->has_prototype && !function.type->parameters.empty()) {
        check_
            .error(name, quote(function.name) + " was declared with parameters, but is defined without",
                   "redefinition")
            .note("declared here", function.span);
    }
    function.is_defined = true;
    function.span = name;
    if (written->is_variadic) {
        check_.error(name, std::string(refusal_of(Unsupported::variadic_definitions)), "unsupported");
    }
    if (written->is_function() && written->target->is_record() && !written->target->is_complete()) {
        function.type =
            check_.fail(name, fmt::format("the result type {} is not defined", quote_type(*written->target)));
    }
}

// The parameters got their symbols when the head was read, in a scope that has ended since.
void UnitChecker::declare_parameters(const FunctionDefinition& node, Function& function) {
    for (const TypeName* parameter : node.parameter_list().parameters) {
        if (Symbol* variable = parameter->declarator.symbol) {
            require_complete(check_, *variable);
            symbols_.make_visible(*variable, variable->span);
            function.parameters.push_back(variable);
        } else if (!parameter->specifiers.is_error) {
            check_.error(parameter->specifiers.span, "this parameter needs a name");
        }
    }
}

// ---- Where the run starts

// If there are statements outside functions, they are the program. Otherwise `main` is. In between lies
// an MC program with a `main`, whose globals have initialisers that must run: its top level calls `main`.
void UnitChecker::choose_entry() {
    Symbol* main = symbols_.find_function("main");
    const bool has_main = main != nullptr && main->is_defined && main->type->is_function();
    const bool has_statements =
        std::any_of(top_level_statements_.begin(), top_level_statements_.end(),
                    [](const Statement* each) { return each->kind != Statement::Kind::declaration; });
    if (has_main && !has_statements) {
        check_signature_of_main(*main);
        check_.module.entry = main;
        if (!top_level_statements_.empty()) item(*call_of_main(*main));
    }
    if (!top_level_statements_.empty()) {
        finish_top_level();
    } else if (!has_main && !check_.dialect.is_mc() && !check_.context.has_errors()) {
        check_.error({main_file, 0, 0}, "this program has no function 'main'", "undefined");
    }
}

void UnitChecker::check_signature_of_main(const Symbol& main) {
    const Type& type = *main.type;
    const bool takes_arguments =
        type.parameters.size() == 2 && type.parameters[0]->is_integer() && type.parameters[1]->is_pointer();
    if (!type.parameters.empty() && !takes_arguments) {
        check_.error(main.span, "'main' takes no parameters, or (int argc, char **argv)");
    }
    if (!type.target->is_integer() && !type.target->is_void())
        check_.error(main.span, "'main' must return 'int'");
}

// Builds `return main();`, or `main();` if it is void.
Statement* UnitChecker::call_of_main(const Symbol& main) {
    auto* callee = make_node<Name>(check_.arena(), main.span);
    callee->name = main.name;
    auto* call = make_node<Call>(check_.arena(), main.span);
    call->callee = callee;
    if (main.type->target->is_void()) {
        auto* statement = make_node<ExpressionStatement>(check_.arena(), main.span);
        statement->expression = call;
        return statement;
    }
    auto* statement = make_node<Jump>(check_.arena(), main.span);
    statement->form = Jump::Form::return_jump;
    statement->result = call;
    return statement;
}

void UnitChecker::finish_top_level() {
    top_level_.resolve_gotos();
    Function& top = symbols_.function();
    RCMA_ASSERT(top.is_top_level, "every function has been left");
    if (!top_level_statements_.empty()) {
        top.symbol->span = top_level_statements_.front()->span;
        top.span = join(top.symbol->span, top_level_statements_.back()->span);
    }
    top.body = make_node<Block>(check_.arena(), top.span);
    top.body->statements = check_.arena().list(top_level_statements_);
    check_.module.entry = check_.module.functions.emplace_back(top).symbol;
}

}  // namespace rcma::compiler
