// The names of the translation templates, by which a derivation says which one it has applied.
// The templates themselves are the functions of compiler/codegen/generator.hpp.
#pragma once

#include <array>
#include <cstdint>
#include <string>
#include <string_view>

namespace rcma::debug {

// The lecture's translation functions: code, code_R, code_L and check.
enum class Scheme : std::uint8_t { code, code_r, code_l, check };

// Each line has a template's name, the scheme that it defines, and its left side as the slides write it.
// clang-format off
#define RCMA_TEMPLATES(X)                                   \
    X(program,              code,   "program")              \
    X(top_level,            code,   "top level")            \
    X(function,             code,   "t f(…) { ss }")        \
    X(host_function,        code,   "library function")     \
    X(statements,           code,   "s1 … sn")              \
    X(expression_statement, code,   "e;")                   \
    X(print,                code,   "print(e);")            \
    X(block,                code,   "{ s1 … sn }")          \
    X(if_then,              code,   "if (c) s")             \
    X(if_else,              code,   "if (c) s else t")      \
    X(while_loop,           code,   "while (c) s")          \
    X(do_loop,              code,   "do s while (c);")      \
    X(for_loop,             code,   "for (e1; e2; e3) s")   \
    X(switch_cases,         code,   "switch (e) s")         \
    X(case_label,           code,   "case c: s")            \
    X(named_label,          code,   "l: s")                 \
    X(goto_jump,            code,   "goto l;")              \
    X(break_jump,           code,   "break;")               \
    X(continue_jump,        code,   "continue;")            \
    X(return_value,         code,   "return e;")            \
    X(return_nothing,       code,   "return;")              \
    X(initialization,       code,   "t x = e;")             \
    X(variable_array,       code,   "t a[e];")              \
    X(array_length,         code,   "t[e]")                 \
    X(check,                check,  "l u B")                \
    X(constant,             code_r, "c")                    \
    X(variable,             code_r, "x")                    \
    X(function_name,        code_r, "f")                    \
    X(in_memory,            code_r, "e in memory")          \
    X(logical_not,          code_r, "!e")                   \
    X(complement,           code_r, "~e")                   \
    X(negation,             code_r, "-e")                   \
    X(address_of,           code_r, "&e")                   \
    X(binary,               code_r, "e1 op e2")             \
    X(comma,                code_r, "e1, e2")               \
    X(conditional,          code_r, "c ? e1 : e2")          \
    X(cast,                 code_r, "(t) e")                \
    X(array_size,           code_r, "sizeof a")             \
    X(assign_variable,      code_r, "x = e")                \
    X(assign_in_memory,     code_r, "e1 = e2")              \
    X(update_variable,      code_r, "x op= e")              \
    X(update_in_memory,     code_r, "e1 op= e2")            \
    X(pre_increment,        code_r, "++e")                  \
    X(pre_decrement,        code_r, "--e")                  \
    X(post_increment,       code_r, "e++")                  \
    X(post_decrement,       code_r, "e--")                  \
    X(call,                 code_r, "g(e1, …, en)")         \
    X(copy,                 code_r, "e, copied")            \
    X(statement_expression, code_r, "({ s1 … sn })")        \
    X(object_name,          code_l, "x")                    \
    X(dereference,          code_l, "*e")                   \
    X(string_literal,       code_l, "\"…\"")                \
    X(compound_literal,     code_l, "(t){ … }")             \
    X(element,              code_l, "e1[e2]")               \
    X(member,               code_l, "e.m")                  \
    X(member_by_arrow,      code_l, "e->m")

enum class Template : std::uint8_t {
#define RCMA_NAME(NAME, SCHEME, CAPTION) NAME,
    RCMA_TEMPLATES(RCMA_NAME)
#undef RCMA_NAME
};
// clang-format on

// What a template has been applied to: the template, and for Template::binary the operator too.
class Construct {
public:
    constexpr Construct(Template form) : form_(form) {}  // NOLINT(google-explicit-constructor)
    // `spelling` is that of a binary operator of C, which has one character or two.
    static constexpr Construct binary(std::string_view spelling) {
        Construct construct(Template::binary);
        construct.operator_ = {spelling[0], spelling.size() > 1 ? spelling[1] : '\0'};
        return construct;
    }

    bool is(Template form) const { return form_ == form; }
    Scheme scheme() const;
    // Gives the template's left side, such as "if (c) s" or "e1 * e2".
    std::string caption() const;
    // Only Template::binary has an operator.
    std::string_view operator_spelling() const;

private:
    Template form_;
    std::array<char, 2> operator_{};
};

}  // namespace rcma::debug
