#include "debugger/phases/tree_picture.hpp"

#include <fmt/core.h>

#include <cmath>

#include "picture/layout/tree_layout.hpp"
#include "text/diagnostic.hpp"
#include "text/unicode.hpp"

namespace rcma::phases {
namespace {

constexpr Point tree_gap{9, 19};
constexpr float node_padding = 7;
constexpr float node_title_height = 25;
constexpr float node_type_height = 13;
constexpr std::size_t max_title_columns = 30;
constexpr std::size_t max_node_type_columns = 20;

// One box of the picture. A box without a title stands for the children of `node` that are left out.
struct ShownNode {
    NodeIndex node = root_node;
    std::size_t parent = 0;  // This counts among the boxes.
    std::string title;
    std::string type;
    std::size_t hidden = 0;  // So many nodes are folded away in it.

    std::string fold_text() const { return hidden == 0 ? "" : fmt::format("+{}", hidden); }
    float fold_width() const { return hidden == 0 ? 0 : text_width(fold_text(), Lettering::small) + 8; }
    float label_width() const {
        if (title.empty()) return 0;
        return std::max({text_width(title), text_width(type, Lettering::small), 14.0F}) + 2 * node_padding;
    }
    Point size() const {
        return {label_width() + fold_width(), node_title_height + (type.empty() ? 0 : node_type_height)};
    }
};

// Lists the boxes level by level, which keeps each parent before its children, and those in their order.
std::vector<ShownNode> shown_nodes(const SyntaxTree& tree, const TreeExcerpt& excerpt) {
    std::vector<ShownNode> shown;
    const auto add_node = [&](NodeIndex node, std::size_t parent) {
        const bool has_type = excerpt.shows_types && tree[node].type != nullptr;
        shown.push_back({node, parent, abbreviate(tree[node].title, max_title_columns),
                         has_type ? abbreviate(type_text(*tree[node].type), max_node_type_columns) : "",
                         excerpt.opened.contains(node) ? 0 : tree[node].end - node - 1});
    };
    add_node(excerpt.root, 0);
    for (std::size_t box = 0; box < shown.size(); ++box) {
        const NodeIndex node = shown[box].node;
        const auto opened = excerpt.opened.find(node);
        if (shown[box].title.empty() || opened == excerpt.opened.end()) continue;
        const std::vector<NodeIndex>& children = tree[node].children;
        const auto [first, end] = opened->second;
        if (first > 0) shown.push_back({.node = node, .parent = box, .hidden = children[first] - node - 1});
        for (std::size_t child = first; child < end; ++child) add_node(children[child], box);
        if (end < children.size())
            shown.push_back({.node = node, .parent = box, .hidden = tree[node].end - children[end]});
    }
    return shown;
}

TreeLayout layout_of(const std::vector<ShownNode>& shown) {
    std::vector<TreeBox> boxes;
    boxes.reserve(shown.size());
    for (const ShownNode& each : shown) boxes.push_back({each.size(), each.parent});
    TreeLayout layout = lay_out_tree(boxes, tree_gap);
    for (Rect& box : layout.boxes) box = box.moved({picture_margin, picture_margin});
    layout.size = layout.size + Point{picture_margin, picture_margin} * 2;
    return layout;
}

// The edges to a node's children fork just above them, so none can cross a box however far they spread.
Line tree_edge(Rect parent, Rect child, bool is_selected) {
    const Point from{parent.centre().x, parent.bottom()};
    const Point to{child.centre().x, child.y};
    const float fork = to.y - tree_gap.y / 2;
    const Ink ink = is_selected ? selected_edge : Ink::outline;
    if (std::abs(from.x - to.x) < 2) return {{from, {from.x, to.y}}, ink};
    return {{from, {from.x, fork}, {to.x, fork}, to}, ink};
}

Ink title_ink(const SyntaxNode& node) {
    if (node.sort == SyntaxNode::Sort::statement) return Ink::keyword;
    return node.type != nullptr && node.expression->kind == compiler::Expression::Kind::error ? Ink::error
                                                                                              : Ink::text;
}

void draw_label(PhasePicture& picture, const SyntaxNode& node, const ShownNode& shown, Rect box) {
    const float x = box.x + shown.label_width() / 2;
    picture.add(Text{
        {x, box.y + node_title_height / 2}, shown.title, title_ink(node), Lettering::plain, Align::centre});
    if (!shown.type.empty()) {
        const Ink ink = node.type->is_error() || node.is_refused ? Ink::error : Ink::literal;
        picture.add(Text{
            {x, box.bottom() - node_type_height / 2 - 3}, shown.type, ink, Lettering::small, Align::centre});
    }
    picture.add_piece(box, shown.type.empty() ? node.title : node.title + " : " + type_text(*node.type),
                      {.span = node.span, .node = shown.node});
}

void draw_fold(PhasePicture& picture, const ShownNode& shown, Rect box) {
    const bool is_alone = shown.title.empty();
    const Rect fold{box.right() - shown.fold_width() - (is_alone ? 0 : 3), box.y + 3, shown.fold_width(),
                    node_title_height - 6};
    picture.add(Box{fold, Ink::rule, Ink::none, Stroke::thin, 8});
    picture.add(Text{fold.centre(), shown.fold_text(), Ink::text, Lettering::small, Align::centre});
    picture.add_piece(fold, counted(static_cast<long long>(shown.hidden), "more node"),
                      {.hint = "Click to open", .node = shown.node, .is_fold = true});
}

}  // namespace

bool TreeExcerpt::shows(const SyntaxTree& tree, NodeIndex node) const {
    if (!tree.is_within(node, root)) return false;
    for (; node != root; node = tree[node].parent) {
        const auto open = opened.find(tree[node].parent);
        if (open == opened.end()) return false;
        const std::vector<NodeIndex>& siblings = tree[open->first].children;
        if (node < siblings[open->second.first] || node > siblings[open->second.end - 1]) return false;
    }
    return true;
}

Point size_of(const SyntaxTree& tree, const TreeExcerpt& excerpt) {
    return layout_of(shown_nodes(tree, excerpt)).size;
}

PhasePicture tree_picture(const SyntaxTree& tree, const TreeExcerpt& excerpt,
                          std::optional<NodeIndex> selected) {
    const std::vector<ShownNode> shown = shown_nodes(tree, excerpt);
    const TreeLayout layout = layout_of(shown);
    // Marking the whole program would say nothing.
    const auto is_marked = [&](const ShownNode& each) {
        return selected && *selected != root_node && tree.is_within(each.node, *selected);
    };
    PhasePicture picture;
    picture.width = layout.size.x;
    picture.height = layout.size.y;
    for (std::size_t box = 1; box < shown.size(); ++box) {
        const std::size_t parent = shown[box].parent;
        picture.add(tree_edge(layout.boxes[parent], layout.boxes[box], is_marked(shown[parent])));
    }
    for (std::size_t box = 0; box < shown.size(); ++box) {
        const ShownNode& each = shown[box];
        const Rect area = layout.boxes[box];
        if (!each.title.empty()) {
            const bool is_selected = each.node == selected;
            if (is_selected) picture.focus = area;
            const Ink fill = tree[each.node].expression != nullptr ? Ink::paper : Ink::shade;
            picture.add(Box{area, is_marked(each) ? selected_fill : fill,
                            is_marked(each) || is_selected ? selected_edge : Ink::outline,
                            is_selected ? Stroke::thick : Stroke::thin, 6});
            draw_label(picture, tree[each.node], each, area);
        }
        if (each.hidden > 0) draw_fold(picture, each, area);
    }
    return picture;
}

}  // namespace rcma::phases
