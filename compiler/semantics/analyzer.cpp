// The program as a whole: its top level, its entry, and linking it with the library.

#include "compiler/semantics/analyzer.hpp"

#include <fmt/core.h>

#include <algorithm>
#include <utility>

#include "compiler/semantics/reachability.hpp"
#include "vm/library/host.hpp"

namespace rcma::compiler {
namespace {

bool is_command(const Statement* statement) {
    return statement->kind != Statement::Kind::declaration;
}

}  // namespace

void Analyzer::Scopes::enter() {
    names.enter();
    tags.enter();
}

void Analyzer::Scopes::leave() {
    names.leave();
    tags.leave();
}

Analyzer::Analyzer(Context& context, Library& library, Language language, Module& module)
    : context_(context), library_(library), module_(module), types_(module.types) {
    scopes_.language = language;
    library_scopes_.language = Language::c;
    const Type* type = types_.function(types_.int_type(), {}, {.has_prototype = true});
    top_level_.function.symbol = &new_symbol(Symbol::Kind::function, "top", {}, type);
    top_level_.function.symbol->is_defined = true;
    top_level_.function.is_top_level = true;
}

void Analyzer::analyze_program(const Unit& unit) {
    unit_ = &unit;
    for (Statement* item : unit.items) {
        auto* definition = if_is<FunctionDefinition>(item);
        if (is_mc() && definition != nullptr)
            later_definitions_.try_emplace(definition->declarator.name, definition);
    }
    for (Statement* item : unit.items) top_level_item(*item);
    choose_entry();
    link();
    warn_about_functions();
}

void Analyzer::analyze_fragment(const Unit& unit, std::span<const std::string_view> variables) {
    unit_ = &unit;
    is_fragment_ = true;
    const ScopeGuard environment(scopes_);
    for (const std::string_view variable : variables) {
        Symbol& symbol = new_symbol(Symbol::Kind::variable, variable, {}, types_.int_type());
        bind(symbol, {});
        top_level_.function.parameters.push_back(&symbol);
    }
    const ScopeGuard own_variables(scopes_);
    statements(unit.items);
    top_level_statements_.assign(unit.items.begin(), unit.items.end());
    finish_top_level();
}

void Analyzer::top_level_item(Statement& item) {
    statement(item);
    if (const auto* declared = if_is<Declaration>(&item)) {
        const auto runs = [](const Declarator& declarator) {
            return declarator.initializer != nullptr && declarator.symbol->is_initialized_late;
        };
        if (std::none_of(declared->declarators.begin(), declared->declarators.end(), runs)) return;
    } else if (item.kind == Statement::Kind::empty || item.kind == Statement::Kind::function ||
               item.kind == Statement::Kind::static_assertion) {
        return;
    }
    top_level_statements_.push_back(&item);
}

void Analyzer::finish_top_level() {
    resolve_gotos();
    Function& top = top_level_.function;
    if (!top_level_statements_.empty()) {
        top.symbol->span = top_level_statements_.front()->span;
        top.span = join(top.symbol->span, top_level_statements_.back()->span);
    }
    top.body = context_.arena.make(
        Block{{Statement::Kind::block, top.span}, context_.arena.list(top_level_statements_)});
    module_.entry = module_.functions.emplace_back(std::move(top)).symbol;
}

void Analyzer::choose_entry() {
    const auto& functions = is_mc() ? scopes_.mc_functions : scopes_.linked;
    const auto found = functions.find("main");
    Symbol* main = found != functions.end() && found->second->is_defined ? found->second : nullptr;
    if (main != nullptr && !main->type->is_function()) main = nullptr;
    const bool has_commands =
        std::any_of(top_level_statements_.begin(), top_level_statements_.end(), is_command);

    if (main != nullptr && !has_commands) {
        const Type& type = *main->type;
        const bool takes_arguments = type.parameters.size() == 2 && type.parameters[0]->is_integer() &&
                                     type.parameters[1]->is_pointer();
        if (!type.parameters.empty() && !takes_arguments) {
            error(main->span, "'main' takes no parameters, or (int argc, char **argv)");
        }
        if (!type.target->is_integer() && !type.target->is_void())
            error(main->span, "'main' must return 'int'");
        module_.entry = main;
        if (top_level_statements_.empty()) return;
        // The globals' initialisers run first, then `return main();`.
        Expression* callee =
            context_.arena.make(Name{{Expression::Kind::name, false, 0, main->span}, "main"});
        Expression* result =
            context_.arena.make(Call{{Expression::Kind::call, false, 0, main->span}, callee});
        const Statement head{type.target->is_void() ? Statement::Kind::expression : Statement::Kind::jump,
                             main->span};
        top_level_item(type.target->is_void()
                           ? static_cast<Statement&>(*context_.arena.make(ExpressionStatement{head, result}))
                           : *context_.arena.make(Jump{head, TokenKind::key_return, result}));
    }
    if (!top_level_statements_.empty()) {
        finish_top_level();
    } else if (!is_mc() && !context_.diagnostics.has_errors()) {
        error({main_file, 0, 0}, "this program has no function 'main'", "undefined");
    }
}

// The library adds symbols as it is loaded, so this goes by number.
void Analyzer::link() {
    for (std::size_t number = 0; number < module_.symbols.size(); ++number) {
        Symbol& symbol = module_.symbols[number];
        if (symbol.linkage == Symbol::Linkage::none || symbol.type->is_error()) continue;
        if (symbol.is_defined) {
            if (symbol.kind == Symbol::Kind::variable) require_complete(symbol);
        } else if (symbol.first_use.known()) {
            link_function(symbol);
        }
    }
    check_unprototyped_calls();
}

void Analyzer::link_function(Symbol& symbol) {
    const bool is_function = symbol.kind == Symbol::Kind::function;
    if (is_function && find_host_function(symbol.name)) {
        symbol.is_host_function = true;
        module_.host_functions.push_back(&symbol);
    } else if (is_function && !library_.header_of(symbol.name).empty() &&
               find_in_library(symbol.name) != nullptr) {
        load_library("sorting.c");
        symbol.alias = find_in_library(symbol.name);
        if (symbol.alias->is_defined) return;
        symbol.alias = nullptr;
    }
    // A syntax error may have swallowed the definition.
    if (symbol.is_host_function || unit_->doubtful_names.contains(symbol.name)) return;
    error(symbol.first_use, quote(symbol.name) + " is declared, but never defined", "undefined")
        .note("declared here", symbol.span);
}

void Analyzer::load_library(std::string_view file_name) {
    if (!loaded_library_files_.insert(file_name).second) return;
    const Unit unit = library_.parse(file_name);
    std::swap(scopes_, library_scopes_);
    const bool was_evaluated = std::exchange(is_evaluated_, true);
    const std::size_t statics = module_.statics.size();
    statements(unit.items);
    module_.statics.resize(statics);  // They are constants, and need no cells.
    is_evaluated_ = was_evaluated;
    std::swap(scopes_, library_scopes_);
}

// After an error these warnings would be guesses.
void Analyzer::warn_about_functions() {
    if (context_.diagnostics.has_errors()) return;
    for (Function& function : module_.functions) {
        check_reachability(function, function.symbol == module_.entry, context_.diagnostics);
        for (const Symbol* local : function.locals) {
            if (local->is_mentioned || local->is_anonymous) continue;
            warning("unused", local->span, "the variable " + quote(local->name) + " is never used");
        }
    }
}

Diagnostic& Analyzer::error(Span span, std::string message, std::string_view code) {
    return context_.error(code, span, std::move(message));
}

Diagnostic& Analyzer::warning(std::string_view code, Span span, std::string message) {
    return context_.diagnostics.warning(code, span, std::move(message));
}

}  // namespace rcma::compiler
