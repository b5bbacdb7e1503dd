#include "debugger/phases/type_proof.hpp"

#include "debugger/phases/piece.hpp"
#include "text/unicode.hpp"

namespace rcma::phases {
namespace {

using compiler::as;
using compiler::Expression;
using compiler::Type;

constexpr int max_proof_depth = 20;
constexpr std::size_t max_premises = 12;
constexpr std::size_t max_judged_columns = 32;
constexpr std::size_t max_nodes_of_easy_proof = 24;

bool is_address(const Type& type) {
    return type.is_pointer() || type.is_array();
}

TypingRule unary_rule(compiler::UnaryOperator op) {
    using enum compiler::UnaryOperator;
    switch (op) {
    case address_of: return TypingRule::reference;
    case dereference: return TypingRule::dereference;
    case logical_not: return TypingRule::logical;
    case plus:
    case negate:
    case complement: return TypingRule::arithmetic;
    }
    RCMA_UNREACHABLE("every unary operator has a rule");
}

TypingRule binary_rule(compiler::BinaryOperator op, const Type& left, const Type& right) {
    using enum compiler::OperatorGroup;
    switch (traits(op).group) {
    case additive:
        if (is_address(left) && is_address(right) && op == compiler::BinaryOperator::subtract)
            return TypingRule::pointer_distance;
        return is_address(left) || is_address(right) ? TypingRule::pointer_sum : TypingRule::arithmetic;
    case multiplicative:
    case bitwise: return TypingRule::arithmetic;
    case shift: return TypingRule::shift;
    case order:
    case equality: return TypingRule::comparison;
    case logical: return TypingRule::logical;
    case sequence: return TypingRule::sequence;
    }
    RCMA_UNREACHABLE("every group of operators has a rule");
}

// As the lecture says, the types of the children decide which rule applies at a node.
TypingRule rule_at(const SyntaxTree& tree, const SyntaxNode& node) {
    using Kind = Expression::Kind;
    const Expression& expression = *node.expression;
    const auto operand = [&](std::size_t number) -> const Type& { return *tree[node.children[number]].type; };
    switch (expression.kind) {
    case Kind::number:
    case Kind::string: return TypingRule::constant;
    case Kind::name: return TypingRule::variable;
    case Kind::unary: return unary_rule(as<compiler::Unary>(expression).op);
    case Kind::binary: return binary_rule(as<compiler::Binary>(expression).op, operand(0), operand(1));
    case Kind::index: return operand(0).is_array() ? TypingRule::array_index : TypingRule::pointer_index;
    case Kind::member: return TypingRule::member;
    case Kind::call: return TypingRule::application;
    case Kind::cast: return TypingRule::cast;
    case Kind::assignment:
        return as<compiler::Assignment>(expression).op ? TypingRule::update : TypingRule::assignment;
    case Kind::increment: return TypingRule::update;
    case Kind::conditional: return TypingRule::conditional;
    case Kind::size_of: return TypingRule::size;
    case Kind::compound_literal: return TypingRule::literal;
    case Kind::statements: return TypingRule::statements;
    case Kind::error:
    case Kind::generic: return TypingRule::none;  // The analysis leaves a _Generic only where it is wrong.
    case Kind::old_value:
    case Kind::copy: break;
    }
    RCMA_UNREACHABLE("the tree leaves out the nodes that the analysis adds");
}

class Prover {
public:
    explicit Prover(const SyntaxTree& tree) : tree_(tree) {}

