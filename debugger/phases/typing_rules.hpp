// The rules by which an expression gets its type.
#pragma once

#include <string_view>

namespace rcma::phases {

// Each line has a rule, its name and what it says. The lecture has those down to Cast, and the rest of C
// needs the others. Where C converts a value silently, a premise holds for the type that it has before.
// clang-format off
#define RCMA_TYPING_RULES(X)                                                                                    \
    X(constant,       "Const",  "A constant has a fixed type.")                                                 \
    X(variable,       "Var",    "A name x has the type Γ(x).")                                                  \
    X(reference,      "Ref",    "If e : t, then &e : t *.")                                                     \
    X(dereference,    "Deref",  "If e : t *, then *e : t.")                                                     \
    X(pointer_index,  "Array",  "If e1 : t * and e2 : int, then e1[e2] : t.")                                   \
    X(array_index,    "Array",  "If e1 : t[] and e2 : int, then e1[e2] : t.")                                   \
    X(member,         "Struct", "If e is a struct with a member t a, then e.a : t. e->a means (*e).a.")         \
    X(application,    "App",    "If e : t (t1, …, tm) and each ei : ti, then e(e1, …, em) : t.")                \
    X(arithmetic,     "Op",     "Numbers are converted to a common type, at least int, which the result has.")  \
    X(cast,           "Cast",   "If e : t1, and t1 can be converted to t2, then (t2) e : t2.")                  \
    X(shift,          "Op",     "A shift has the type of its left operand, but at least int.")                  \
    X(comparison,     "Op",     "A comparison of two numbers or two pointers is an int.")                       \
    X(logical,        "Op",     "!, && and || take numbers or pointers, and give an int.")                      \
    X(pointer_sum,    "Ptr",    "If e1 : t * and e2 : int, then e1 + e2 : t * and e1 - e2 : t *.")              \
    X(pointer_distance, "Ptr",  "If e1 : t * and e2 : t *, then e1 - e2 : long.")                               \
    X(assignment,     "Assign", "If e1 : t can be changed, and e2 can be converted to t, then e1 = e2 : t.")    \
    X(update,         "Assign", "If e : t can be changed, then e++, e += e2 and their like have the type t.")   \
    X(conditional,    "Cond",   "If e2 and e3 can be converted to a common type t, then e1 ? e2 : e3 has it.")  \
    X(sequence,       "Comma",  "If e2 : t, then (e1, e2) : t.")                                                \
    X(size,           "Size",   "A size or an alignment is an unsigned long.")                                  \
    X(literal,        "Lit",    "(t){ … } is an object of the type t.")                                         \
    X(statements,     "Block",  "({ … e; }) has the type of e.")                                                \
    X(none,           "?",      "No rule is made for this.")

enum class TypingRule {
#define X(rule, name, statement) rule,
    RCMA_TYPING_RULES(X)
#undef X
};

struct TypingRuleInfo {
    std::string_view name;
    std::string_view statement;
};

inline constexpr TypingRuleInfo typing_rules[] = {
#define X(rule, name, statement) {name, statement},
    RCMA_TYPING_RULES(X)
#undef X
};
// clang-format on

constexpr const TypingRuleInfo& about(TypingRule rule) {
    return typing_rules[static_cast<int>(rule)];
}

}  // namespace rcma::phases
