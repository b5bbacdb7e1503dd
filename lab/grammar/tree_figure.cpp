// A derivation tree as it stands at one step of a parser.
#include <fmt/core.h>

#include <algorithm>

#include "lab/grammar/notation.hpp"
#include "lab/grammar/parse_figures.hpp"
#include "lab/steps/wording.hpp"

namespace rcma::lab {
namespace {

// Each node may bring an ε with it.
constexpr std::size_t nodes_in_page = max_shown_nodes / 2;

// The nodes of a large tree are shown in pages, in the order in which the parser makes them.
std::vector<bool> page_of_nodes(const ParseTree& tree, std::vector<std::size_t> nodes,
                                const Viewpoint& viewpoint) {
    std::vector<bool> is_shown(tree.nodes.size(), viewpoint.is_whole || nodes.size() <= nodes_in_page);
    if (nodes.empty() || is_shown.front()) return is_shown;

    const auto is_made = [&](std::size_t node) { return tree.nodes[node].step <= viewpoint.step; };
    const auto is_earlier = [&](std::size_t one, std::size_t other) {
        return std::pair(tree.nodes[one].step, one) < std::pair(tree.nodes[other].step, other);
    };
    // The pages overlap by half, so that the newest nodes always have older ones to hang on to.
    constexpr std::size_t stride = nodes_in_page / 2;
    const std::size_t made = std::count_if(nodes.begin(), nodes.end(), is_made);
    const std::size_t begin =
        std::min((std::max(made, stride) - stride) / stride * stride, nodes.size() - nodes_in_page);
    std::size_t* const page = nodes.data() + begin;
    std::nth_element(nodes.data(), page, nodes.data() + nodes.size(), is_earlier);
    std::nth_element(page, page + nodes_in_page, nodes.data() + nodes.size(), is_earlier);
    for (std::size_t index = 0; index < nodes_in_page; ++index) is_shown[page[index]] = true;
    return is_shown;
}

Mark mark_of_made(std::size_t made_in, std::size_t step) {
    if (made_in > step) return Mark::hidden;
    return made_in == step ? Mark::current : Mark::none;
}

}  // namespace

Figure tree_figure(const Grammar& grammar, const ParseTree& tree, const Viewpoint& viewpoint,
                   Figure::Place place) {
    const std::vector<std::size_t> nodes = preorder(tree, DerivationOrder::leftmost);
    const std::vector<bool> is_shown = page_of_nodes(tree, nodes, viewpoint);
    std::vector<std::optional<std::size_t>> parent_in_figure(tree.nodes.size());
    Forest forest{.has_leaves_in_line = true};
    for (const std::size_t index : nodes) {
        if (!is_shown[index]) continue;
        const ParseTree::Node& node = tree.nodes[index];
        Phrase label{symbol_text(grammar, node.symbol), node_meaning(grammar, tree, index),
                     mark_of_made(node.step, viewpoint.step)};
        if (label.mark == Mark::hidden && node.position) label.mark = Mark::faint;
        const std::size_t own_place = forest.nodes.size();
        forest.nodes.push_back({.label = std::move(label), .parent = parent_in_figure[index]});
        for (const std::size_t child : node.children) parent_in_figure[child] = own_place;
        if (node.rule && node.children.empty()) {
            const Mark mark = mark_of_made(std::max(node.step, node.expansion_step), viewpoint.step);
            forest.nodes.push_back(
                {.label = {"ε", node_meaning(grammar, tree, index), mark}, .parent = own_place});
        }
    }
    const bool is_cut = !viewpoint.is_whole && nodes.size() > nodes_in_page;
    const std::string note =
        is_cut ? fmt::format("{} of {} nodes", nodes_in_page, number_text(nodes.size())) : "";
    return {"tree", "Tree", note, place, std::move(forest)};
}

}  // namespace rcma::lab
