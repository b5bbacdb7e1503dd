// C's unary and binary operators, with their tokens and their precedence.
#pragma once

#include <optional>

#include "compiler/syntax/token.hpp"

namespace rcma::compiler {

enum class UnaryOperator : std::uint8_t { plus, negate, logical_not, complement, address_of, dereference };

// The token of each unary operator, in the order of the enum.
inline constexpr TokenKind unary_tokens[] = {TokenKind::plus,  TokenKind::minus,     TokenKind::bang,
                                             TokenKind::tilde, TokenKind::ampersand, TokenKind::star};

enum class BinaryOperator : std::uint8_t {
    multiply,
    divide,
    remainder,
    add,
    subtract,
    shift_left,
    shift_right,
    less,
    greater,
    less_equal,
    greater_equal,
    equal,
    not_equal,
    bit_and,
    bit_xor,
    bit_or,
    logical_and,
    logical_or,
    comma,
};

// The operators of one group have the same typing rule.
enum class OperatorGroup : std::uint8_t {
    multiplicative,
    additive,
    bitwise,
    shift,
    order,
    equality,
    logical,
    sequence
};

struct OperatorTraits {
    BinaryOperator op;
    TokenKind token;
    std::optional<TokenKind> assigning_token;  // For + this is +=.
    int precedence;                            // A higher one binds tighter.
    OperatorGroup group;
};

// clang-format off
inline constexpr OperatorTraits binary_operators[] = {
    {BinaryOperator::multiply,      TokenKind::star,          TokenKind::star_assign,        10, OperatorGroup::multiplicative},
    {BinaryOperator::divide,        TokenKind::slash,         TokenKind::slash_assign,       10, OperatorGroup::multiplicative},
    {BinaryOperator::remainder,     TokenKind::percent,       TokenKind::percent_assign,     10, OperatorGroup::multiplicative},
    {BinaryOperator::add,           TokenKind::plus,          TokenKind::plus_assign,         9, OperatorGroup::additive},
    {BinaryOperator::subtract,      TokenKind::minus,         TokenKind::minus_assign,        9, OperatorGroup::additive},
    {BinaryOperator::shift_left,    TokenKind::shift_left,    TokenKind::shift_left_assign,   8, OperatorGroup::shift},
    {BinaryOperator::shift_right,   TokenKind::shift_right,   TokenKind::shift_right_assign,  8, OperatorGroup::shift},
    {BinaryOperator::less,          TokenKind::less,          std::nullopt,                   7, OperatorGroup::order},
    {BinaryOperator::greater,       TokenKind::greater,       std::nullopt,                   7, OperatorGroup::order},
    {BinaryOperator::less_equal,    TokenKind::less_equal,    std::nullopt,                   7, OperatorGroup::order},
    {BinaryOperator::greater_equal, TokenKind::greater_equal, std::nullopt,                   7, OperatorGroup::order},
    {BinaryOperator::equal,         TokenKind::equal,         std::nullopt,                   6, OperatorGroup::equality},
    {BinaryOperator::not_equal,     TokenKind::not_equal,     std::nullopt,                   6, OperatorGroup::equality},
    {BinaryOperator::bit_and,       TokenKind::ampersand,     TokenKind::and_assign,          5, OperatorGroup::bitwise},
    {BinaryOperator::bit_xor,       TokenKind::caret,         TokenKind::caret_assign,        4, OperatorGroup::bitwise},
    {BinaryOperator::bit_or,        TokenKind::bar,           TokenKind::bar_assign,          3, OperatorGroup::bitwise},
    {BinaryOperator::logical_and,   TokenKind::and_and,       std::nullopt,                   2, OperatorGroup::logical},
    {BinaryOperator::logical_or,    TokenKind::bar_bar,       std::nullopt,                   1, OperatorGroup::logical},
    {BinaryOperator::comma,         TokenKind::comma,         std::nullopt,                   0, OperatorGroup::sequence},
};
// clang-format on

constexpr const OperatorTraits& traits(BinaryOperator op) {
    return binary_operators[static_cast<std::size_t>(op)];
}

static_assert(
    [] {
        for (const OperatorTraits& row : binary_operators) {
            if (&traits(row.op) != &row) return false;
        }
        return true;
    }(),
    "The rows must stand in the order of the enum.");

constexpr bool compares(BinaryOperator op) {
    return traits(op).group == OperatorGroup::order || traits(op).group == OperatorGroup::equality;
}

constexpr std::string_view spelling_of(UnaryOperator op) {
    return spelling_of(unary_tokens[static_cast<std::size_t>(op)]);
}

constexpr std::string_view spelling_of(BinaryOperator op) {
    return spelling_of(traits(op).token);
}

// These three give the operator that a token stands for, if it stands for one.

constexpr std::optional<UnaryOperator> unary_operator(TokenKind token) {
    for (std::size_t number = 0; number < std::size(unary_tokens); ++number) {
        if (unary_tokens[number] == token) return static_cast<UnaryOperator>(number);
    }
    return std::nullopt;
}

constexpr std::optional<BinaryOperator> binary_operator(TokenKind token) {
    for (const OperatorTraits& row : binary_operators) {
        if (row.token == token) return row.op;
    }
    return std::nullopt;
}

constexpr std::optional<BinaryOperator> assigning_operator(TokenKind token) {
    for (const OperatorTraits& row : binary_operators) {
        if (row.assigning_token == token) return row.op;
    }
    return std::nullopt;
}

}  // namespace rcma::compiler
