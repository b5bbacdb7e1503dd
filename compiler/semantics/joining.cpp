#include "compiler/semantics/joining.hpp"

#include <fmt/core.h>

namespace rcma::compiler {
namespace {

bool is_shared_between_sources(const Symbol& symbol) {
    return symbol.linkage == Symbol::Linkage::external && !symbol.is_library && !symbol.type->is_error();
}

// A file that is both a source and included is there twice, perhaps under two names.
bool is_same_place(const Sources& sources, Span first, Span second) {
    return first.begin == second.begin && sources[first.file].text() == sources[second.file].text();
}

// Gives the one of two definitions that stands for both.
Symbol& choose_between(Symbol& first, Symbol& second, Module& module, Context& context) {
    // Each source that includes an inline function keeps its own copy.
    if (first.is_inline || second.is_inline) return first.is_inline ? second : first;
    const bool are_variables = first.kind == Symbol::Kind::variable && second.kind == Symbol::Kind::variable;
    std::string message = quote(second.name) + " is defined in two sources";
    if (!are_variables || (first.has_initializer && second.has_initializer) ||
        !compatible(*first.type, *second.type)) {
        Diagnostic& error = context.error("redefinition", second.span, std::move(message));
        if (is_same_place(context.sources, first.span, second.span)) {
            error.note(
                "this file is compiled twice; #include only declarations, and define each in one source");
        } else {
            error.note("first defined here", first.span)
                .note("make it 'static' if each source is to have its own");
        }
        return first;
    }
    // Old linkers and Visual Studio make one variable of `int count;` in a header.
    context.tolerate("old-c", second.span, std::move(message))
        .note("first defined here", first.span)
        .note("write 'extern' before all but one");
    Symbol& dropped = second.has_initializer ? first : second;
    dropped.is_defined = false;
    std::erase(module.statics, &dropped);
    return second.has_initializer ? second : first;
}

void compare_with_definition(const Symbol& declared, const Symbol& defined, Context& context) {
    if (declared.kind == defined.kind && compatible(*declared.type, *defined.type)) return;
    const bool is_harmless = declared.kind == defined.kind && can_stand_for(*declared.type, *defined.type);
    if (is_harmless && declared.is_implicit) return;
    const std::string here = quote_type(*declared.type);
    const std::string there = quote_type(*defined.type);
    std::string message =
        here == there
            ? fmt::format("{} is {} in two sources, but they define that type differently",
                          quote(declared.name), here)
            : fmt::format("{} is declared as {} here, but defined as {}", quote(declared.name), here, there);
    (is_harmless ? context.tolerate("old-c", declared.span, std::move(message))
                 : context.error("redefinition", declared.span, std::move(message)))
        .note("defined here", defined.span)
        .note("declare it in a header that both sources include");
}

}  // namespace

bool can_stand_for(const Type& declared, const Type& defined) {
    if (declared.is_floating() && defined.is_floating()) return declared.bits() == defined.bits();
    if (declared.is_array() && defined.is_array()) return can_stand_for(*declared.target, *defined.target);
    if (!declared.is_function() || !defined.is_function())
        return compatible(declared, defined) ||
               (is_address_or_integer(declared) && is_address_or_integer(defined));
    const bool has_no_result = (declared.target->is_void() && !defined.target->is_record()) ||
                               (defined.target->is_void() && !declared.target->is_record());
    if (!has_no_result && !can_stand_for(*declared.target, *defined.target)) return false;
    return !declared.has_prototype ||
           (declared.is_variadic == defined.is_variadic &&
            std::equal(declared.parameters.begin(), declared.parameters.end(), defined.parameters.begin(),
                       defined.parameters.end(),
                       [](const Type* a, const Type* b) { return can_stand_for(*a, *b); }));
}

void join_sources(Module& module, Context& context) {
    std::unordered_map<std::string_view, Symbol*> definitions;
    for (Symbol& symbol : module.symbols) {
        if (!is_shared_between_sources(symbol) || !symbol.is_defined) continue;
        Symbol*& known = definitions[symbol.name];
        known = known != nullptr ? &choose_between(*known, symbol, module, context) : &symbol;
    }
    for (Symbol& symbol : module.symbols) {
        if (!is_shared_between_sources(symbol) || symbol.is_defined) continue;
        const auto found = definitions.find(symbol.name);
        if (found == definitions.end()) continue;
        // Another source's own `remove` does not take the place of the one that <stdio.h> declares here.
        const bool is_from_header = context.sources[symbol.span.file].built_in();
        if (is_from_header && !compatible(*symbol.type, *found->second->type)) continue;
        symbol.definition = found->second;
        if (symbol.first_use.known()) compare_with_definition(symbol, *found->second, context);
    }
}

}  // namespace rcma::compiler
