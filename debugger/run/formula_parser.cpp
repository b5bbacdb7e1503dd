// Reads a formula, with the compiler's scanner and its table of operators.

#include <fmt/core.h>

#include "asm/scanner.hpp"
#include "compiler/syntax/lexer.hpp"
#include "compiler/syntax/literals.hpp"
#include "compiler/syntax/operators.hpp"
#include "debugger/run/formula.hpp"
#include "text/diagnostic.hpp"

namespace rcma {
namespace {

using compiler::TokenKind;
using Kind = Formula::Node::Kind;

// Bounds the recursion of parsing and evaluating.
constexpr std::size_t max_formula_length = 200;

class FormulaParser {
public:
    explicit FormulaParser(std::string_view text)
        : lexer_(text, main_file, Language::c), token_(lexer_.next()) {}

    Formula parse() {
        binary(1);
        if (token_.is(TokenKind::assign)) throw Failure{"'=' would assign; compare with '=='"};
        if (!token_.is(TokenKind::end)) fail("an operator");
        return std::move(formula_);
    }

private:
    [[noreturn]] void fail(std::string_view wanted) const {
        throw Failure{fmt::format("expected {}, but found {}", wanted,
                                  token_.is(TokenKind::end) ? "the end" : quote(token_.text))};
    }

    compiler::Token advance() { return std::exchange(token_, lexer_.next()); }

    compiler::Token expect(TokenKind kind, std::string_view wanted) {
        if (!token_.is(kind)) fail(wanted);
        return advance();
    }

    std::size_t add(Formula::Node node) {
        formula_.nodes.push_back(std::move(node));
        return formula_.nodes.size() - 1;
    }

    // binary = unary { operator unary }
    std::size_t binary(int precedence) {
        std::size_t left = unary();
        for (const auto* op = compiler::binary_operator(token_.kind);
             op != nullptr && op->precedence >= precedence; op = compiler::binary_operator(token_.kind)) {
            advance();
            const std::size_t right = binary(op->precedence + 1);
            left = add({.kind = Kind::binary, .op = op->token, .left = left, .right = right});
        }
        return left;
    }

    // unary = ("-" | "!" | "~" | "*" | "&") unary | primary { "[" binary "]" | ("." | "->") name }
    std::size_t unary() {
        for (const TokenKind op :
             {TokenKind::minus, TokenKind::bang, TokenKind::tilde, TokenKind::star, TokenKind::ampersand}) {
            if (!token_.is(op)) continue;
            advance();
            return add({.kind = Kind::unary, .op = op, .left = unary()});
        }
        std::size_t operand = primary();
        while (token_.is(TokenKind::left_bracket) || token_.is(TokenKind::dot) ||
               token_.is(TokenKind::arrow)) {
            const TokenKind op = advance().kind;
            if (op == TokenKind::left_bracket) {
                operand = add({.kind = Kind::index, .left = operand, .right = binary(1)});
                expect(TokenKind::right_bracket, "']'");
                continue;
            }
            if (op == TokenKind::arrow)
                operand = add({.kind = Kind::unary, .op = TokenKind::star, .left = operand});
            operand = add({.kind = Kind::member,
                           .name = std::string(expect(TokenKind::identifier, "a member's name").text),
                           .left = operand});
        }
        return operand;
    }

    // primary = number | character | register | name | "(" binary ")"
    std::size_t primary() {
        if (token_.is(TokenKind::number) || token_.is(TokenKind::character)) {
            const auto literal = compiler::integer_value(advance(), Language::c);
            if (!literal) throw Failure{literal.error()};
            return add({.kind = Kind::number, .number = literal->value});
        }
        if (token_.is(TokenKind::identifier)) return name();
        expect(TokenKind::left_paren, "a value");
        const std::size_t inner = binary(1);
        expect(TokenKind::right_paren, "')'");
        return inner;
    }

    // R-1 is a register only if it is written without spaces.
    std::size_t name() {
        std::string text(advance().text);
        if (text == "R" && token_.is(TokenKind::minus) && !token_.follows_space) {
            advance();
            text += fmt::format("-{}", expect(TokenKind::number, "a register's number").text);
        }
        const std::optional<Register> number = assembly::parse_register(text);
        return add({.kind = number ? Kind::machine_register : Kind::name,
                    .number = number.value_or(0),
                    .name = text});
    }

    compiler::Lexer lexer_;
    compiler::Token token_;
    Formula formula_;
};

}  // namespace

Result<Formula> parse_formula(std::string_view text) {
    if (text.size() > max_formula_length)
        return Failure{fmt::format("this is longer than the limit of {} characters", max_formula_length)};
    try {
        return FormulaParser(text).parse();
    } catch (const Failure& failure) {
        return failure;
    }
}

}  // namespace rcma
