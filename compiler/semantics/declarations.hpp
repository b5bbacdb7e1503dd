// Turns declarations into symbols: it decides between typedef, function, global and local, and checks
// what each of them allows. Like DeclaredTypes it has no state of its own.
#pragma once

#include "compiler/semantics/declared_types.hpp"

namespace rcma::compiler {

class DeclarationChecker {
public:
    explicit DeclarationChecker(ExpressionChecker& expressions)
        : expressions_(expressions),
          check_(expressions.check_context()),
          symbols_(expressions.symbols()),
          types_(expressions) {}

    // Afterwards every declarator has its symbol.
    void declaration(Declaration& node);
    void static_assertion(StaticAssertion& node);
    // Declares the function that the node defines, and gives the type that its head writes.
    const Type* function_head(FunctionDefinition& node);

private:
    Symbol& declare_typedef(const Declarator& declarator, const Type* type);
    Symbol& declare_function(const Declarator& declarator, const Type* type, TokenKind storage);
    Symbol& declare_global(const Declarator& declarator, const Type* type, TokenKind storage);
    Symbol& declare_local(const Declarator& declarator, const Type* type, TokenKind storage);

    ExpressionChecker& expressions_;
    const CheckContext& check_;
    SymbolTable& symbols_;
    DeclaredTypes types_;
};

}  // namespace rcma::compiler
