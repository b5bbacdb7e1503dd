#include "tests/lab/attribute_support.hpp"

#include <fmt/core.h>

#include <algorithm>
#include <filesystem>
#include <sstream>

#include "lab/steps/wording.hpp"
#include "text/files.hpp"

namespace rcma::lab::test {
namespace {

// Each has four letters, as a[1] does.
std::vector<std::string> occurrences_in_formula(const std::string& formula) {
    std::vector<std::string> found;
    for (std::size_t at = formula.find('['); at != std::string::npos; at = formula.find('[', at + 1))
        found.push_back(formula.substr(at - 1, 4));
    return found;
}

}  // namespace

Study attribute_example(const std::string& number) {
    std::string text;
    for (const auto& entry : std::filesystem::directory_iterator(RCMA_ROOT "/lab/examples")) {
        if (entry.path().filename().string().starts_with(number)) text = *read_file(entry.path().string());
    }
    Study study(FileKind::attributes, SourceFile("example.attributes", text));
    REQUIRE(study.diagnostics().empty());
    return study;
}

std::string attribute_facts_text(const Fact& facts) {
    const Fact::Value& value = facts.value();
    std::vector<std::string> parts;
    if (const auto* truth = std::get_if<bool>(&value)) return *truth ? "true" : "false";
    if (const auto* number = std::get_if<std::int64_t>(&value)) return std::to_string(*number);
    if (const auto* text = std::get_if<std::string>(&value)) return *text;
    if (const auto* list = std::get_if<Fact::List>(&value)) {
        for (const Fact& each : *list) parts.push_back(attribute_facts_text(each));
        return "[" + joined(parts, ",") + "]";
    }
    if (const auto* record = std::get_if<Fact::Record>(&value)) {
        for (const Fact::Member& each : *record)
            parts.push_back(each.name + ":" + attribute_facts_text(each.fact));
        return "{" + joined(parts, ",") + "}";
    }
    return "null";
}

// This is Warshall's algorithm.
PlainEdges closure_of_edges(PlainEdges edges) {
    std::set<std::string> nodes;
    for (const auto& [from, to] : edges) nodes.insert(to);
    for (const std::string& middle : nodes) {
        std::vector<std::string> before;
        std::vector<std::string> behind;
        for (const auto& [from, to] : edges) {
            if (to == middle) before.push_back(from);
            if (from == middle) behind.push_back(to);
        }
        for (const std::string& from : before) {
            for (const std::string& to : behind) edges.emplace(from, to);
        }
    }
    return edges;
}

// Edges that start where none ends are taken away, until only cycles and what hangs on them are left.
bool edges_have_cycle(const PlainEdges& edges) {
    PlainEdges left = edges;
    std::set<std::string> ends;
    do {
        ends.clear();
        for (const auto& [from, to] : left) ends.insert(to);
    } while (std::erase_if(left, [&](const auto& edge) { return !ends.contains(edge.first); }) > 0);
    return !left.empty();
}

std::string PlainAttributeRule::text() const {
    std::string text = symbols.substr(0, 1) + " →";
    for (const char symbol : symbols.substr(1)) text += {' ', symbol};
    return symbols.size() == 1 ? text + " ε" : text;
}

PlainEdges PlainAttributeRule::dependencies() const {
    PlainEdges edges;
    for (const auto& [target, formula] : equations) {
        for (const std::string& source : occurrences_in_formula(formula)) edges.emplace(source, target);
    }
    return edges;
}

PlainAttributeGrammar::PlainAttributeGrammar(const std::string& text) {
    std::istringstream lines(text);
    for (std::string line; std::getline(lines, line);) {
        if (line.starts_with(' ')) {
            rules.back().equations[line.substr(4, 4)] = line.substr(11);
            continue;
        }
        std::erase(line, ' ');
        rules.push_back({line.erase(1, 2)});
    }
    for (bool has_grown = true; has_grown;) {
        has_grown = false;
        for (const PlainAttributeRule& rule : rules) {
            PlainEdges& relation = relations[rule.symbols[0]];
            for (const auto& [from, to] : closure_of_edges(graph_of(rule))) {
                if (from[2] == '0' && to[2] == '0' &&
                    relation.emplace(from.substr(0, 1), to.substr(0, 1)).second)
                    has_grown = true;
            }
        }
    }
}

PlainEdges PlainAttributeGrammar::graph_of(const PlainAttributeRule& rule) const {
    PlainEdges edges = rule.dependencies();
    for (std::size_t position = 1; position < rule.symbols.size(); ++position) {
        if (!relations.contains(rule.symbols[position])) continue;
        for (const auto& [from, to] : relations.at(rule.symbols[position]))
            edges.emplace(fmt::format("{}[{}]", from, position), fmt::format("{}[{}]", to, position));
    }
    return edges;
}

bool PlainAttributeGrammar::is_strongly_acyclic() const {
    return std::none_of(rules.begin(), rules.end(),
                        [&](const PlainAttributeRule& rule) { return edges_have_cycle(graph_of(rule)); });
}

bool PlainAttributeGrammar::is_inherited(char symbol, char attribute) const {
    return std::none_of(rules.begin(), rules.end(), [&](const PlainAttributeRule& rule) {
        return rule.symbols[0] == symbol && rule.equations.contains(attribute + std::string("[0]"));
    });
}

PlainEdges PlainAttributeGrammar::offences_of(const PlainAttributeRule& rule) const {
    PlainEdges edges = rule.dependencies();
    std::erase_if(edges, [&](const auto& edge) {
        const auto& [from, to] = edge;
        return to[2] == '0' || (from[2] == '0' ? is_inherited(rule.symbols[0], from[0]) : from[2] < to[2]);
    });
    return edges;
}

PlainAttributeTree::PlainAttributeTree(const PlainAttributeGrammar& grammar, const Figure& tree) {
    const std::vector<Forest::Node>& nodes = std::get<Forest>(tree.content).nodes;
    std::vector<std::vector<std::string>> labels;
    for (const Forest::Node& node : nodes) {
        labels.push_back({node.label.text});
        if (node.parent && node.label.text != "ε") labels[*node.parent].push_back(node.label.text);
    }
    for (const std::vector<std::string>& family : labels) {
        std::string symbols;
        for (const std::string& label : family) symbols += label.back();
        const auto instance_of = [&](const std::string& occurrence) {
            return fmt::format("{}({})", occurrence[0], std::stoi(family[occurrence[2] - '0']));
        };
        for (const PlainAttributeRule& rule : grammar.rules) {
            if (rule.symbols != symbols) continue;
            for (const auto& [target, written] : rule.equations) {
                std::string formula = written;
                for (const std::string& source : occurrences_in_formula(written)) {
                    formula.replace(formula.find(source), source.size(), instance_of(source));
                    edges_.emplace(instance_of(source), instance_of(target));
                }
                formulas_[instance_of(target)] = formula;
            }
        }
    }
}

// A formula is max(x, y), or goes from left to right.
long long PlainAttributeTree::value_of(const std::string& instance,
                                       std::map<std::string, long long>& known) const {
    if (!formulas_.contains(instance)) return std::stoll(instance);
    if (known.contains(instance)) return known.at(instance);
    std::string formula = formulas_.at(instance);
    if (formula.starts_with("max(")) {
        formula = formula.substr(4, formula.size() - 5);
        formula.insert(formula.find(','), " ");
    }
    std::istringstream words("+ " + formula);
    long long value = 0;
    for (std::string sign, operand; words >> sign >> operand;) {
        const long long next = value_of(operand, known);
        value = sign == "+"   ? value + next
                : sign == "-" ? value - next
                : sign == "*" ? value * next
                              : std::max(value, next);
    }
    return known[instance] = value;
}

std::map<std::string, long long> PlainAttributeTree::values() const {
    std::map<std::string, long long> known;
    for (const auto& [instance, formula] : formulas_) value_of(instance, known);
    return known;
}

std::map<std::string, std::string> shown_attribute_values(const Figure& tree) {
    std::map<std::string, std::string> values;
    for (const Forest::Node& node : std::get<Forest>(tree.content).nodes) {
        for (const Phrase& note : node.notes) {
            const std::size_t sign = note.text.find(" = ");
            values[fmt::format("{}({})", note.text.substr(0, sign), std::stoi(node.label.text))] =
                note.text.substr(sign + 3);
        }
    }
    return values;
}

}  // namespace rcma::lab::test
