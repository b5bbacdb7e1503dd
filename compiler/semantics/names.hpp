// Finds the declaration that a name in an expression refers to, and explains a name that has none.
#pragma once

#include <functional>

#include "compiler/semantics/symbol_table.hpp"

namespace rcma::compiler {

class NameResolver {
public:
    enum class Role { value, callee };

    // MC knows functions that nothing has declared yet: those defined further down, and the library's.
    // In old C a call declares its function. Each of these gives null if there is no such function.
    struct Fallbacks {
        std::function<Symbol*(std::string_view name)> later_function;
        std::function<Symbol*(std::string_view name)> library_name;
        std::function<Symbol*(const Name& callee)> implicit_function;
    };

    NameResolver(const CheckContext& check, SymbolTable& symbols, Fallbacks fallbacks = {})
        : check_(check), symbols_(symbols), fallbacks_(std::move(fallbacks)) {}

    const Fallbacks& fallbacks() const { return fallbacks_; }

    // Gives null if the name is not declared.
    Symbol* find(const Name& name, Role role);
    // A name is reported once in each function, since the rest would be the same mistake again.
    void report_undeclared(const Name& name, Role role);

private:
    Symbol* find_in_mc(std::string_view name, Role role) const;
    void add_hint(Diagnostic& report, std::string_view name, Role role) const;

    const CheckContext& check_;
    SymbolTable& symbols_;
    Fallbacks fallbacks_;
    std::unordered_map<const Function*, std::unordered_set<std::string_view>> reported_by_function_;
};

}  // namespace rcma::compiler
