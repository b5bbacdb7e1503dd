#include "compiler/semantics/linker.hpp"

#include <fmt/core.h>

#include "compiler/semantics/further_arguments.hpp"
#include "compiler/semantics/joining.hpp"
#include "compiler/semantics/library.hpp"
#include "compiler/syntax/built_in_files.hpp"

namespace rcma::compiler {
namespace {

bool lacks_definition(const Symbol& symbol) {
    return symbol.linkage != Symbol::Linkage::none && !symbol.resolved().is_defined &&
           symbol.first_use.known() && !symbol.type->is_error();
}

class Linker {
public:
    Linker(Analysis& analysis, Runtime runtime) : analysis_(analysis), runtime_(runtime) {}

    LinkedLibrary link() {
        std::deque<Symbol>& symbols = analysis_.module().symbols;
        const auto is_atexit = [](const Symbol& each) {
            return each.name == "atexit" && lacks_definition(each);
        };
        if (std::any_of(symbols.begin(), symbols.end(), is_atexit))
            linked_.exit_function = find_in_source("__exit_after_handlers");
        // Loading a source of the library adds symbols, which must be linked in turn. So this goes by number.
        for (std::size_t number = 0; number < symbols.size(); ++number) {  // NOLINT(modernize-loop-convert)
            if (lacks_definition(symbols[number])) link_symbol(symbols[number]);
        }
        return std::move(linked_);
    }

private:
    void link_symbol(Symbol& symbol) {
        const Symbol* definition = definition_for(symbol);
        if (definition == nullptr) return report_undefined(symbol);
        if (definition != &symbol) symbol.definition = definition;
        check_own_declaration(symbol);
    }

    // Of all declarations of one of the target's functions, the first stands for the others.
    const Symbol* definition_for(const Symbol& symbol) {
        const bool is_function = symbol.kind == Symbol::Kind::function;
        if (is_function && symbol.name == "exit" && linked_.exit_function != nullptr)
            return linked_.exit_function;
        if (!is_function || !runtime_(symbol.name)) {
            const Symbol* definition = find_in_source(symbol.name);
            return definition != nullptr && definition->kind == symbol.kind ? definition : nullptr;
        }
        const auto [entry, is_new] = runtime_functions_.try_emplace(symbol.name, &symbol);
        if (is_new) linked_.runtime_functions.push_back(&symbol);
        return entry->second;
    }

    // The header is loaded first, so that the source is checked against it.
    const Symbol* find_in_source(std::string_view name) {
        const std::string_view source = source_defining(name);
        if (source.empty() || analysis_.library().find(name) == nullptr) return nullptr;
        const Symbol* symbol = analysis_.library().load(source).find(name);
        return symbol->is_defined && symbol->linkage == Symbol::Linkage::external ? symbol : nullptr;
    }

    // A program may declare a function of the library itself. With `int sqrt(int);` it would get nonsense.
    void check_own_declaration(const Symbol& symbol) {
        if (analysis_.sources()[symbol.span.file].built_in() || symbol.is_implicit) return;
        const Symbol* real = analysis_.library().find(symbol.name);
        if (real == nullptr || !(has_floating_point(*real->type) || has_floating_point(*symbol.type)) ||
            can_stand_for(*symbol.type, *real->type))
            return;
        analysis_.context()
            .error("redefinition", symbol.span,
                   fmt::format("{} is declared as {} here, but the library's is {}", quote(symbol.name),
                               quote_type(*symbol.type), quote_type(*real->type)))
            .note(
                fmt::format("put #include <{}> in place of this declaration", header_declaring(symbol.name)));
    }

    static bool has_floating_point(const Type& type) {
        return type.is_floating() ||
               (type.is_function() && (type.target->is_floating() ||
                                       std::any_of(type.parameters.begin(), type.parameters.end(),
                                                   [](const Type* each) { return each->is_floating(); })));
    }

    void report_undefined(const Symbol& symbol) {
        const std::span<const Unit> units = analysis_.units();
        if (std::any_of(units.begin(), units.end(),
                        [&](const Unit& each) { return each.may_declare(symbol.name); }))
            return;
        if (const std::optional<Unsupported> feature = unsupported_name(symbol.name))
            return analysis_.context().refuse(symbol.first_use, *feature, quote(symbol.name));
        Diagnostic& report = analysis_.context().error(
            "undefined", symbol.first_use, quote(symbol.name) + " is declared, but never defined");
        report.note("declared here", symbol.span);
        for (const Symbol& other : analysis_.module().symbols) {
            if (other.name == symbol.name && other.is_own() && other.linkage == Symbol::Linkage::internal) {
                report.note("this one is 'static', so other sources cannot use it", other.span);
                return;
            }
        }
        if (symbol.span.file >= std::ssize(units))
            report.note("if another source defines it, name that source too");
    }

    Analysis& analysis_;
    Runtime runtime_;
    LinkedLibrary linked_;
    std::unordered_map<std::string_view, const Symbol*> runtime_functions_;
};

}  // namespace

LinkedLibrary link(Analysis& analysis, Runtime runtime) {
    LinkedLibrary linked = Linker(analysis, runtime).link();
    if (!analysis.has_errors())
        gather_further_arguments(analysis.module(), analysis.layout(), analysis.context().arena);
    return linked;
}

}  // namespace rcma::compiler
