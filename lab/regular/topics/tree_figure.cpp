#include "lab/regular/topics/tree_figure.hpp"

#include <fmt/core.h>

#include "lab/regular/expression_text.hpp"
#include "lab/steps/wording.hpp"
#include "text/unicode.hpp"

namespace rcma::lab {
namespace {

// Of a large tree, so many levels are shown above the current node, and so many in all.
constexpr int levels_above = 2;
constexpr int levels_in_all = 6;
constexpr std::size_t subexpression_columns = 24;

int top_of_excerpt(const ShownExpression& shown) {
    if (shown.current == no_node) return shown.expression.root();
    const std::vector<int> parents = shown.expression.parents();
    int top = shown.current;
    for (int level = 0; level < levels_above && parents[top] != no_node; ++level) top = parents[top];
    return top;
}

Forest::Node drawn_node(const ShownExpression& shown, int node, std::optional<std::size_t> parent) {
    const std::string text = shown.node_label ? shown.node_label(node) : node_text(shown.expression[node]);
    Phrase label{abbreviate(text, subexpression_columns),
                 {expression_node_subject(node), {}, shown.expression[node].span},
                 shown.node_mark ? shown.node_mark(node) : shown.usual_mark(node)};
    return {std::move(label), shown.notes_of_node ? shown.notes_of_node(node) : std::vector<Phrase>(),
            parent};
}

}  // namespace

Subject expression_node_subject(int node) {
    return {Subject::Kind::node, 0, node};
}

std::string subexpression_text(const Expression& expression, int node) {
    return expression_text(expression, node, Bracketing::needed, subexpression_columns);
}

Mark ShownExpression::usual_mark(int node) const {
    if (current == no_node) return Mark::none;
    if (node == current) return Mark::current;
    return node == expression[current].left || node == expression[current].right ? Mark::path : Mark::none;
}

Figure ShownExpression::figure(const Viewpoint& viewpoint) const {
    struct Waiting {
        int node = no_node;
        int level = 0;
        std::optional<std::size_t> parent;
    };
    const bool is_whole = viewpoint.is_whole || expression.nodes().size() <= max_shown_nodes;
    Forest forest;
    for (std::vector<Waiting> waiting{{is_whole ? expression.root() : top_of_excerpt(*this)}};
         !waiting.empty();) {
        const Waiting next = waiting.back();
        waiting.pop_back();
        const std::size_t place = forest.nodes.size();
        forest.nodes.push_back(drawn_node(*this, next.node, next.parent));
        const Expression::Node& node = expression[next.node];
        if (!is_whole && !node.is_leaf() && next.level + 1 == levels_in_all) {
            forest.nodes.push_back({.label = {.text = "…", .mark = Mark::faint}, .parent = place});
            continue;
        }
        for (const int child : {node.right, node.left}) {
            if (child != no_node) waiting.push_back({child, next.level + 1, place});
        }
    }
    const std::string note =
        is_whole ? "" : fmt::format("a part of {} nodes", number_text(expression.nodes().size()));
    return {"tree", "Tree", note, Figure::Place::main, std::move(forest)};
}

}  // namespace rcma::lab
