// Ways through the typed tree that every pass can share. None of them recurses, so a sum of 50,000
// terms cannot overflow the stack.
#pragma once

#include <algorithm>
#include <variant>
#include <vector>

#include "compiler/syntax/ast.hpp"

namespace rcma::compiler {

using TreeNode = std::variant<const Statement*, const Expression*, const Declarator*, const Initializer*,
                              const StatementLabel*>;

// These give null for a node of another sort.
inline const Statement* statement_in(TreeNode node) {
    return std::holds_alternative<const Statement*>(node) ? std::get<const Statement*>(node) : nullptr;
}

inline const Expression* expression_in(TreeNode node) {
    return std::holds_alternative<const Expression*>(node) ? std::get<const Expression*>(node) : nullptr;
}

inline const Declarator* declarator_in(TreeNode node) {
    return std::holds_alternative<const Declarator*>(node) ? std::get<const Declarator*>(node) : nullptr;
}

// Appends the node's children in the order of the source. Types are no part of the walk, but the
// length of a variable-length array is, since it is code that runs.
void append_children(TreeNode node, std::vector<TreeNode>& children);

// Calls visit(node, depth) for the root, at depth 0, and for all below it. A node comes before its
// children. After an error, some expressions may have no type and some declarators no symbol.
template <typename Visit>
void walk(TreeNode root, Visit visit) {
    std::vector<TreeNode> waiting{root};
    // For each node on the way down from the root, this is where its children start in `waiting`.
    std::vector<std::size_t> levels;
    while (!waiting.empty()) {
        while (!levels.empty() && levels.back() >= waiting.size()) levels.pop_back();
        const TreeNode node = waiting.back();
        waiting.pop_back();
        visit(node, static_cast<int>(levels.size()));
        levels.push_back(waiting.size());
        append_children(node, waiting);
        std::reverse(waiting.begin() + static_cast<std::ptrdiff_t>(levels.back()), waiting.end());
    }
}

// Calls visit(node) for the root and for all below it, but each node after its children.
template <typename Visit>
void walk_upwards(TreeNode root, Visit visit) {
    std::vector<TreeNode> path;
    const auto leave_down_to = [&](std::size_t depth) {
        for (; path.size() > depth; path.pop_back()) visit(path.back());
    };
    walk(root, [&](TreeNode node, int depth) {
        leave_down_to(static_cast<std::size_t>(depth));
        path.push_back(node);
    });
    leave_down_to(0);
}

// As walk(), for the expressions alone.
template <typename Visit>
void for_each_expression(TreeNode root, Visit visit) {
    walk(root, [&](TreeNode node, int /*depth*/) {
        if (const auto* expression = std::get_if<const Expression*>(&node)) visit(**expression);
    });
}

// The operand that is evaluated first in a binary operation or a conversion; otherwise null. A pass
// that computes something from the operands follows a chain of these down, and then works its way back.
inline const Expression* left_operand(const Expression& expression) {
    if (const auto* binary = if_is<Binary>(&expression)) return binary->left;
    if (const auto* cast = if_is<Cast>(&expression)) return cast->operand;
    return nullptr;
}

// The expression as the source has it, without the conversions that the analysis put around it.
inline const Expression& without_implicit_casts(const Expression& expression) {
    const Expression* inner = &expression;
    while (inner->kind == Expression::Kind::cast && as<Cast>(*inner).type_name == nullptr) {
        inner = as<Cast>(*inner).operand;
    }
    return *inner;
}

// The object that `e.m` or `a[i]` takes a part of, if no pointer lies between; otherwise null.
inline const Expression* enclosing_object(const Expression& part) {
    if (const auto* member = if_is<Member>(&part)) return member->has_arrow ? nullptr : member->object;
    const auto* element = if_is<Index>(&part);
    const Cast* array = element != nullptr ? if_is<Cast>(element->array) : nullptr;
    return array != nullptr && array->form == Cast::Form::decay ? array->operand : nullptr;
}

// For `v.rows[2].x` this is `v`.
inline const Expression& whole_object(const Expression& part) {
    const Expression* object = &part;
    while (const Expression* outer = enclosing_object(*object)) object = outer;
    return *object;
}

// The object whose address the expression takes, with `&` or by letting an array decay; otherwise null.
inline const Expression* pointed_to_object(const Expression& pointer) {
    const auto* unary = if_is<Unary>(&pointer);
    if (unary != nullptr && unary->op == UnaryOperator::address_of) return unary->operand;
    const auto* cast = if_is<Cast>(&pointer);
    return cast != nullptr && cast->form == Cast::Form::decay ? cast->operand : nullptr;
}

// The operation inside the new value of `op=` or `++`, between the conversions around it.
inline const Binary& operation_of(const Expression& new_value) {
    return as<Binary>(without_implicit_casts(new_value));
}

}  // namespace rcma::compiler
