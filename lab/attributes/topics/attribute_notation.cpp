#include "lab/attributes/topics/attribute_notation.hpp"

#include <fmt/core.h>

#include "lab/grammar/notation.hpp"
#include "lab/steps/wording.hpp"
#include "text/unicode.hpp"

namespace rcma::lab {
namespace {

std::string folded_equation(const AttributeSystem& system, const AttributeEquation& equation,
                            std::size_t columns) {
    const std::string_view text = system.file.text();
    return abbreviate(text.substr(equation.span.begin, equation.span.end - equation.span.begin), columns);
}

int occurrence_number(AttributeOccurrence occurrence) {
    return occurrence.position * max_attributes_of_symbol + occurrence.attribute;
}

}  // namespace

std::string attribute_text(const AttributeSystem& system, OwnedAttribute owned) {
    return symbol_text(system.grammar(), owned.symbol) + "." + system.attribute(owned).name;
}

std::string occurrence_text(const AttributeSystem& system, RuleIndex rule, AttributeOccurrence occurrence) {
    return fmt::format("{}[{}]", system.attribute_at(rule, occurrence).name, occurrence.position);
}

std::string dependency_text(const AttributeSystem& system, const RuleDependency& edge) {
    return fmt::format("({}, {})", occurrence_text(system, edge.rule, edge.dependency.from),
                       occurrence_text(system, edge.rule, edge.dependency.to));
}

std::string attribute_pair_text(const AttributeSystem& system, Symbol symbol, AttributePair pair) {
    const std::vector<SymbolAttribute>& attributes = system.attributes[symbol];
    return fmt::format("({}, {})", attributes[pair.first].name, attributes[pair.second].name);
}

std::string dependency_path_text(const AttributeSystem& system, RuleIndex rule,
                                 const LocalDependencies& edges) {
    std::vector<std::string> names{occurrence_text(system, rule, edges.front().from)};
    for (const LocalDependency& edge : edges) names.push_back(occurrence_text(system, rule, edge.to));
    return chain_text(std::move(names));
}

std::string equation_text(const AttributeSystem& system, const AttributeEquation& equation) {
    constexpr std::size_t most_columns = 64;
    return folded_equation(system, equation, most_columns);
}

std::string offence_text(const AttributeSystem& system, const RuleDependency& edge) {
    const auto [from, to] = edge.dependency;
    const char* flaw = from.position == 0             ? "is synthesised for the left side"
                       : from.position == to.position ? "belongs to the same symbol"
                                                      : "stands to its right";
    return fmt::format("{} needs {}, which {}", occurrence_text(system, edge.rule, to),
                       occurrence_text(system, edge.rule, from), flaw);
}

std::string attributed_node_text(const AttributedTree& tree, std::size_t node) {
    constexpr std::size_t most_columns = 40;
    const ParseTree::Node& its = tree.parse.nodes[node];
    const std::string symbol = symbol_text(tree.system->grammar(), its.symbol);
    if (tree.nodes[node].number > 0) return fmt::format("{}:{}", tree.nodes[node].number, symbol);
    return its.rule ? symbol : terminal_text(abbreviate(tree.token_of(node).text, most_columns));
}

std::string instance_text(const AttributedTree& tree, InstanceIndex instance) {
    return fmt::format("{}({})", tree.attribute_of(instance).name,
                       tree.nodes[tree.instances[instance].node].number);
}

std::string chain_text(std::vector<std::string> names) {
    constexpr std::ptrdiff_t at_each_end = 6;
    if (names.size() > 2 * at_each_end + 1)
        *names.erase(names.begin() + at_each_end, names.end() - at_each_end - 1) = "…";
    return joined(names, " → ");
}

Meaning occurrence_meaning(const AttributeSystem& system, RuleIndex rule, AttributeOccurrence occurrence) {
    const AttributeEquation* equation = system.equation_for(rule, occurrence);
    return {{Subject::Kind::attribute, rule, occurrence.position, occurrence.attribute},
            {attribute_meaning({system.symbol_at(rule, occurrence.position), occurrence.attribute}).subject},
            equation != nullptr ? equation->span : Span()};
}

Meaning dependency_meaning(const AttributeSystem& system, const RuleDependency& edge) {
    const auto [from, to] = edge.dependency;
    const Meaning target = occurrence_meaning(system, edge.rule, to);
    return {{Subject::Kind::transition, edge.rule, occurrence_number(from), occurrence_number(to)},
            {{Subject::Kind::attribute, edge.rule, from.position, from.attribute}, target.subject},
            target.span};
}

Meaning attribute_pair_meaning(Symbol symbol, AttributePair pair) {
    return {{Subject::Kind::entry, symbol, pair.first, pair.second}};
}

Meaning attribute_meaning(OwnedAttribute owned) {
    return {{Subject::Kind::symbol, owned.symbol, owned.attribute + 1}};
}

// A long equation is cut into phrases at its spaces, so that a narrow place can wrap it.
Figure equations_figure(const AttributeSystem& system, RuleIndex rule, const AttributeEquation* marked,
                        Mark mark, Figure::Place place) {
    constexpr std::size_t most_columns = 300;
    constexpr std::size_t bytes_in_phrase = 28;
    Listing listing{{{rule == start_rule ? Phrase{"At the root"} : rule_phrase(system.grammar(), rule)}}};
    for (const AttributeEquation& equation : system.equations[rule]) {
        const std::string text = folded_equation(system, equation, most_columns);
        const Meaning meaning = occurrence_meaning(system, rule, equation.target);
        Phrases& line = listing.lines.emplace_back(Phrases{{"  "}});
        for (std::size_t begin = 0, end = 0; begin < text.size(); begin = end) {
            end = std::min(text.find(' ', begin + bytes_in_phrase), text.size() - 1) + 1;
            line.push_back(
                {text.substr(begin, end - begin), meaning, &equation == marked ? mark : Mark::none});
        }
    }
    return {"equations", "Equations", "", place, std::move(listing), true};
}

}  // namespace rcma::lab
