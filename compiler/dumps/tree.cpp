// The typed tree as an outline and as a Graphviz graph.

#include <fmt/core.h>

#include <algorithm>

#include "compiler/dumps/dumps.hpp"
#include "compiler/semantics/analysis.hpp"
#include "compiler/semantics/walk.hpp"
#include "compiler/syntax/literals.hpp"
#include "text/escapes.hpp"
#include "text/unicode.hpp"

namespace rcma::compiler {
namespace {

// Deeper lines give their depth as a number, so that a long sum does not make quadratic text.
constexpr int max_indent = 40;

std::string operator_title(const Expression& node) {
    using Kind = Expression::Kind;
    switch (node.kind) {
    case Kind::error: return "error";
    case Kind::number: return as<Number>(node).value.text();
    case Kind::string:
        return std::string(prefix_for(as<String>(node).element)) +
               escape(as<String>(node).bytes.substr(0, 60));
    case Kind::name: return std::string(as<Name>(node).name);
    case Kind::unary: return fmt::format("unary {}", spelling_of(as<Unary>(node).op));
    case Kind::increment: {
        const auto& step = as<Increment>(node);
        return fmt::format("{0} {1}{1}", step.is_prefix ? "prefix" : "postfix", spelling_of(step.op));
    }
    case Kind::binary: return std::string(spelling_of(as<Binary>(node).op));
    case Kind::assignment: {
        const std::optional<BinaryOperator> op = as<Assignment>(node).op;
        return fmt::format("{}=", op ? spelling_of(*op) : "");
    }
    case Kind::conditional: return "?:";
    case Kind::call: return "call";
    case Kind::index: return "[]";
    case Kind::member:
        return fmt::format("{}{}", as<Member>(node).has_arrow ? "->" : ".", as<Member>(node).name);
    case Kind::cast:
        if (as<Cast>(node).type_name != nullptr) return "cast";
        return as<Cast>(node).form == Cast::Form::to_truth ? "truth value" : "convert";
    case Kind::size_of: return as<SizeOf>(node).is_alignment ? "_Alignof" : "sizeof";
    case Kind::generic: return "_Generic";
    case Kind::statements: return "statements";
    case Kind::compound_literal: return "literal";
    case Kind::old_value: return "old value";
    case Kind::copy: return "copy";
    }
    RCMA_UNREACHABLE("every kind of expression has a title");
}

std::string title(const Expression* node) {
    return operator_title(*node) + " : " +
           abbreviate(type_text(node->type != nullptr ? *node->type : *error_type()), 100);
}

std::string title(const Declarator* node) {
    return abbreviate(type_text(node->symbol != nullptr ? *node->symbol->type : *error_type(), node->name),
                      200);
}

std::string title(const Initializer* /*list*/) {
    return "{ }";
}

std::string title(const StatementLabel* node) {
    return fmt::format("{}:", node->name);
}

std::string title(const Statement* node) {
    using Kind = Statement::Kind;
    switch (node->kind) {
    case Kind::empty: return "empty";
    case Kind::expression: return "expression";
    case Kind::print: return "print";
    case Kind::declaration:
        return as<Declaration>(*node).specifiers.storage == TokenKind::key_typedef ? "typedef"
                                                                                   : "declaration";
    case Kind::static_assertion: return "static assertion";
    case Kind::function: return "function " + title(&as<FunctionDefinition>(*node).declarator);
    case Kind::block: return "block";
    case Kind::if_else: return "if";
    case Kind::loop: return std::string(keyword_of(as<Loop>(*node).form));
    case Kind::switch_cases: return "switch";
    case Kind::labelled: return "labelled";
    case Kind::jump: {
        const auto& jump = as<Jump>(*node);
        return fmt::format("{}{}{}", keyword_of(jump.form), jump.label.empty() ? "" : " ", jump.label);
    }
    }
    RCMA_UNREACHABLE("every kind of statement has a title");
}

// To the lecture an int is a truth value as it stands. Showing that step at every `if` and `&&` would only
// hide the shape of the tree.
bool is_left_out(TreeNode node) {
    const auto* expression = std::get_if<const Expression*>(&node);
    const Cast* cast = expression != nullptr ? if_is<Cast>(*expression) : nullptr;
    return cast != nullptr && cast->form == Cast::Form::to_truth &&
           cast->operand->type->is(BasicType::signed_int);
}

// One node that is shown. They are numbered in the order in which they are shown, from 0 for the root.
struct Line {
    int number = 0;
    int parent = -1;
    int depth = 0;
};

// Calls show(title, line) for each node of the tree that is shown, parents first.
template <typename Show>
void for_each_line(const Analysis& analysis, Show show) {
    int count = 1;
    show("program", Line{});
    for (const Statement* item : analysis.items()) {
        if (analysis.sources()[item->span.file].built_in()) continue;
        // For each depth of the walk, this has the line under which the nodes of that depth hang.
        std::vector<Line> parents{Line{}};
        walk(item, [&](TreeNode node, int depth) {
            parents.resize(static_cast<std::size_t>(depth) + 1);
            const Line parent = parents.back();
            if (is_left_out(node)) return parents.push_back(parent);
            parents.push_back({.number = count++, .parent = parent.number, .depth = parent.depth + 1});
            show(std::visit([](const auto* each) { return title(each); }, node), parents.back());
        });
    }
}

// Graphviz reads backslash escapes and HTML entities in a label.
std::string dot_string(std::string_view text) {
    std::string escaped;
    for (const char character : valid_utf8(text)) {
        if (character == '"' || character == '\\') escaped += '\\';
        escaped += character;
        if (character == '&') escaped += "amp;";
    }
    return '"' + escaped + '"';
}

}  // namespace

std::string tree_text(const Analysis& analysis) {
    std::string text;
    for_each_line(analysis, [&](std::string_view label, Line line) {
        text.append(static_cast<std::size_t>(std::min(line.depth, max_indent)) * 2, ' ');
        if (line.depth > max_indent) text += fmt::format("[{}] ", line.depth);
        text.append(label) += '\n';
    });
    return text;
}

std::string tree_dot(const Analysis& analysis) {
    std::string text =
        "digraph ast {\n    ordering=out;\n    node [shape=box, style=rounded, fontname=\"monospace\"];\n";
    for_each_line(analysis, [&](std::string_view label, Line line) {
        text += fmt::format("    n{} [label={}];\n", line.number, dot_string(label));
        if (line.parent >= 0) text += fmt::format("    n{} -> n{};\n", line.parent, line.number);
    });
    return text + "}\n";
}

}  // namespace rcma::compiler
