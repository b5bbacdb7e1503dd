#include "compiler/semantics/linker.hpp"

#include "compiler/semantics/library.hpp"

namespace rcma::compiler {
namespace {

bool lacks_definition(const Symbol& symbol) {
    return symbol.linkage != Symbol::Linkage::none && !symbol.is_defined && symbol.first_use.known() &&
           !symbol.type->is_error();
}

// Gives null if the library's source does not define the function either.
const Symbol* definition_in_source(Library& library, const Runtime& runtime, std::string_view name) {
    const Symbol* function = library.find(name);
    if (function == nullptr) return nullptr;
    library.load(runtime.source);
    return function->kind == Symbol::Kind::function && function->is_defined ? function : nullptr;
}

}  // namespace

LinkedLibrary link(Analysis& analysis, const Runtime& runtime) {
    LinkedLibrary linked;
    const std::deque<Symbol>& symbols = analysis.module().symbols;
    // Loading the library's source adds symbols, which must be linked in turn. So this goes by number.
    for (std::size_t number = 0; number < symbols.size(); ++number) {
        const Symbol& symbol = symbols[number];
        if (!lacks_definition(symbol)) continue;
        if (symbol.kind == Symbol::Kind::function) {
            if (runtime.has_function(symbol.name)) {
                linked.runtime_functions.push_back(&symbol);
                continue;
            }
            if (const Symbol* definition = definition_in_source(analysis.library(), runtime, symbol.name)) {
                linked.definitions[&symbol] = definition;
                continue;
            }
        }
        if (analysis.unit().may_declare(symbol.name)) continue;
        analysis.context()
            .error("undefined", symbol.first_use, quote(symbol.name) + " is declared, but never defined")
            .note("declared here", symbol.span);
    }
    return linked;
}

}  // namespace rcma::compiler
