#include "lab/attributes/topics/rule_graphs.hpp"

#include <fmt/core.h>

#include <algorithm>

#include "lab/attributes/topics/attribute_notation.hpp"
#include "lab/grammar/notation.hpp"
#include "lab/steps/excerpt.hpp"

namespace rcma::lab {
namespace {

constexpr std::size_t max_shown_rule_graphs = 16;

void add_rule_graph(Forest& forest, const AttributeSystem& system, RuleIndex rule, const RuleArrows& arrows,
                    Mark mark) {
    const Grammar& grammar = system.grammar();
    const std::size_t root = forest.nodes.size();
    for (int position = 0; position <= static_cast<int>(grammar.rule(rule).right.size()); ++position) {
        const Symbol symbol = system.symbol_at(rule, position);
        Forest::Node& node = forest.nodes.emplace_back();
        node.label = {fmt::format("{}:{}", position, symbol_text(grammar, symbol)),
                      rule_meaning(grammar, rule), position == 0 ? mark : Mark::none};
        if (position > 0) node.parent = root;
        for (const SymbolAttribute& attribute : system.attributes[symbol]) {
            const AttributeOccurrence occurrence{position, static_cast<int>(node.notes.size())};
            node.notes.push_back({attribute.name, occurrence_meaning(system, rule, occurrence)});
        }
    }
    if (grammar.rule(rule).right.empty())
        forest.nodes.push_back({.label = {"ε", rule_meaning(grammar, rule)}, .parent = root});

    const auto place_of = [&](AttributeOccurrence occurrence) {
        return Forest::Place{root + occurrence.position, static_cast<std::size_t>(occurrence.attribute)};
    };
    for (const RuleArrow& arrow : arrows) {
        Meaning meaning = dependency_meaning(system, {rule, arrow.dependency});
        if (arrow.origin.known()) meaning.related.push_back(arrow.origin);
        const Forest::Arrow& added =
            forest.arrows.emplace_back(Forest::Arrow{place_of(arrow.dependency.from),
                                                     place_of(arrow.dependency.to),
                                                     {"", std::move(meaning), arrow.mark}});
        if (arrow.mark != Mark::current && arrow.mark != Mark::fault) continue;
        for (const Forest::Place end : {added.from, added.to})
            forest.nodes[end.node].notes[end.note].mark = arrow.mark;
    }
}

}  // namespace

RuleArrows local_arrows(const AttributeSystem& system, RuleIndex rule, Mark mark) {
    RuleArrows arrows;
    for (const LocalDependency& dependency : local_dependencies(system, rule))
        arrows.push_back({dependency, mark});
    return arrows;
}

void mark_arrows(RuleArrows& arrows, const LocalDependencies& edges, Mark mark) {
    for (RuleArrow& arrow : arrows) {
        if (std::find(edges.begin(), edges.end(), arrow.dependency) != edges.end()) arrow.mark = mark;
    }
}

Figure rule_graphs_figure(const AttributeSystem& system,
                          const std::function<RuleArrows(RuleIndex)>& arrows_of,
                          std::optional<RuleIndex> current, const Viewpoint& viewpoint) {
    const std::vector<RuleIndex> rules = system.written_rules();
    Excerpt shown{0, rules.size(), rules.size()};
    if (!viewpoint.is_whole) {
        const std::size_t focus = std::max(current.value_or(start_rule), rules.front()) - rules.front();
        shown.begin = focus / max_shown_rule_graphs * max_shown_rule_graphs;
        shown.end = std::min(shown.begin + max_shown_rule_graphs, rules.size());
    }
    Forest forest{.shape = Forest::Shape::attributed};
    for (std::size_t index = shown.begin; index < shown.end; ++index) {
        const RuleIndex rule = rules[index];
        add_rule_graph(forest, system, rule, arrows_of(rule), rule == current ? Mark::path : Mark::none);
    }
    return {"graphs", "Dependency graphs", shown.note("rules"), Figure::Place::main, std::move(forest), true};
}

Figure plain_rule_graphs(const AttributeSystem& system) {
    const auto arrows_of = [&](RuleIndex rule) { return local_arrows(system, rule); };
    return rule_graphs_figure(system, arrows_of, std::nullopt, {.is_whole = true});
}

}  // namespace rcma::lab
