#include "compiler/semantics/names.hpp"

#include <fmt/core.h>

#include "compiler/syntax/built_in_files.hpp"
#include "compiler/syntax/unsupported.hpp"
#include "text/spelling.hpp"

namespace rcma::compiler {

Symbol* NameResolver::find(const Name& name, Role role) {
    Symbol* symbol = check_.dialect.is_mc() ? find_in_mc(name.name, role) : symbols_.find(name.name);
    // An exercise calls functions without declaring them, and means `int f()`.
    if (symbol == nullptr && role == Role::callee && check_.dialect.is_fragment()) {
        const Type* type = check_.types().function(basic_type(BasicType::signed_int), {}, {});
        symbol = &symbols_.declare_linked(Symbol::Kind::function, {.name = name.name, .name_span = name.span},
                                          type, TokenKind::end);
    }
    if (symbol == nullptr && role == Role::callee && check_.dialect.takes_old_c() &&
        fallbacks_.implicit_function)
        return fallbacks_.implicit_function(name);
    return symbol;
}

// A variable and a function may share a name. A call then means the function, unless the variable can be
// called too. The library comes last, so a program may use its names for things of its own.
Symbol* NameResolver::find_in_mc(std::string_view name, Role role) const {
    Symbol* variable = symbols_.find(name);
    if (variable != nullptr) {
        const bool is_callable = variable->type->is_pointer() && variable->type->target->is_function();
        if (role == Role::value || is_callable) return variable;
    }
    Symbol* function = symbols_.find_function(name);
    if (function == nullptr && fallbacks_.later_function) function = fallbacks_.later_function(name);
    if (function != nullptr) return function;
    if (variable != nullptr || !fallbacks_.library_name) return variable;
    Symbol* known = fallbacks_.library_name(name);
    return known != nullptr && known->kind != Symbol::Kind::type ? known : nullptr;
}

void NameResolver::report_undeclared(const Name& name, Role role) {
    if (check_.unit.may_declare(name.name)) return;
    if (!reported_by_function_[&symbols_.function()].insert(name.name).second) return;
    if (check_.dialect.form == Dialect::Form::watch) {
        check_.error(name.span, fmt::format("there is no variable {} here", quote(name.name)), "undeclared");
        return;
    }
    if (const std::optional<Unsupported> feature = unsupported_name(name.name))
        return check_.context.refuse(name.span, *feature, quote(name.name));
    if (name.name == "__further_arguments") {
        check_.error(name.span, "va_start needs a function whose parameters end in '...'", "misplaced");
        return;
    }
    Diagnostic& report = check_.error(
        name.span,
        fmt::format("{}{} is not declared", role == Role::callee ? "the function " : "", quote(name.name)),
        "undeclared");
    add_hint(report, name.name, role);
}

// The surest explanation comes first, and a guess at the spelling last.
void NameResolver::add_hint(Diagnostic& report, std::string_view name, Role role) const {
    NearestName nearest(name);
    for (const Statement* item : check_.unit.items) {
        const auto* definition = if_is<FunctionDefinition>(item);
        if (definition == nullptr) continue;
        if (definition->declarator.name == name) {
            report.note("it is defined further down; in C it needs a prototype before its use",
                        definition->declarator.name_span);
            return;
        }
        nearest.consider(definition->declarator.name);
    }
    if (name == "print") {
        report.note("print is a statement of MC; C has printf");
        return;
    }
    if (const std::string_view header = header_declaring(name); !header.empty()) {
        report.note(fmt::format("add #include <{}>", header));
        return;
    }
    for (const auto& entry : symbols_.names().entries()) nearest.consider(entry.name);
    if (check_.dialect.is_mc() && role == Role::callee) nearest.consider("print");
    if (const auto hint = nearest.hint()) report.note(*hint);
}

}  // namespace rcma::compiler
