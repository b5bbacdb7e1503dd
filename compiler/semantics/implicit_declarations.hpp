// Old C lets a program call a function that nothing has declared, and then takes it to return an int. That
// is wrong for sqrt and for many others, so a function that we know gets its true type: from its definition
// further down or in another source, or from the library.
#pragma once

#include <functional>

#include "compiler/semantics/symbol_table.hpp"

namespace rcma::compiler {

class ImplicitDeclarations {
public:
    using FindInLibrary = std::function<Symbol*(std::string_view name)>;

    ImplicitDeclarations(const CheckContext& check, SymbolTable& symbols, std::span<const Unit> all_units,
                         FindInLibrary find_in_library)
        : check_(check),
          symbols_(symbols),
          all_units_(all_units),
          find_in_library_(std::move(find_in_library)) {}

    // Declares the function, with a warning. Gives null if there is no function of that name anywhere.
    Symbol* declare(const Name& callee);

private:
    const FunctionDefinition* find_definition(std::string_view name);
    const Type* result_type_of(const FunctionDefinition& definition) const;

    const CheckContext& check_;
    SymbolTable& symbols_;
    std::span<const Unit> all_units_;
    FindInLibrary find_in_library_;
    // Most programs never need this, so it is filled on the first use.
    std::unordered_map<std::string_view, const FunctionDefinition*> definitions_;
};

}  // namespace rcma::compiler
