#include "compiler/semantics/unit_checker.hpp"

#include <fmt/core.h>

#include <algorithm>

#include "compiler/semantics/declarations.hpp"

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
                         const ImplicitDeclarations::FindInLibrary& find_in_library,
                         std::span<const Unit> all_units, Span file)
    : check_(check),
      symbols_(check_, file),
      implicit_(check_, symbols_, all_units, find_in_library),
      expressions_(check_, symbols_,
                   {.later_function = [this](std::string_view name) { return declare_later_function(name); },
                    .library_name = find_in_library,
                    .implicit_function = [this](const Name& callee) { return implicit_.declare(callee); }}),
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
    complete_globals();
}

void UnitChecker::complete_globals() {
    for (Symbol* object : check_.module.statics) {
        if (object->linkage == Symbol::Linkage::none) continue;
        if (object->type->is_array() && !object->type->is_complete() && check_.dialect.takes_old_c()) {
            check_
                .warning("old-c", object->span,
                         "the array " + quote(object->name) + " has no length, so it gets one element")
                .note("write its length between the brackets");
            object->type = check_.types().array_of(object->type->target, 1);
        }
        require_complete(check_, *object);
    }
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
    Function& function = check_.module.functions.emplace_back(
        Function{.symbol = &symbol,
                 .span = node.span,
                 .locals = {node.locals_of_head.begin(), node.locals_of_head.end()},
                 .body = node.body,
                 .written_parameters = node.parameter_list().parameters,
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
    } else if (!written->has_prototype && function.type->parameters.size() != written->parameters.size()) {
        check_
            .error(name, quote(function.name) + " was declared with other parameters than it is defined with",
                   "redefinition")
            .note("declared here", function.span);
    }
    function.is_defined = true;
    function.span = name;
    // With a prototype in sight, callers pass what that says. The function converts it, if it can.
    const auto is_convertible = [](const Type* a, const Type* b) {
        return compatible(*a, *b) || (a->is_arithmetic() && b->is_arithmetic());
    };
    const List<const Type*> passed = function.type->parameters;
    if (passed.size() == written->parameters.size() &&
        !std::equal(passed.begin(), passed.end(), written->parameters.begin(), is_convertible)) {
        check_.error(name,
                     quote(function.name) + " was declared with other parameters than it is defined with",
                     "redefinition");
    }
    if (written->is_function() && written->target->is_record() && !written->target->is_complete()) {
        function.type =
            check_.fail(name, fmt::format("the result type {} is not defined", quote_type(*written->target)));
    }
}

// The parameters got their symbols when the head was read, in a scope that has ended since.
void UnitChecker::declare_parameters(const FunctionDefinition& node, Function& function) {
    const Type& type = *function.symbol->type;
    for (const TypeName* parameter : node.parameter_list().parameters) {
        const std::size_t number = function.parameters.size();
        if (Symbol* variable = parameter->declarator.symbol) {
            require_complete(check_, *variable);
            symbols_.make_visible(*variable, variable->span);
            function.parameters.push_back(variable);
        } else if (check_.dialect.takes_old_c() && number < type.parameters.size()) {
            // gcc lets a parameter that is not used go without a name.
            Symbol& unnamed = check_.module.add_symbol(Symbol::Kind::variable, "_",
                                                       parameter->specifiers.span, type.parameters[number]);
            require_complete(check_, unnamed);
            function.parameters.push_back(&unnamed);
        } else if (!parameter->specifiers.is_error) {
            check_.error(parameter->specifiers.span, "this parameter needs a name");
        }
    }
    if (!node.parameter_list().is_variadic) return;
    Symbol& further =
        symbols_.declare(Symbol::Kind::variable, "__further_arguments", node.parameter_list().span,
                         check_.types().pointer_to(basic_type(BasicType::void_type)));
    further.is_anonymous = further.is_defined = true;
    function.locals.push_back(function.further_arguments = &further);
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
    }
}

void UnitChecker::check_signature_of_main(const Symbol& main) {
    const Type& type = *main.type;
    // The third parameter is the environment.
    bool takes_arguments = type.parameters.size() <= 3;
    for (std::size_t number = 0; number < type.parameters.size(); ++number)
        takes_arguments = takes_arguments && (number == 0 ? type.parameters[0]->is_integer()
                                                          : type.parameters[number]->is_pointer());
    if (!takes_arguments || type.parameters.size() == 1) {
        std::string message = "'main' takes no parameters, or (int argc, char **argv)";
        (takes_arguments ? check_.old_c(main.span, std::move(message))
                         : check_.error(main.span, std::move(message)))
            .note("write 'int main(void)'");
    }
    if (type.target->is_void()) check_.context.extension(main.span, "'void main'");
    if (type.target->is_integer() || type.target->is_void()) return;
    (type.target->is_scalar() ? check_.old_c(main.span, "'main' must return 'int'")
                              : check_.error(main.span, "'main' must return 'int'"))
        .note("write 'int main(void)'");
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
