#include "compiler/semantics/if_condition.hpp"

#include "compiler/semantics/lone_expression.hpp"

namespace rcma::compiler {
namespace {

// Puts a 0 for each name, and refuses what C's expressions have but a condition must not.
Tokens constant_tokens(Context& context, std::span<const Token> written, Span directive) {
    Tokens tokens(written.begin(), written.end());
    tokens.push_back({.kind = TokenKind::end, .span = directive});
    for (std::size_t index = 0; index < written.size(); ++index) {
        Token& token = tokens[index];
        if (token.is_word() && tokens[index + 1].is(TokenKind::left_paren)) {
            context.give_up("preprocessor", token.span,
                            quote(token.text) + " is no macro that takes arguments");
        }
        if (token.is(TokenKind::string) || token.is(TokenKind::comma)) {
            context.give_up("preprocessor", token.span,
                            quote(token.text) + " cannot stand in a condition of #if");
        }
        if (token.is_word()) {
            token.kind = TokenKind::number;
            token.text = "0";
        }
    }
    return tokens;
}

bool holds(Context& context, const Layout& layout, std::span<const Token> written, Span directive) {
    const LoneExpression condition(context.sources, constant_tokens(context, written, directive),
                                   {Language::c, Dialect::Form::if_condition}, layout);
    if (const std::optional<Diagnostic>& error = condition.error()) {
        context.give_up(error->code == "limit" ? "limit" : "preprocessor", error->span, error->message);
    }
    // All its operands are numbers, so only one thing can keep it from having a value.
    const Value* value = condition.root().constant;
    if (value == nullptr) context.give_up("preprocessor", directive, "division by zero in this condition");
    return !value->is_zero();
}

}  // namespace

ConditionEvaluator condition_evaluator(Context& context, const Layout& layout) {
    return [&context, &layout](std::span<const Token> tokens, Span directive) {
        return holds(context, layout, tokens, directive);
    };
}

}  // namespace rcma::compiler
