#include "compiler/semantics/lone_expression.hpp"

#include "compiler/semantics/expressions.hpp"
#include "compiler/syntax/parser.hpp"

namespace rcma::compiler {
namespace {

class TokenList final : public TokenSource {
public:
    explicit TokenList(std::span<const Token> tokens) : rest_(tokens) {
        RCMA_ASSERT(!tokens.empty() && tokens.back().is(TokenKind::end), "the tokens close with an end");
    }

    Token next() override {
        const Token token = rest_.front();
        if (rest_.size() > 1) rest_ = rest_.subspan(1);
        return token;
    }

private:
    std::span<const Token> rest_;
};

}  // namespace

LoneExpression::LoneExpression(Sources& sources, std::span<const Token> tokens, Dialect dialect,
                               const Layout& layout, KnownNames names)
    : context_(sources), names_(std::move(names)) {
    try {
        root_ = parse(tokens, dialect);
        if (!context_.has_errors()) check(dialect, layout);
    } catch (const GiveUp&) {
        RCMA_ASSERT(context_.has_errors(), "an error says why a phase has given up");
    }
    for (Diagnostic& diagnostic : context_.diagnostics()) {
        if (diagnostic.severity == Severity::error && !error_) error_ = std::move(diagnostic);
    }
}

const Expression& LoneExpression::root() const {
    RCMA_ASSERT(!error_, "only an expression without errors is looked at");
    return *root_;
}

Expression* LoneExpression::parse(std::span<const Token> tokens, Dialect dialect) {
    TokenList source(tokens);
    Parser parser(context_, source, dialect);
    for (const Symbol& symbol : names_.symbols)
        parser.declare(symbol.name, symbol.kind == Symbol::Kind::type);
    return parser.parse_expression();
}

void LoneExpression::check(Dialect dialect, const Layout& layout) {
    const Unit no_unit;
    const CheckContext check{context_, module_, layout, no_unit, dialect};
    SymbolTable symbols(check);
    for (Symbol& symbol : names_.symbols) symbols.make_visible(symbol, {});
    for (Record* tag : names_.tags) symbols.declare_tag(*tag);
    // A struct that the expression defines goes into this inner scope, so it cannot complete one of the tags.
    const ScopeGuard scope(symbols, Span{});
    ExpressionChecker(check, symbols).check(root_);
}

}  // namespace rcma::compiler
