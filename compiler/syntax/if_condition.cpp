#include "compiler/syntax/if_condition.hpp"

#include "compiler/syntax/literals.hpp"
#include "compiler/syntax/operations.hpp"

namespace rcma::compiler {
namespace {

// All values are 64 bits wide.
class ConditionEvaluator {
public:
    ConditionEvaluator(Context& context, std::span<const Token> tokens, Span directive)
        : context_(context), tokens_(tokens), directive_(directive) {}

    bool run() {
        const Value value = conditional();
        if (!tokens_.empty()) fail("expected an operator");
        if (value.divides_by_zero)
            context_.give_up("preprocessor", directive_, "division by zero in this condition");
        return value.number != 0;
    }

private:
    struct Value {
        Cell number = 0;
        bool is_signed = true;
        bool divides_by_zero = false;  // An error only if the value counts.
    };

    Span place() const { return tokens_.empty() ? directive_ : tokens_[0].span; }

    [[noreturn]] void fail(const std::string& message) {
        context_.give_up("preprocessor", place(), message + " in this condition");
    }

    bool accept(TokenKind kind) {
        if (tokens_.empty() || !tokens_[0].is(kind)) return false;
        tokens_ = tokens_.subspan(1);
        return true;
    }

    // conditional = binary ("?" conditional ":" conditional)?
    Value conditional() {
        const Value condition = binary(1);
        if (!accept(TokenKind::question)) return condition;
        const Nesting nesting(context_, depth_, place(), "operators");
        const Value yes = conditional();
        if (!accept(TokenKind::colon)) fail("expected ':'");
        const Value no = conditional();
        const Value& chosen = condition.number != 0 ? yes : no;
        return {chosen.number, yes.is_signed && no.is_signed,
                condition.divides_by_zero || chosen.divides_by_zero};
    }

    // binary = unary (operator binary)*
    Value binary(int lowest_precedence) {
        Value left = unary();
        while (!tokens_.empty()) {
            const BinaryOperator* op = binary_operator(tokens_[0].kind);
            if (op == nullptr || op->precedence < lowest_precedence) break;
            accept(op->token);
            left = apply(*op, left, binary(op->precedence + 1));
        }
        return left;
    }

    static Value apply(const BinaryOperator& op, Value left, Value right) {
        if (op.group == OperatorGroup::logical) {
            const Value& deciding = (left.number != 0) == (op.token == TokenKind::bar_bar) ? left : right;
            return {deciding.number != 0 ? 1 : 0, true, left.divides_by_zero || deciding.divides_by_zero};
        }
        const bool is_signed = left.is_signed && (right.is_signed || op.group == OperatorGroup::shift);
        const std::optional<Cell> result = operation_for(op, 64, is_signed).fold(left.number, right.number);
        return {result.value_or(0), is_signed || op.compares(),
                !result || left.divides_by_zero || right.divides_by_zero};
    }

    // unary = ("+" | "-" | "~" | "!") unary | "(" conditional ")" | number | name
    Value unary() {
        if (tokens_.empty()) fail("a value is missing");
        const Token token = tokens_[0];
        if (token.is_word() && accept(token.kind)) return {};
        if (token.is(TokenKind::number) || token.is(TokenKind::character)) return literal(token);

        const Nesting nesting(context_, depth_, token.span, "operators");
        if (accept(TokenKind::left_paren)) {
            const Value value = conditional();
            if (!accept(TokenKind::right_paren)) fail("expected ')'");
            return value;
        }
        if (accept(TokenKind::plus)) return unary();
        if (accept(TokenKind::minus)) return apply(*binary_operator(TokenKind::minus), {0}, unary());
        if (accept(TokenKind::tilde)) return apply(*binary_operator(TokenKind::caret), {-1}, unary());
        if (accept(TokenKind::bang)) return apply(*binary_operator(TokenKind::equal), {0}, unary());
        fail("expected a value");
    }

    Value literal(const Token& token) {
        const Result<IntegerLiteral> value = integer_value(token, Language::c);
        if (!value) context_.give_up("preprocessor", token.span, value.error());
        accept(token.kind);
        const bool is_unsigned = value->value < 0 || token.text.find_first_of("uU") != std::string_view::npos;
        return {value->value, token.is(TokenKind::character) || !is_unsigned};
    }

    Context& context_;
    std::span<const Token> tokens_;
    Span directive_;
    int depth_ = 0;
};

}  // namespace

bool evaluate_if_condition(Context& context, std::span<const Token> tokens, Span directive) {
    return ConditionEvaluator(context, tokens, directive).run();
}

}  // namespace rcma::compiler
