#include "compiler/dumps/notations.hpp"

#include <fmt/core.h>

#include "compiler/semantics/analysis.hpp"
#include "compiler/semantics/calls.hpp"
#include "compiler/semantics/walk.hpp"
#include "text/escapes.hpp"

namespace rcma::compiler {
namespace {

// An operator with its operands. A name or a number has none.
struct Term {
    std::string head;
    std::vector<TreeNode> operands;
    // A call or a list can have any number of operands, so postfix must say how many there are.
    bool has_any_arity = false;
};

// Without brackets, a unary operator needs a name that no binary one has.
std::string unary_head(UnaryOperator op) {
    switch (op) {
    case UnaryOperator::plus: return "pos";
    case UnaryOperator::negate: return "neg";
    case UnaryOperator::logical_not: return "!";
    case UnaryOperator::complement: return "~";
    case UnaryOperator::address_of: return "addr";
    case UnaryOperator::dereference: return "deref";
    }
    RCMA_UNREACHABLE("every operator has a name");
}

std::vector<TreeNode> children_of(TreeNode node) {
    std::vector<TreeNode> children;
    append_children(node, children);
    return children;
}

std::string type_in_brackets(const Type& type) {
    return "(" + type_text(type) + ")";
}

// The analysis has put in conversions and copies, of which the source says nothing.
const Expression& as_written(const Expression& node) {
    const Expression& inner = without_implicit_casts(node);
    return inner.kind == Expression::Kind::copy ? as_written(*as<Copy>(inner).operand) : inner;
}

Term term_of_call(const Call& node) {
    Term term{"call", children_of(&node), /*has_any_arity=*/true};
    if (called_function(node) != nullptr) {
        term.head = as<Name>(*node.callee).name;
        term.operands.erase(term.operands.begin());
    }
    return term;
}

Term term_of_expression(const Expression& node) {
    using Kind = Expression::Kind;
    const auto applied = [&](std::string_view head) { return Term{std::string(head), children_of(&node)}; };
    switch (node.kind) {
    case Kind::number: return {as<Number>(node).value.text()};
    case Kind::string: return {escape(as<String>(node).bytes)};
    case Kind::name: return {std::string(as<Name>(node).name)};
    case Kind::unary: return applied(unary_head(as<Unary>(node).op));
    case Kind::increment: {
        const auto& increment = as<Increment>(node);
        return applied(
            fmt::format("{0}{1}{1}", increment.is_prefix ? "pre" : "post", spelling_of(increment.op)));
    }
    case Kind::binary: return applied(spelling_of(as<Binary>(node).op));
    case Kind::assignment: {
        const std::optional<BinaryOperator> op = as<Assignment>(node).op;
        return applied(fmt::format("{}=", op ? spelling_of(*op) : ""));
    }
    case Kind::conditional: return applied("?:");
    case Kind::call: return term_of_call(as<Call>(node));
    case Kind::index: return applied("[]");
    case Kind::member:
        return applied(fmt::format("{}{}", as<Member>(node).has_arrow ? "->" : ".", as<Member>(node).name));
    case Kind::cast: return {type_in_brackets(*node.type), {as<Cast>(node).operand}};
    case Kind::size_of: {
        const auto& size = as<SizeOf>(node);
        const std::string keyword = size.is_alignment ? "_Alignof" : "sizeof";
        if (size.operand != nullptr) return {keyword, {size.operand}};
        return {keyword + type_in_brackets(*size.measured)};
    }
    case Kind::compound_literal: return applied(type_in_brackets(*node.type));
    case Kind::statements: return {"({…})"};
    case Kind::generic:
    case Kind::old_value:
    case Kind::copy:
    case Kind::error: break;
    }
    RCMA_UNREACHABLE("the tree has no errors, and only what the source says is asked for");
}

// Statements and declarators occur only at the root, where `print(e);` has the operator print, and
// `int x = e;` is like the assignment.
Term term_of(TreeNode node) {
    if (const Expression* expression = expression_in(node))
        return term_of_expression(as_written(*expression));
    if (const Statement* statement = statement_in(node))
        return {statement->kind == Statement::Kind::print ? "print" : "return", children_of(node)};
    if (const Declarator* declarator = declarator_in(node)) return {std::string(declarator->name)};
    return {"{}", children_of(node), /*has_any_arity=*/true};
}

// A sum can have 50,000 terms, so what is still to be written waits on a stack, and nothing recurses.
std::string written(Term root, Notation notation) {
    std::string text;
    std::vector<std::variant<TreeNode, std::string>> waiting;
    const auto begin = [&](Term term) {
        if (!text.empty() && text.back() != ' ') text += ' ';
        if (term.operands.empty() && !term.has_any_arity) {
            text += term.head;
        } else if (notation == Notation::prefix) {
            text += "(" + term.head;
            waiting.emplace_back(")");
        } else {
            if (term.has_any_arity) term.head += fmt::format("/{}", term.operands.size());
            waiting.emplace_back((term.operands.empty() ? "" : " ") + term.head);
        }
        waiting.insert(waiting.end(), term.operands.rbegin(), term.operands.rend());
    };
    begin(std::move(root));
    while (!waiting.empty()) {
        const std::variant<TreeNode, std::string> next = std::move(waiting.back());
        waiting.pop_back();
        if (const auto* node = std::get_if<TreeNode>(&next)) {
            begin(term_of(*node));
        } else {
            text += std::get<std::string>(next);
        }
    }
    return text;
}

struct Root {
    Term term;
    Span span;
};

// Gives nothing for a node that has no line of its own, although its children may have.
std::optional<Root> root_at(TreeNode node) {
    if (const Expression* expression = expression_in(node)) return Root{term_of(node), expression->span};
    const Declarator* declarator = declarator_in(node);
    if (declarator != nullptr && declarator->initializer != nullptr)
        return Root{{"=", {node, children_of(node).back()}}, declarator->name_span};
    const Statement* statement = statement_in(node);
    const Jump* jump = if_is<Jump>(statement);
    if (if_is<Print>(statement) != nullptr || (jump != nullptr && jump->result != nullptr))
        return Root{term_of(node), statement->span};
    return std::nullopt;
}

}  // namespace

std::string notation_text(const Analysis& analysis, Notation notation) {
    std::string text;
    const std::vector<const Statement*> items = analysis.items();
    for (std::vector<TreeNode> waiting(items.rbegin(), items.rend()); !waiting.empty();) {
        const TreeNode node = waiting.back();
        waiting.pop_back();
        // The value of a case is no code that runs.
        if (std::holds_alternative<const StatementLabel*>(node)) continue;
        std::optional<Root> root = root_at(node);
        if (!root) {
            const std::vector<TreeNode> children = children_of(node);
            waiting.insert(waiting.end(), children.rbegin(), children.rend());
        } else if (!analysis.sources()[root->span.file].built_in()) {
            if (!analysis.dialect().is_fragment())
                text += fmt::format("{}: ", analysis.sources().line_of(root->span));
            text += written(std::move(root->term), notation) + "\n";
        }
    }
    return text;
}

}  // namespace rcma::compiler
