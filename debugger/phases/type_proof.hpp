// The proof of Γ ⊢ e : t, which says that in the type environment Γ the expression e has the type t.
// The analysis has found all types. The proof names the rule behind each, so the two cannot disagree.
#pragma once

#include "debugger/phases/syntax_tree.hpp"
#include "debugger/phases/typing_rules.hpp"

namespace rcma::phases {

struct Judgement {
    TypingRule rule = TypingRule::none;
    std::string expression;
    std::string type;            // It is "?" if an error has left it unknown.
    std::string converted_type;  // The value is then silently converted to this, unless it is empty.
    std::string
        error;  // This is the compiler's message about the first error in the expression, if it has one.
    NodeIndex node = root_node;
    Span span;
    std::size_t parent = 0;  // That judgement has this one as a premise.
    int depth = 0;
    bool fails = false;  // The rule does not apply, and no failure among the premises is to blame.
    bool is_cut =
        false;  // Some of its premises are left out, because there are too many or they lie too deep.
};

struct TypeProof {
    std::vector<Judgement> steps;          // Each comes before its premises.
    std::vector<std::string> environment;  // These are the declarations of Γ that the proof uses.
};

// The node must be an expression.
TypeProof type_proof(const SyntaxTree& tree, NodeIndex node);

// Gives the expression whose proof has that of the node as a part: the largest one that is still easy to take
// in. For a statement that is its first expression. Gives nothing if there is none.
std::optional<NodeIndex> expression_to_prove(const SyntaxTree& tree, NodeIndex node);

// Gives "Γ = { int x; int *p; }".
std::string environment_text(const TypeProof& proof);

}  // namespace rcma::phases
