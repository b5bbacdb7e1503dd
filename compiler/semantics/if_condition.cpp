#include "compiler/semantics/if_condition.hpp"

#include "compiler/semantics/lone_expression.hpp"

namespace rcma::compiler {
namespace {

// Puts a 0 for each name, and refuses what C's expressions have but a condition must not.
std::optional<Tokens> constant_tokens(Context& context, std::span<const Token> written, Span directive) {
    Tokens tokens(written.begin(), written.end());
    tokens.push_back({.kind = TokenKind::end, .span = directive});
    for (std::size_t index = 0; index < written.size(); ++index) {
        Token& token = tokens[index];
        if (token.is_word() && tokens[index + 1].is(TokenKind::left_paren)) {
            context.error("preprocessor", token.span,
                          quote(token.text) + " is no macro that takes arguments");
            return std::nullopt;
        }
        if (token.is(TokenKind::string) || token.is(TokenKind::comma)) {
            context.error("preprocessor", token.span,
                          quote(token.text) + " cannot stand in a condition of #if");
            return std::nullopt;
        }
        if (token.is_word()) {
            token.kind = TokenKind::number;
            token.text = "0";
        }
    }
    return tokens;
}

std::optional<bool> holds(Context& context, const Layout& layout, std::span<const Token> written,
                          Span directive) {
    const std::optional<Tokens> tokens = constant_tokens(context, written, directive);
    if (!tokens) return std::nullopt;
    const LoneExpression condition(context.sources, *tokens, {Language::c, Dialect::Form::if_condition},
                                   layout);
    if (const std::optional<Diagnostic>& error = condition.error()) {
        context.error(error->code == "limit" ? "limit" : "preprocessor", error->span, error->message);
        return std::nullopt;
    }
    // All its operands are numbers, so only one thing can keep it from having a value.
    const Value* value = condition.root().constant;
    if (value != nullptr) return !value->is_zero();
    context.error("preprocessor", directive, "division by zero in this condition");
    return std::nullopt;
}

}  // namespace

ConditionEvaluator condition_evaluator(Context& context, const Layout& layout) {
    return [&context, &layout](std::span<const Token> tokens, Span directive) {
        return holds(context, layout, tokens, directive);
    };
}

}  // namespace rcma::compiler
