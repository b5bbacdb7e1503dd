// The typed tree as an outline and as a Graphviz graph.

#include <fmt/core.h>

#include <algorithm>

#include "compiler/dumps/dumps.hpp"
#include "compiler/dumps/node_titles.hpp"
#include "compiler/semantics/analysis.hpp"
#include "text/dot.hpp"
#include "text/unicode.hpp"

namespace rcma::compiler {
namespace {

// Deeper lines give their depth as a number, so that a long sum does not make quadratic text.
constexpr int max_indent = 40;

std::string typed_title(TreeNode node) {
    const Expression* expression = expression_in(node);
    if (expression == nullptr) return node_title(node);
    const Type* type = expression->type != nullptr ? expression->type : error_type();
    return node_title(node) + " : " + abbreviate(type_text(*type), 100);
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
            show(typed_title(node), parents.back());
        });
    }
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
