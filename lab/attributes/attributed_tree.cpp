#include "lab/attributes/attributed_tree.hpp"

#include <numeric>

#include "lab/attributes/lexemes.hpp"
#include "lab/bottom_up/lr_parse.hpp"
#include "lab/bottom_up/lr_tables.hpp"

namespace rcma::lab {
namespace {

constexpr std::size_t max_attribute_instances = 400'000;

std::optional<ParseTree> tree_by_precedences(const SharedGrammar& analysed, const Word& word) {
    if (!analysed->grammar.has_precedences() || error_terminal(analysed->grammar)) return std::nullopt;
    const LazyLrTable table = lr_tables(analysed).lalr1;
    if (!*table || (**table)->unsettled_count() > 0) return std::nullopt;
    Result<LrParse, Refusal> parse = parse_bottom_up(***table, word, false);
    if (!parse || !parse->is_accepted()) return std::nullopt;
    return std::move(parse->tree);
}

// The parsers work without the useless rules, and so count the rules differently.
void add_nodes_in_preorder(AttributedTree& tree, const ParseTree& parsed) {
    const AnalysedGrammar& analysed = *tree.system->analysed;
    const std::vector<std::size_t> order = preorder(parsed, DerivationOrder::leftmost);
    std::vector<std::size_t> place_of(parsed.nodes.size());
    for (std::size_t place = 0; place < order.size(); ++place) place_of[order[place]] = place;
    tree.parse.roots = {0};
    tree.nodes.resize(order.size());
    for (const std::size_t index : order) {
        ParseTree::Node& node = tree.parse.nodes.emplace_back(parsed.nodes[index]);
        if (node.rule)
            node.rule = analysed.whole.rules_of(node.symbol)[analysed.grammar.rule(*node.rule).number];
        for (std::size_t& child : node.children) {
            child = place_of[child];
            tree.nodes[child].parent = place_of[index];
        }
    }
}

std::optional<Refusal> add_instances(AttributedTree& tree) {
    std::size_t numbered = 0;
    for (std::size_t node = 0; node < tree.nodes.size(); ++node) {
        const auto count = static_cast<int>(tree.attributes_of(node).size());
        tree.nodes[node].first_instance = tree.instances.size();
        tree.nodes[node].number = count > 0 ? ++numbered : 0;
        for (int attribute = 0; attribute < count; ++attribute) tree.instances.push_back({node, attribute});
        if (tree.instances.size() > max_attribute_instances)
            return past_limit("the attributed tree", max_attribute_instances, "attributes");
    }
    return std::nullopt;
}

std::optional<Refusal> add_equations_of_instances(AttributedTree& tree) {
    for (const AttributeEquation& equation : tree.system->equations[start_rule])
        tree.instances[equation.target.attribute].equation = &equation;
    std::size_t inputs = 0;
    for (std::size_t node = 0; node < tree.nodes.size(); ++node) {
        const std::optional<RuleIndex> rule = tree.parse.nodes[node].rule;
        if (!rule) continue;
        for (const AttributeEquation& equation : tree.system->equations[*rule]) {
            AttributedTree::Instance& instance = tree.instances[tree.instance_at(node, equation.target)];
            RCMA_ASSERT(instance.equation == nullptr, "a well-formed system defines each attribute once");
            instance = {instance.node, instance.attribute, &equation, *rule, node};
            inputs += equation.inputs.size();
        }
        if (inputs > max_attribute_work)
            return past_limit("the attributed tree", max_attribute_work, "arguments");
    }
    return std::nullopt;
}

}  // namespace

std::vector<InstanceIndex> AttributedTree::instances_of(std::size_t node) const {
    std::vector<InstanceIndex> all(attributes_of(node).size());
    std::iota(all.begin(), all.end(), nodes[node].first_instance);
    return all;
}

std::vector<InstanceIndex> AttributedTree::arguments_of(InstanceIndex instance) const {
    const Instance& its = instances[instance];
    std::vector<InstanceIndex> arguments;
    if (its.equation == nullptr) return arguments;
    for (const AttributeOccurrence argument : its.equation->arguments)
        arguments.push_back(instance_at(its.owner, argument));
    return arguments;
}

Result<AttributedParse, Refusal> parse_for_attributes(const SharedAttributeSystem& system,
                                                      std::string_view word) {
    AttributedTree tree{system, read_word_with_lexemes(*system, word)};
    std::vector<Symbol> terminals(tree.word.length());
    for (std::size_t position = 0; position < terminals.size(); ++position)
        terminals[position] = tree.word[position];
    Result<EarleyParse, Refusal> earley = parse_by_earley(*system->analysed, terminals);
    if (!earley) return earley.problem();
    const std::optional<ParseForest::Index> root = earley->root;
    if (!root) return AttributedParse{std::move(tree.word), std::move(*earley)};

    tree.tree_count = count_trees(earley->forest, *root);
    std::optional<ParseTree> chosen =
        tree.tree_count.count > 1 ? tree_by_precedences(system->analysed, tree.word) : std::nullopt;
    tree.follows_precedences = chosen.has_value();
    const Result<ParseTree, Refusal> parsed =
        chosen ? std::move(*chosen)
               : tree_of(system->analysed->grammar, earley->forest, *root, WhichTree::first);
    if (!parsed) return parsed.problem();
    add_nodes_in_preorder(tree, *parsed);
    if (const std::optional<Refusal> refusal = add_instances(tree)) return *refusal;
    if (const std::optional<Refusal> refusal = add_equations_of_instances(tree)) return *refusal;
    return AttributedParse{.tree = std::make_shared<const AttributedTree>(std::move(tree))};
}

}  // namespace rcma::lab