    TypeProof prove(NodeIndex node) {
        add(node, 0, 0);
        for (const Diagnostic& each : tree_.analysis().diagnostics()) {
            for (Judgement& step : proof_.steps) {
                if (each.severity == Severity::error && step.error.empty() && covers(step.span, each.span))
                    step.error = each.message;
            }
        }
        return std::move(proof_);
    }

private:
    void add(NodeIndex node, std::size_t parent, int depth) {
        const SyntaxNode& shown = tree_[node];
        std::vector<NodeIndex> premises = shown.children;
        std::erase_if(premises, [&](NodeIndex child) { return tree_[child].expression == nullptr; });
        const std::size_t limit = depth < max_proof_depth ? max_premises : 0;
        std::size_t step = proof_.steps.size();
        proof_.steps.push_back(
            {.rule = rule_at(tree_, shown),
             .expression = text_of(shown),
             .type = abbreviate(type_text(*shown.type), max_judged_columns),
             .converted_type = shown.converted_type != nullptr ? type_text(*shown.converted_type) : "",
             .node = node,
             .span = shown.span,
             .parent = parent,
             .depth = depth,
             .fails = fails(shown, premises),
             .is_cut = premises.size() > limit});
        note_declaration(shown);
        premises.resize(std::min(premises.size(), limit));
        if (!premises.empty() && is_arrow(shown)) step = add_dereference(premises.front(), step, ++depth);
        for (const NodeIndex premise : premises) add(premise, step, depth + 1);
    }

    static bool is_arrow(const SyntaxNode& node) {
        const auto* member = compiler::if_is<compiler::Member>(node.expression);
        return member != nullptr && member->has_arrow;
    }

    // The lecture reads e->a as (*e).a, so there is a step for the *e that nobody has written.
    std::size_t add_dereference(NodeIndex node, std::size_t parent, int depth) {
        const SyntaxNode& pointer = tree_[node];
        const bool applies = is_address(*pointer.type);
        const Type& target = applies ? *pointer.type->target : *compiler::error_type();
        const bool is_to_blame = !applies && std::exchange(proof_.steps[parent].fails, false);
        proof_.steps.push_back({.rule = TypingRule::dereference,
                                .expression = "*" + text_of(pointer),
                                .type = abbreviate(type_text(target), max_judged_columns),
                                .node = pointer.parent,
                                .span = tree_[pointer.parent].span,
                                .parent = parent,
                                .depth = depth,
                                .fails = is_to_blame});
        return proof_.steps.size() - 1;
    }

    bool fails(const SyntaxNode& node, const std::vector<NodeIndex>& premises) const {
        const auto is_refused = [&](NodeIndex premise) { return tree_[premise].is_refused; };
        const auto is_unknown = [&](NodeIndex premise) { return tree_[premise].type->is_error(); };
        return std::any_of(premises.begin(), premises.end(), is_refused) ||
               (node.type->is_error() && std::none_of(premises.begin(), premises.end(), is_unknown));
    }

    // All that a macro brings has the place of the macro's name, which would not tell its leaves apart.
    std::string text_of(const SyntaxNode& node) const {
        const bool shares_place = node.children.empty() && node.span == tree_[node.parent].span;
        const std::string_view written = tree_.analysis().sources().text_of(node.span);
        return abbreviate(shares_place || written.empty() ? node.title : written, max_judged_columns);
    }

    void note_declaration(const SyntaxNode& node) {
        const auto* name = compiler::if_is<compiler::Name>(node.expression);
        if (name == nullptr || name->symbol == nullptr) return;
        const std::string declaration = abbreviate(type_text(*name->symbol->type, name->name), 80);
        std::vector<std::string>& known = proof_.environment;
        if (std::find(known.begin(), known.end(), declaration) == known.end()) known.push_back(declaration);
    }

    const SyntaxTree& tree_;
    TypeProof proof_;
};

}  // namespace

TypeProof type_proof(const SyntaxTree& tree, NodeIndex node) {
    RCMA_ASSERT(tree[node].expression != nullptr, "only an expression has a type");
    return Prover(tree).prove(node);
}

std::optional<NodeIndex> expression_to_prove(const SyntaxTree& tree, NodeIndex node) {
    const NodeIndex end = tree[node].end;
    while (node < end && tree[node].expression == nullptr) ++node;
    if (node == end) return std::nullopt;
    while (!tree.is_whole_expression(node)) {
        const NodeIndex parent = tree[node].parent;
        if (tree[parent].end - parent > max_nodes_of_easy_proof) break;
        node = parent;
    }
    return node;
}

std::string environment_text(const TypeProof& proof) {
    std::string text = "Γ = { ";
    for (const std::string& declaration : proof.environment) text += declaration + "; ";
    return text + "}";
}

}  // namespace rcma::phases
