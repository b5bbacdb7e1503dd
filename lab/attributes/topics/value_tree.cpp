#include "lab/attributes/topics/value_tree.hpp"

#include <fmt/core.h>

#include <set>

#include "lab/attributes/topics/attribute_notation.hpp"
#include "lab/grammar/parse_figures.hpp"
#include "lab/steps/wording.hpp"
#include "text/unicode.hpp"

namespace rcma::lab {
namespace {

// A node with its attributes takes several times the room of a plain one.
constexpr std::size_t max_shown_value_nodes = max_shown_nodes / 4;

// Gives the nodes that are nearest to the focus, in preorder.
std::set<std::size_t> nodes_around_focus(const AttributedTree& tree, const ValueTreeView& view) {
    std::set<std::size_t> shown{view.focus};
    std::vector<std::size_t> queue{view.focus};
    for (std::size_t head = 0; head < queue.size() && (view.is_whole || shown.size() < max_shown_value_nodes);
         ++head) {
        std::vector<std::size_t> neighbours = tree.parse.nodes[queue[head]].children;
        neighbours.push_back(tree.nodes[queue[head]].parent.value_or(view.focus));
        for (const std::size_t node : neighbours) {
            if (shown.insert(node).second) queue.push_back(node);
        }
    }
    return shown;
}

std::string which_tree_note(const AttributedTree& tree) {
    const TreeCount count = tree.tree_count;
    if (count.count == 1) return "";
    const std::string how_many =
        count.is_infinite ? "infinitely many"
                          : (count.count == max_counted_trees ? "at least " : "") + number_text(count.count);
    return fmt::format("{} of the word's {} trees",
                       tree.follows_precedences ? "the precedences' choice" : "the first", how_many);
}

class ValueTreeMaker {
public:
    ValueTreeMaker(const AttributeEvaluation& evaluation, const ValueTreeView& view)
        : evaluation_(evaluation), tree_(*evaluation.tree), view_(view) {}

    Figure make() {
        const std::set<std::size_t> shown = nodes_around_focus(tree_, view_);
        for (const std::size_t node : shown) add_node(node);
        for (const std::size_t node : shown) {
            for (const InstanceIndex instance : tree_.instances_of(node)) add_arrows_to(instance);
        }
        const std::string note =
            shown.size() == tree_.nodes.size()
                ? which_tree_note(tree_)
                : fmt::format("{} of {} nodes", shown.size(), number_text(tree_.nodes.size()));
        return {"tree", "Tree", note, Figure::Place::main, std::move(forest_)};
    }

private:
    void add_node(std::size_t node) {
        const Meaning meaning = node_meaning(tree_.system->grammar(), tree_.parse, node);
        Forest::Node added{.label = {attributed_node_text(tree_, node), meaning}};
        if (const std::optional<std::size_t> parent = tree_.nodes[node].parent;
            parent && places_.contains(*parent))
            added.parent = places_.at(*parent);
        for (const InstanceIndex instance : tree_.instances_of(node))
            added.notes.push_back(note_of(instance));
        places_[node] = forest_.nodes.size();
        forest_.nodes.push_back(std::move(added));
        if (tree_.parse.nodes[node].rule && tree_.parse.nodes[node].children.empty())
            forest_.nodes.push_back({.label = {"ε", meaning}, .parent = places_[node]});
    }

    // Spaces keep the room of a value that is still to come.
    Phrase note_of(InstanceIndex instance) const {
        const AttributeValue* value = evaluation_.value_of(instance);
        const bool is_known = evaluation_.value_of(instance, view_.steps) != nullptr;
        std::string text = value == nullptr             ? "?"
                           : view_.is_whole && is_known ? value->text()
                                                        : value->short_text();
        if (!is_known) text = "?" + std::string(view_.is_whole ? 0 : column_count(text) - 1, ' ');
        const auto marked = view_.marks.find(instance);
        return {tree_.attribute_of(instance).name + " = " + text, instance_meaning(tree_, instance),
                marked != view_.marks.end() ? marked->second
                : is_known                  ? Mark::none
                                            : Mark::faint};
    }

    std::optional<Forest::Place> place_of(InstanceIndex instance) const {
        const auto found = places_.find(tree_.instances[instance].node);
        if (found == places_.end()) return std::nullopt;
        return Forest::Place{found->second, static_cast<std::size_t>(tree_.instances[instance].attribute)};
    }

    void add_arrows_to(InstanceIndex instance) {
        const Mark plain = evaluation_.value_of(instance, view_.steps) != nullptr ? Mark::none : Mark::hidden;
        const std::optional<Forest::Place> to = place_of(instance);
        for (const InstanceIndex argument : tree_.arguments_of(instance)) {
            const std::optional<Forest::Place> from = place_of(argument);
            if (!from || !to) continue;
            const auto marked = view_.arrow_marks.find({argument, instance});
            Meaning meaning{.related = {instance_meaning(tree_, argument).subject,
                                        instance_meaning(tree_, instance).subject}};
            forest_.arrows.push_back(
                {*from,
                 *to,
                 {"", std::move(meaning), marked != view_.arrow_marks.end() ? marked->second : plain}});
        }
    }

    const AttributeEvaluation& evaluation_;
    const AttributedTree& tree_;
    const ValueTreeView& view_;
    Forest forest_{.shape = Forest::Shape::attributed};
    std::map<std::size_t, std::size_t> places_;  // Each node that is shown has its place in the forest.
};

}  // namespace

// The rules have the numbers from 0 on, so the tree takes the one before them.
Meaning instance_meaning(const AttributedTree& tree, InstanceIndex instance) {
    const AttributedTree::Instance& its = tree.instances[instance];
    Meaning meaning{{Subject::Kind::attribute, start_rule - 1, static_cast<int>(its.node), its.attribute}};
    if (its.equation == nullptr) return meaning;
    meaning.related = {occurrence_meaning(*tree.system, its.rule, its.equation->target).subject};
    meaning.span = its.equation->span;
    return meaning;
}

Figure value_tree_figure(const AttributeEvaluation& evaluation, const ValueTreeView& view) {
    return ValueTreeMaker(evaluation, view).make();
}

}  // namespace rcma::lab
