// c(T, F): the code of a condition, which goes to T if c is true and otherwise to F.
//
// The literal code computes 0 or 1 and tests that. Jumping code hands T and F down to the comparisons
// instead. If it falls through, the place right after the condition needs no label, and no jump.

#include "compiler/jvm/generator.hpp"
#include "compiler/semantics/walk.hpp"

namespace rcma::jvm {
namespace {

struct ComparingJumps {
    BinaryOperator op;
    Opcode with_zero;
    Opcode with_another;
};

constexpr ComparingJumps comparing_jumps[] = {
    {BinaryOperator::equal, Opcode::ifeq, Opcode::if_icmpeq},
    {BinaryOperator::not_equal, Opcode::ifne, Opcode::if_icmpne},
    {BinaryOperator::less, Opcode::iflt, Opcode::if_icmplt},
    {BinaryOperator::greater_equal, Opcode::ifge, Opcode::if_icmpge},
    {BinaryOperator::greater, Opcode::ifgt, Opcode::if_icmpgt},
    {BinaryOperator::less_equal, Opcode::ifle, Opcode::if_icmple}};

const ComparingJumps& jumps_for(BinaryOperator op) {
    for (const ComparingJumps& row : comparing_jumps) {
        if (row.op == op) return row;
    }
    RCMA_UNREACHABLE("the operator is a comparison");
}

}  // namespace

// Only jumping code that does not fall through needs a label for the place right after a condition.
Generator::Target Generator::label_for_what_follows() {
    return options_.has_jumping_code && !options_.falls_through ? Target(labels_.fresh()) : std::nullopt;
}

// Without jumping code   c; ifeq F, or c; ifne T
void Generator::condition(const Expression& node, Targets targets) {
    if (has_jumping_code()) return jumping_code(node, targets);
    value(node);
    branch(Opcode::ifne, targets, node.span);
}

// a || b   a(T, Next); Next: b(T, F)
// a && b   a(Next, F); Next: b(T, F)
// !a       a(F, T)
// If the target that a shares with b has no label, a must jump over b, so it gets one after b.
// A chain of left operands can be long, so this loops where the templates recurse.
void Generator::jumping_code(const Expression& node, Targets targets) {
    struct WaitingOperand {
        const compiler::Binary* owner;
        Targets targets;
        Target before;
        Target after;
    };
    std::vector<WaitingOperand> waiting;
    const Expression* leftmost = &without_implicit_casts(node);
    while (true) {
        const auto* negation = if_is<compiler::Unary>(leftmost);
        const auto* binary = if_is<compiler::Binary>(leftmost);
        if (negation != nullptr && negation->op == compiler::UnaryOperator::logical_not) {
            std::swap(targets.if_true, targets.if_false);
            leftmost = &without_implicit_casts(*negation->operand);
        } else if (binary != nullptr && traits(binary->op).group == compiler::OperatorGroup::logical) {
            WaitingOperand right{binary, targets, label_for_what_follows()};
            const bool is_or = binary->op == BinaryOperator::logical_or;
            Target shared = is_or ? targets.if_true : targets.if_false;
            if (!shared) shared = right.after = labels_.fresh();
            targets = is_or ? Targets{shared, right.before} : Targets{right.before, shared};
            waiting.push_back(right);
            leftmost = &without_implicit_casts(*binary->left);
        } else {
            break;
        }
    }
    test(*leftmost, targets);
    for (; !waiting.empty(); waiting.pop_back()) {
        const WaitingOperand& right = waiting.back();
        place(right.before, right.owner->span);
        jumping_code(*right.owner->right, right.targets);
        place(right.after, right.owner->span);
    }
}

// a == b         a; b; isub; ifeq T; goto F
// any other e    e; ifne T; goto F
void Generator::test(const Expression& node, Targets targets) {
    const auto* comparison = if_is<compiler::Binary>(&node);
    const bool is_comparison = comparison != nullptr && compares(comparison->op);
    value(is_comparison ? *comparison->left : node);
    branch(is_comparison ? compare(*comparison) : Opcode::ifne, targets, node.span);
}

// `jump` is taken if the condition is true.
void Generator::branch(Opcode jump, Targets targets, Span span) {
    RCMA_ASSERT(targets.if_true || targets.if_false, "only one target can be the code that follows");
    if (targets.if_true) emit(jump, span, *targets.if_true);
    if (targets.if_false) emit(targets.if_true ? Opcode::go_to : opposite_of(jump), span, *targets.if_false);
}

// a == b   a; b; isub, and then ifeq
// a < b    a; b, and then if_icmplt, because the difference could overflow and have the wrong sign
// The code of a has been emitted. Gives the jump that is taken if the comparison holds. Code that falls
// through never subtracts, and needs no code for a b that is 0.
Opcode Generator::compare(const compiler::Binary& node) {
    const ComparingJumps& jumps = jumps_for(node.op);
    const auto* number = if_is<compiler::Number>(node.right);
    if (options_.falls_through && number != nullptr && number->value.is_zero()) return jumps.with_zero;
    value(*node.right);
    if (options_.falls_through || traits(node.op).group == compiler::OperatorGroup::order)
        return jumps.with_another;
    emit(Opcode::isub, node.span);
    return jumps.with_zero;
}

// &&, || or ! as a value   c(True, False); True: iconst_1; goto End; False: iconst_0; End:
void Generator::jumping_code_as_value(const Expression& node) {
    const Target is_true = label_for_what_follows();
    const Label is_false = labels_.fresh();
    const Label end = labels_.fresh();
    jumping_code(node, {is_true, is_false});
    place(is_true, node.span);
    zero_or_one(Opcode::iconst_1, is_false, end, node.span);
}

}  // namespace rcma::jvm
