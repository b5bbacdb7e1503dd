// Trees: of an expression, of a parse, or of an automaton's configurations.

#include <algorithm>

#include "lab/pictures/sheet.hpp"
#include "picture/layout/tree_layout.hpp"
#include "text/unicode.hpp"

namespace rcma::lab {
namespace {

constexpr float note_height = 16;
constexpr float forest_margin = 6;
constexpr Point node_gap{14, 13};

Point size_of(const Forest::Node& node) {
    Point size{text_width(node.label.text), phrase_height};
    for (const Phrase& note : node.notes)
        size = {std::max(size.x, text_width(note.text, Lettering::small)), size.y + note_height};
    return size;
}

// Notes that later steps bring take their room already, and the branches cross it until then.
Rect shown_part(const Forest::Node& node, Rect box) {
    for (auto note = node.notes.rbegin(); note != node.notes.rend() && note->mark == Mark::hidden; ++note)
        box.height -= note_height;
    return box;
}

// The roots become the children of one more node, which is taken away afterwards.
TreeLayout lay_out_from_roots(const Forest& forest) {
    std::vector<TreeBox> boxes(1);
    for (const Forest::Node& node : forest.nodes)
        boxes.push_back({size_of(node), node.parent ? *node.parent + 1 : 0});
    TreeLayout layout = lay_out_tree(boxes, node_gap);
    layout.boxes.erase(layout.boxes.begin());
    for (Rect& box : layout.boxes) box.y -= node_gap.y;
    layout.size.y = std::max(layout.size.y - node_gap.y, 0.0F);
    return layout;
}

// Each subtree gets a stretch of the bottom line to itself, and each node stands one level above its highest
// child. So a piece of the tree looks the same before and after it has got its parent.
TreeLayout lay_out_from_leaves(const Forest& forest) {
    const std::size_t count = forest.nodes.size();
    std::vector<float> children_widths(count);
    std::vector<float> widths(count);
    std::vector<int> levels(count);
    float level_height = 0;
    for (std::size_t node = count; node-- > 0;) {
        const Point size = size_of(forest.nodes[node]);
        widths[node] = std::max(children_widths[node], size.x + node_gap.x);
        level_height = std::max(level_height, size.y + node_gap.y);
        if (const auto parent = forest.nodes[node].parent) {
            children_widths[*parent] += widths[node];
            levels[*parent] = std::max(levels[*parent], levels[node] + 1);
        }
    }
    const int top_level = count == 0 ? 0 : *std::max_element(levels.begin(), levels.end());

    TreeLayout layout{.size = {0, static_cast<float>(top_level + 1) * level_height - node_gap.y}};
    std::vector<float> next_child_at(count);
    for (std::size_t node = 0; node < count; ++node) {
        const auto parent = forest.nodes[node].parent;
        float& left = parent ? next_child_at[*parent] : layout.size.x;
        // Two trees side by side must not read as one word.
        if (!parent && node > 0 && levels[node] > 0) left += 2 * node_gap.x;
        const Point size = size_of(forest.nodes[node]);
        layout.boxes.push_back({left + (widths[node] - size.x) / 2,
                                static_cast<float>(top_level - levels[node]) * level_height, size.x, size.y});
        next_child_at[node] = left + (widths[node] - children_widths[node]) / 2;
        left += widths[node];
    }
    return layout;
}

// It slants only down to the next level and then falls straight, so it never crosses a neighbour's subtree.
Line branch(Point start, Rect parent, Rect child) {
    const Point bend{child.centre().x, std::min(parent.bottom() + node_gap.y, child.y)};
    Line line{{start, bend}, Ink::faint};
    if (child.y > bend.y + 1) line.points.push_back({bend.x, child.y});
    return line;
}

}  // namespace

bool has_branch(const Forest& forest, std::size_t node) {
    const Forest::Node& child = forest.nodes[node];
    if (!child.parent || forest.nodes[*child.parent].label.mark == Mark::hidden) return false;
    return child.label.mark != Mark::hidden &&
           !(forest.has_leaves_in_line && child.label.mark == Mark::faint);
}

FigurePicture draw(const Forest& forest, const PictureWishes& wishes) {
    if (forest.shape == Forest::Shape::proof) return draw_proofs(forest, wishes);
    if (forest.shape == Forest::Shape::attributed) return draw_attributed(forest, wishes);
    TreeLayout layout = forest.has_leaves_in_line ? lay_out_from_leaves(forest) : lay_out_from_roots(forest);
    for (Rect& box : layout.boxes) box = box.moved({forest_margin, forest_margin});
    Sheet sheet(wishes);
    for (std::size_t number = 0; number < forest.nodes.size(); ++number) {
        const Forest::Node& node = forest.nodes[number];
        if (node.label.mark == Mark::hidden) continue;
        const Rect box = layout.boxes[number];
        if (has_branch(forest, number)) {
            const Rect parent = layout.boxes[*node.parent];
            const Point start{parent.centre().x, shown_part(forest.nodes[*node.parent], parent).bottom()};
            sheet.add(branch(start, parent, box));
        }
        // An operator such as `|` or `·` would look like a piece of a branch, so it gets a ring.
        if (!forest.has_leaves_in_line && column_count(node.label.text) == 1) {
            const Rect ring{box.centre().x - phrase_height / 2, box.y, phrase_height, phrase_height};
            sheet.frame(ring, node.label, phrase_height / 2);
            sheet.add(Text{ring.centre(), node.label.text, sheet.look_of(node.label).text, Lettering::plain,
                           Align::centre});
        } else {
            sheet.write({box.centre().x - text_width(node.label.text) / 2, box.y + phrase_height / 2},
                        node.label);
        }
        Point at{box.centre().x, box.y + phrase_height + note_height / 2};
        for (const Phrase& note : node.notes) {
            sheet.write(at - Point{text_width(note.text, Lettering::small) / 2, 0}, note, Lettering::small,
                        Ink::faint);
            at.y += note_height;
        }
    }
    return sheet.finish(layout.size + Point{2 * forest_margin, 2 * forest_margin});
}

}  // namespace rcma::lab
