#include "lab/regular/expression_text.hpp"

#include "lab/regular/character_text.hpp"
#include "text/assertion.hpp"
#include "text/unicode.hpp"

namespace rcma::lab {
namespace {

// * binds more tightly than ·, and that more tightly than |.
int binding_of(const Expression::Node& node) {
    if (node.kind == Expression::Kind::choice) return 0;
    return node.kind == Expression::Kind::concatenation ? 1 : 2;
}

// What is still to be written: a tree that must bind at least so tightly, or else some text.
struct PendingText {
    int node = no_node;
    int binding = 0;
    std::string text;
};

std::string subscript_of(int number) {
    std::string text;
    for (const char digit : std::to_string(number)) append_character(text, U'₀' + (digit - '0'));
    return text;
}

// Gives a node whose text starts as that of the given one, as far as it is shown. Every second node takes a
// column at least, so the right end of a long chain needs no look.
int shown_part_of(const Expression& expression, int node, Bracketing bracketing, std::size_t most_columns) {
    const int first = expression.leftmost_leaf(node);
    while (!expression[node].is_leaf() && bracketing != Bracketing::full) {
        const Expression::Node& r = expression[node];
        const bool is_long = static_cast<std::size_t>(r.left - first) / 2 > most_columns;
        if (!is_long || binding_of(expression[r.left]) < binding_of(r)) break;
        node = r.left;
    }
    return node;
}

// The parts are pushed from right to left, since the last one is written first.
void push_parts(std::vector<PendingText>& pending, const Expression::Node& node, bool is_bracketed,
                Bracketing bracketing) {
    const bool is_silent = node.kind == Expression::Kind::concatenation && bracketing != Bracketing::full;
    if (is_bracketed) pending.push_back({.text = ")"});
    if (node.right != no_node) pending.push_back({node.right, binding_of(node)});
    if (!is_silent) pending.push_back({.text = node_text(node)});
    if (node.left != no_node) pending.push_back({node.left, binding_of(node)});
    if (is_bracketed) pending.push_back({.text = "("});
}

}  // namespace

std::string expression_text(const Expression& expression, int node, Bracketing bracketing,
                            std::size_t most_columns) {
    std::string text;
    std::size_t columns = 0;
    std::vector<PendingText> pending{{shown_part_of(expression, node, bracketing, most_columns)}};
    int next_leaf =
        bracketing == Bracketing::numbered ? expression.leaf_number(expression.leftmost_leaf(node)) : 0;
    while (!pending.empty() && columns <= most_columns) {
        const PendingText part = std::move(pending.back());
        pending.pop_back();
        if (part.node == no_node) {
            append_factor(text, part.text);
            columns += column_count(part.text);
            continue;
        }
        const Expression::Node& r = expression[part.node];
        const bool is_bracketed =
            bracketing == Bracketing::full ? r.right != no_node : binding_of(r) < part.binding;
        if (bracketing == Bracketing::numbered && r.is_leaf())
            pending.push_back({.text = subscript_of(next_leaf++)});
        push_parts(pending, r, is_bracketed, bracketing);
    }
    return abbreviate(text, most_columns);
}

std::string node_text(const Expression::Node& node) {
    switch (node.kind) {
    case Expression::Kind::nothing: return "∅";
    case Expression::Kind::empty_word: return "ε";
    case Expression::Kind::letters: return operand_text(node.letters);
    case Expression::Kind::choice: return "|";
    case Expression::Kind::concatenation: return "·";
    case Expression::Kind::star: return "*";
    case Expression::Kind::plus: return "+";
    case Expression::Kind::option: return "?";
    }
    RCMA_UNREACHABLE("every kind of node has a text");
}

void append_factor(std::string& text, std::string_view factor) {
    if ((text.ends_with("ep") && factor.starts_with('s')) ||
        (text.ends_with('e') && factor.starts_with("ps")))
        text += "·";
    text += factor;
}

}  // namespace rcma::lab
