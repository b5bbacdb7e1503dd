// The binary operators: their tokens, precedence, and instruction for `int`.
#pragma once

#include <array>

#include "compiler/syntax/token.hpp"
#include "vm/opcodes.hpp"

namespace rcma::compiler {

enum class OperatorGroup : std::uint8_t { arithmetic, bitwise, shift, order, equality, logical, sequence };

struct BinaryOperator {
    TokenKind token;
    TokenKind assigning_token;  // As += for +; `end` if there is none.
    int precedence;             // Higher binds tighter.
    OperatorGroup group;
    Opcode opcode;  // `halt` for those that jump or discard.
    const char* construct;

    std::string_view spelling() const { return spelling_of(token); }
    bool compares() const { return group == OperatorGroup::order || group == OperatorGroup::equality; }
};

// clang-format off
inline constexpr BinaryOperator binary_operators[] = {
    {TokenKind::star,          TokenKind::star_assign,        10, OperatorGroup::arithmetic, Opcode::mul,     "e1 * e2"},
    {TokenKind::slash,         TokenKind::slash_assign,       10, OperatorGroup::arithmetic, Opcode::div,     "e1 / e2"},
    {TokenKind::percent,       TokenKind::percent_assign,     10, OperatorGroup::arithmetic, Opcode::mod,     "e1 % e2"},
    {TokenKind::plus,          TokenKind::plus_assign,         9, OperatorGroup::arithmetic, Opcode::add,     "e1 + e2"},
    {TokenKind::minus,         TokenKind::minus_assign,        9, OperatorGroup::arithmetic, Opcode::sub,     "e1 - e2"},
    {TokenKind::shift_left,    TokenKind::shift_left_assign,   8, OperatorGroup::shift,      Opcode::shl,     "e1 << e2"},
    {TokenKind::shift_right,   TokenKind::shift_right_assign,  8, OperatorGroup::shift,      Opcode::shr,     "e1 >> e2"},
    {TokenKind::less,          TokenKind::end,                 7, OperatorGroup::order,      Opcode::le,      "e1 < e2"},
    {TokenKind::greater,       TokenKind::end,                 7, OperatorGroup::order,      Opcode::gr,      "e1 > e2"},
    {TokenKind::less_equal,    TokenKind::end,                 7, OperatorGroup::order,      Opcode::leq,     "e1 <= e2"},
    {TokenKind::greater_equal, TokenKind::end,                 7, OperatorGroup::order,      Opcode::geq,     "e1 >= e2"},
    {TokenKind::equal,         TokenKind::end,                 6, OperatorGroup::equality,   Opcode::eq,      "e1 == e2"},
    {TokenKind::not_equal,     TokenKind::end,                 6, OperatorGroup::equality,   Opcode::neq,     "e1 != e2"},
    {TokenKind::ampersand,     TokenKind::and_assign,          5, OperatorGroup::bitwise,    Opcode::bit_and, "e1 & e2"},
    {TokenKind::caret,         TokenKind::caret_assign,        4, OperatorGroup::bitwise,    Opcode::bit_xor, "e1 ^ e2"},
    {TokenKind::bar,           TokenKind::bar_assign,          3, OperatorGroup::bitwise,    Opcode::bit_or,  "e1 | e2"},
    {TokenKind::and_and,       TokenKind::end,                 2, OperatorGroup::logical,    Opcode::halt,    "e1 && e2"},
    {TokenKind::bar_bar,       TokenKind::end,                 1, OperatorGroup::logical,    Opcode::halt,    "e1 || e2"},
    {TokenKind::comma,         TokenKind::end,                 0, OperatorGroup::sequence,   Opcode::halt,    "e1, e2"},
};
// clang-format on

// Null if the token is no binary operator.
constexpr const BinaryOperator* binary_operator(TokenKind token) {
    for (const BinaryOperator& entry : binary_operators) {
        if (entry.token == token) return &entry;
    }
    return nullptr;
}

// The operator of a compound assignment, or null.
constexpr const BinaryOperator* assigning_operator(TokenKind token) {
    for (const BinaryOperator& entry : binary_operators) {
        if (entry.assigning_token == token && token != TokenKind::end) return &entry;
    }
    return nullptr;
}

}  // namespace rcma::compiler
