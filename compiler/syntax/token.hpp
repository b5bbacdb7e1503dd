// The tokens of MC and C, and the interface through which the parser reads them.
#pragma once

#include <cstdint>
#include <string_view>

#include "text/source.hpp"

namespace rcma::compiler {

// clang-format off
// A mark comes before every shorter one that it starts with.
#define RCMA_MARKS(X) \
    X(left_paren, "(") X(right_paren, ")") X(left_bracket, "[") X(right_bracket, "]") \
    X(left_brace, "{") X(right_brace, "}") X(semicolon, ";") X(comma, ",") X(question, "?") X(colon, ":") \
    X(ellipsis, "...") X(dot, ".") X(hash_hash, "##") X(hash, "#") X(tilde, "~") \
    X(plus_plus, "++") X(plus_assign, "+=") X(plus, "+") \
    X(arrow, "->") X(minus_minus, "--") X(minus_assign, "-=") X(minus, "-") \
    X(star_assign, "*=") X(star, "*") X(slash_assign, "/=") X(slash, "/") X(percent_assign, "%=") X(percent, "%") \
    X(and_and, "&&") X(and_assign, "&=") X(ampersand, "&") X(bar_bar, "||") X(bar_assign, "|=") X(bar, "|") \
    X(caret_assign, "^=") X(caret, "^") X(equal, "==") X(assign, "=") X(not_equal, "!=") X(bang, "!") \
    X(shift_left_assign, "<<=") X(shift_left, "<<") X(less_equal, "<=") X(less, "<") \
    X(shift_right_assign, ">>=") X(shift_right, ">>") X(greater_equal, ">=") X(greater, ">")

// The keywords stand in groups, which the functions below tell apart by their first and last member.
#define RCMA_KEYWORDS(X) \
    X(key_break, "break") X(key_case, "case") X(key_continue, "continue") X(key_default, "default") X(key_do, "do") \
    X(key_else, "else") X(key_for, "for") X(key_goto, "goto") X(key_if, "if") X(key_print, "print") \
    X(key_return, "return") X(key_switch, "switch") X(key_while, "while") X(key_sizeof, "sizeof") \
    X(key_alignof, "_Alignof") X(key_generic, "_Generic") \
    X(key_void, "void") X(key_bool, "_Bool") X(key_char, "char") X(key_short, "short") X(key_int, "int") \
    X(key_long, "long") X(key_signed, "signed") X(key_unsigned, "unsigned") X(key_float, "float") X(key_double, "double") \
    X(key_struct, "struct") X(key_union, "union") X(key_enum, "enum") \
    X(key_const, "const") X(key_volatile, "volatile") X(key_restrict, "restrict") \
    X(key_typedef, "typedef") X(key_static, "static") X(key_extern, "extern") X(key_auto, "auto") \
    X(key_register, "register") X(key_inline, "inline") X(key_noreturn, "_Noreturn") \
    X(key_typeof, "__typeof__") X(key_complex, "_Complex") X(key_atomic, "_Atomic") \
    X(key_alignas, "_Alignas") X(key_thread_local, "_Thread_local") X(key_static_assert, "_Static_assert")

enum class TokenKind : std::uint8_t {
    end, invalid, comment, number, character, string,
#define X(name, spelling) name,
    RCMA_MARKS(X)
    identifier,
    RCMA_KEYWORDS(X)
#undef X
};
// clang-format on

struct Token {
    TokenKind kind = TokenKind::end;
    bool starts_line = false;
    bool follows_space = false;
    bool is_unexpandable = false;  // A macro's name inside its own expansion is never expanded again.
    Span span;                     // A token from a macro's body has the place where the macro is used.
    std::string_view text;

    bool is(TokenKind other) const { return kind == other; }
    // To the preprocessor a keyword is a name like any other.
    bool is_word() const { return kind >= TokenKind::identifier; }
    bool is_keyword() const { return kind > TokenKind::identifier; }
};

// Gives tokens one by one, and after the last an `end` as often as it is asked.
class TokenSource {
public:
    virtual ~TokenSource() = default;
    virtual Token next() = 0;
    // A directive has failed, so the tokens may use names that nothing among them declares.
    virtual bool lacks_declarations() const { return false; }
};

// Every declaration starts with one of these keywords, or with the name of a typedef.
constexpr bool starts_declaration(TokenKind kind) {
    return kind >= TokenKind::key_void;
}

// These keywords combine to a basic type, as in `unsigned long int`.
constexpr bool is_type_keyword(TokenKind kind) {
    return kind >= TokenKind::key_void && kind <= TokenKind::key_double;
}

constexpr bool is_tag_keyword(TokenKind kind) {
    return kind >= TokenKind::key_struct && kind <= TokenKind::key_enum;
}

constexpr bool is_storage_class(TokenKind kind) {
    return kind >= TokenKind::key_typedef && kind <= TokenKind::key_register;
}

struct Spelling {
    TokenKind kind;
    std::string_view text;
};

#define X(name, spelling) {TokenKind::name, spelling},
inline constexpr Spelling marks[] = {RCMA_MARKS(X)};
inline constexpr Spelling keywords[] = {RCMA_KEYWORDS(X)};
#undef X

// The text of a mark or keyword.
constexpr std::string_view spelling_of(TokenKind kind) {
    const auto after = [&](TokenKind other) { return static_cast<int>(kind) - static_cast<int>(other) - 1; };
    return kind > TokenKind::identifier ? keywords[after(TokenKind::identifier)].text
                                        : marks[after(TokenKind::string)].text;
}

}  // namespace rcma::compiler
