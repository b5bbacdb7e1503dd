// One expression that stands outside any program's text: the condition of an #if, or a watch in the
// debugger. It is parsed and typed by the same code as a program, and owns its tree.
#pragma once

#include "compiler/semantics/module.hpp"
#include "compiler/syntax/context.hpp"
#include "compiler/syntax/dialect.hpp"

namespace rcma::compiler {

// The names and tags that a lone expression may use. They may come from a program's Analysis, which must
// then outlive the expression. The symbols are copied, so that program is not changed.
struct KnownNames {
    std::vector<Symbol> symbols;
    std::vector<Record*> tags;
};

class LoneExpression {
public:
    // The tokens have their places in `sources`. There must be at least one, the last being an `end`.
    LoneExpression(Sources& sources, std::span<const Token> tokens, Dialect dialect, const Layout& layout,
                   KnownNames names = {});
    LoneExpression(const LoneExpression&) = delete;
    LoneExpression& operator=(const LoneExpression&) = delete;

    // The first error, if there is one. Only without one is there a root.
    const std::optional<Diagnostic>& error() const { return error_; }
    const Expression& root() const;

private:
    Expression* parse(std::span<const Token> tokens, Dialect dialect);
    void check(Dialect dialect, const Layout& layout);

    Context context_;
    Module module_;
    KnownNames names_;
    Expression* root_ = nullptr;
    std::optional<Diagnostic> error_;
};

}  // namespace rcma::compiler
