// Graphviz's language, for automata and trees of any size.

#include <fmt/core.h>

#include <algorithm>

#include "lab/output/writers.hpp"
#include "lab/pictures/sheet.hpp"
#include "text/dot.hpp"

namespace rcma::lab {
namespace {

// What is hidden stays in the graph, so that the states have the same places at every step.
std::string style_of(const Phrase& phrase, const std::string& usual_style) {
    if (phrase.mark == Mark::hidden) return "style=invis";
    const Look look = look_of(phrase.mark);
    const auto colour = [](Ink ink, Ink plain) {
        return rgb_of(ink == Ink::none ? plain : ink, Theme::light);
    };
    return fmt::format(R"(style="{}", color="#{:06x}", fillcolor="#{:06x}")", usual_style,
                       colour(look.edge, Ink::text), colour(look.fill, Ink::paper));
}

std::string label_of(const Phrase& name, const std::vector<Phrase>& lines) {
    if (lines.empty()) return dot_string(name.text);
    std::string text = name.text + "\n";
    for (const Phrase& line : lines) text += (line.mark == Mark::hidden ? "" : line.text) + "\n";
    return dot_string(text);
}

std::string statements_of(const StateGraph& graph) {
    const bool is_round = graph.shape == StateGraph::Shape::round;
    std::string dot = fmt::format("    rankdir={};\n", is_round ? "LR" : "TB");
    for (std::size_t number = 0; number < graph.states.size(); ++number) {
        const StateGraph::State& state = graph.states[number];
        const char* shape = !is_round || !state.lines.empty() ? "box" : "ellipse";
        dot += fmt::format("    s{} [label={}, shape={}, width=0.5, peripheries={}, {}];\n", number,
                           label_of(state.name, state.lines), shape, state.is_final ? 2 : 1,
                           style_of(state.name, "rounded,filled"));
        if (state.is_start && state.name.mark != Mark::hidden)
            dot += fmt::format("    start{0} [shape=point, style=invis];\n    start{0} -> s{0};\n", number);
    }
    for (const StateGraph::Edge& edge : graph.edges) {
        dot += fmt::format("    s{} -> s{} [label={}, {}];\n", edge.from, edge.to,
                           dot_string(edge.label.text), style_of(edge.label, "solid"));
    }
    return dot;
}

// Each note becomes a node of its own, in a cluster with its label, so that the arrows can end at it.
std::string attributed_statements(const Forest& forest) {
    std::string dot = "    node [shape=box, height=0.3];\n";
    for (std::size_t number = 0; number < forest.nodes.size(); ++number) {
        const Forest::Node& node = forest.nodes[number];
        dot += fmt::format(
            "    subgraph cluster{0} {{\n        color=lightgrey;\n        n{0} [label={1}, shape=plain];\n",
            number, dot_string(node.label.text));
        for (std::size_t note = 0; note < node.notes.size(); ++note) {
            dot += fmt::format("        n{}_{} [label={}, {}];\n", number, note,
                               dot_string(node.notes[note].text), style_of(node.notes[note], "filled"));
        }
        dot += "    }\n";
        if (!node.parent) continue;
        dot += fmt::format("    n{} -> n{} [dir=none, color=lightgrey, penwidth=2];\n", *node.parent, number);
        // An edge that is not drawn keeps each note on the level of its label.
        for (std::size_t note = 0; note < node.notes.size(); ++note)
            dot += fmt::format("    n{} -> n{}_{} [style=invis];\n", *node.parent, number, note);
    }
    for (const Forest::Arrow& arrow : forest.arrows) {
        dot += fmt::format("    n{}_{} -> n{}_{} [constraint=false, {}];\n", arrow.from.node, arrow.from.note,
                           arrow.to.node, arrow.to.note, style_of(arrow.look, "solid"));
    }
    return dot;
}

std::string statements_of(const Forest& forest) {
    if (forest.shape == Forest::Shape::attributed) return attributed_statements(forest);
    std::string dot = "    ordering=out;\n    node [shape=plain, margin=0.04];\n    edge [dir=none];\n";
    for (std::size_t number = 0; number < forest.nodes.size(); ++number) {
        const Forest::Node& node = forest.nodes[number];
        dot += fmt::format("    n{} [label={}, {}];\n", number, label_of(node.label, node.notes),
                           style_of(node.label, "filled"));
        if (!node.parent) continue;
        dot += fmt::format("    n{} -> n{}{};\n", *node.parent, number,
                           has_branch(forest, number) ? "" : " [style=invis]");
    }
    return dot;
}

}  // namespace

Output dot_output(const Construction& construction, const OutputRequest& request) {
    std::vector<Figure> figures =
        asked_figures(construction, request, {.step = request.step, .is_whole = true});
    // A file has one graph, which is the main one if there is a choice.
    std::stable_partition(figures.begin(), figures.end(),
                          [](const Figure& figure) { return figure.place == Figure::Place::main; });
    for (const Figure& figure : figures) {
        const auto* graph = std::get_if<StateGraph>(&figure.content);
        const auto* forest = std::get_if<Forest>(&figure.content);
        if (graph == nullptr && forest == nullptr) continue;
        return fmt::format(
            "digraph {} {{\n    node [fontname=monospace];\n    edge [fontname=monospace];\n{}}}\n",
            dot_string(figure.name), graph != nullptr ? statements_of(*graph) : statements_of(*forest));
    }
    return Refusal{Refusal::Cause::unsuited, "DOT is for automata and trees, and this has none",
                   "tables can be had as text, LaTeX or SVG"};
}

}  // namespace rcma::lab
