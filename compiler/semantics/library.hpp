// The built-in headers and sources, as far as a program needs them without including them: MC and old C
// know the library's names by themselves, and linking takes some functions from built-in sources.
//
// They are C whatever the program's language is, and they are checked in a scope of their own, so that
// the program's names and the library's do not disturb each other.
#pragma once

#include "compiler/semantics/unit_checker.hpp"
#include "compiler/syntax/includes.hpp"

namespace rcma::compiler {

class Library {
public:
    Library(Context& context, Includes& includes, Module& module, const Layout& layout)
        : context_(context), includes_(includes), module_(module), layout_(layout) {}

    // Loads the header that declares the name. Gives null if none does.
    Symbol* find(std::string_view name);
    ImplicitDeclarations::FindInLibrary finder() {
        return [this](std::string_view name) { return find(name); };
    }
    // Adds what a file of compiler/library/ declares and defines to the module, once.
    // Gives the scope in which those names then stand.
    const SymbolTable& load(std::string_view file_name);

private:
    Context& context_;
    Includes& includes_;
    Module& module_;
    const Layout& layout_;

    Unit no_unit_;
    std::optional<UnitChecker> checker_;  // Most programs never need it.
    std::unordered_set<FileIndex> loaded_files_;
};

}  // namespace rcma::compiler
