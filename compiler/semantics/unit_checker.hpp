// Semantic analysis of a whole source: it binds each name to its declaration, gives each expression its
// type, and checks the rules that the grammar cannot. This class takes the top level, the definitions of
// functions and the choice of the entry, and leaves the rest to the parts that it owns.
#pragma once

#include "compiler/semantics/implicit_declarations.hpp"
#include "compiler/semantics/statements.hpp"

namespace rcma::compiler {

class UnitChecker {
public:
    // `find_in_library` gives the symbol of a name that MC and old C know without #include, or null. `file`
    // is the whole text of a source other than the main one.
    UnitChecker(const CheckContext& check, const ImplicitDeclarations::FindInLibrary& find_in_library,
                std::span<const Unit> all_units = {}, Span file = {});

    void check_program();
    // Call this once all sources have been checked and joined.
    void finish() { expressions_.finish(); }
    // The module gets one function, whose parameters are the given int variables.
    void check_fragment(std::span<const std::string> variables);
    // Checks further declarations and functions, in the same scope as those before.
    void check_items(List<Statement*> items);

    const SymbolTable& symbols() const { return symbols_; }

private:
    void item(Statement& node);
    Symbol* declare_later_function(std::string_view name);
    const Type* function_head(FunctionDefinition& node);
    void function_definition(FunctionDefinition& node);
    void define(Symbol& function, const Type* written, Span name);
    void declare_parameters(const FunctionDefinition& node, Function& function);
    void complete_globals();
    void choose_entry();
    void check_signature_of_main(const Symbol& main);
    Statement* call_of_main(const Symbol& main);
    void finish_top_level();

    CheckContext check_;
    SymbolTable symbols_;
    ImplicitDeclarations implicit_;
    ExpressionChecker expressions_;

    // MC's statements outside functions make up one more function, the top level.
    StatementChecker top_level_;
    std::vector<Statement*> top_level_statements_;

    // MC may call a function before its definition. Its head is then read early, and not again.
    std::unordered_map<std::string_view, FunctionDefinition*> later_definitions_;
    std::unordered_map<const FunctionDefinition*, const Type*> early_heads_;
};

}  // namespace rcma::compiler
