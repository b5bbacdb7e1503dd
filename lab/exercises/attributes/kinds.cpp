// The exercises on attributes. Each draws systems until one needs every idea of its construction.
#include <algorithm>
#include <set>

#include "lab/attributes/attribution.hpp"
#include "lab/attributes/evaluation.hpp"
#include "lab/attributes/strong_acyclicity.hpp"
#include "lab/attributes/syntax/reader.hpp"
#include "lab/exercises/attributes/system_dice.hpp"
#include "lab/exercises/exercise.hpp"
#include "lab/exercises/grammars/grammar_dice.hpp"
#include "lab/grammar/notation.hpp"

namespace rcma::lab {
namespace {

constexpr int max_attribute_tries = 200;

// This one is taken if none of the tries suits. It is strongly acyclic, but not L-attributed.
constexpr std::string_view spare_attribute_file = R"(S -> A
    i[1] = 1
    j[1] = s[1] + 1
    v[0] = t[1]
A -> a A
    i[2] = 2 * i[0]
    j[2] = j[0] - 1
    s[0] = s[2]
    t[0] = t[2] + i[0]
A -> b
    s[0] = i[0] + 1
    t[0] = j[0]
)";

// An attribute that no equation uses would be computed for nothing.
bool uses_every_attribute(const AttributeSystem& system) {
    std::set<std::pair<Symbol, int>> used{{system.grammar().start(), 0}};
    for (const RuleIndex rule : system.written_rules()) {
        for (const LocalDependency& edge : local_dependencies(system, rule))
            used.emplace(system.symbol_at(rule, edge.from.position), edge.from.attribute);
    }
    return used.size() == system.defined_attributes().size();
}

std::optional<std::string> suitable_attribute_file(
    Dice& dice, const AttributeWish& wish, const std::function<bool(const SharedAttributeSystem&)>& suits) {
    for (int tries = 0; tries < max_attribute_tries; ++tries) {
        std::string text = random_attribute_file(dice, wish);
        Diagnostics diagnostics;
        const SharedAttributeSystem system = read_attribute_system(text, diagnostics);
        RCMA_ASSERT(system != nullptr, "a random system is well formed");
        if (uses_every_attribute(*system) && suits(system)) return text;
    }
    return std::nullopt;
}

Exercise attribute_exercise(const std::optional<std::string>& text, std::string topic) {
    return {"attributes", text.value_or(std::string(spare_attribute_file)), std::move(topic)};
}

template <typename Predicate>
std::size_t count_dependencies(const AttributeSystem& system, const Predicate& holds) {
    std::size_t count = 0;
    for (const RuleIndex rule : system.written_rules()) {
        for (const LocalDependency& edge : local_dependencies(system, rule))
            count += holds(RuleDependency{rule, edge}) ? 1 : 0;
    }
    return count;
}

bool joins_children(const RuleDependency& edge) {
    return edge.dependency.from.position > 0 && edge.dependency.to.position > 0;
}

// Arrows go up, down and sideways.
Exercise dependencies_exercise(Dice& dice, ExerciseSize size) {
    const AttributeWish wish{.nonterminals = by_size(size, 1, 1, 2),
                             .inherited = by_size(size, 1, 2, 2),
                             .synthesised = 2,
                             .backward_percent = 25,
                             .constant_percent = 15};
    const auto suits = [](const SharedAttributeSystem& system) {
        const auto goes_down = [](const RuleDependency& edge) {
            return edge.dependency.from.position == 0 && edge.dependency.to.position > 0;
        };
        return count_dependencies(*system, joins_children) > 0 && count_dependencies(*system, goes_down) > 0;
    };
    return attribute_exercise(suitable_attribute_file(dice, wish, suits), "dependencies");
}

// Some pair is found only through the relation of a child, in a recursive rule. Not every pair is there, and
// some child's result flows back into a child, so that the verdict takes a look.
Exercise acyclicity_exercise(Dice& dice, ExerciseSize size) {
    const bool is_acyclic = dice.one_in(2);
    const AttributeWish wish{.nonterminals = by_size(size, 1, 1, 2),
                             .inherited = 2,
                             .synthesised = 2,
                             .leaf_rules = by_size(size, 1, 2, 1),
                             .backward_percent = is_acyclic ? 12 : 20,
                             .constant_percent = 40};
    const auto suits = [&](const SharedAttributeSystem& system) {
        const Result<StrongAcyclicity, Refusal> test = test_strong_acyclicity(*system);
        if (!test || test->holds() != is_acyclic || classify_attribution(*system).is_l_attributed())
            return false;
        const auto is_full = [](const auto& relation) { return relation.size() == 4; };
        const auto needs_fixpoint = [](const StrongAcyclicity::Visit& visit) {
            return visit.grown.has_value();
        };
        return std::none_of(test->relations.begin(), test->relations.end(), is_full) &&
               std::any_of(test->visits.begin(), test->visits.end(), needs_fixpoint) &&
               (is_acyclic || !test->cycles.front().is_local);
    };
    return attribute_exercise(suitable_attribute_file(dice, wish, suits), "acyclicity");
}

// An offence hides among dependencies between children that are in order. Now and then there is no inherited
// attribute at all.
Exercise attribution_exercise(Dice& dice, ExerciseSize size) {
    const bool is_s_attributed = dice.one_in(8);
    const std::size_t offences = is_s_attributed || dice.one_in(3) ? 0 : 1;
    const AttributeWish wish{.nonterminals = by_size(size, 1, 2, 2),
                             .inherited = is_s_attributed ? 0 : by_size(size, 1, 1, 2),
                             .synthesised = is_s_attributed ? 2 : by_size(size, 2, 1, 2),
                             .backward_percent = offences == 0 ? 0 : 15,
                             .constant_percent = 10};
    const auto suits = [&](const SharedAttributeSystem& system) {
        const auto offends = [&](const RuleDependency& edge) { return breaks_l_attribution(*system, edge); };
        return count_dependencies(*system, offends) == offences &&
               (is_s_attributed || count_dependencies(*system, joins_children) > offences);
    };
    return attribute_exercise(suitable_attribute_file(dice, wish, suits), "l-attributed");
}

// The tree uses every rule, the root's value needs most of the others, and all are easy to compute and
// differ.
bool is_worth_evaluating(const SharedAttributeSystem& system, const std::string& word, std::size_t fewest,
                         std::size_t most) {
    constexpr int largest = 60;
    const Result<AttributedParse, Refusal> parse = parse_for_attributes(system, word);
    if (!parse || !parse->tree || parse->tree->tree_count.count > 1) return false;
    const AttributedTree& tree = *parse->tree;
    const std::size_t count = tree.instances.size();
    const std::vector<RuleIndex> rules = derivation_of(tree.parse, DerivationOrder::leftmost);
    if (count < fewest || count > most ||
        std::set(rules.begin(), rules.end()).size() < system->written_rules().size())
        return false;
    const Result<AttributeEvaluation, Refusal> evaluation =
        evaluate_attributes(parse->tree, order_on_demand(tree));
    if (!evaluation || !evaluation->is_complete()) return false;
    std::set<std::int64_t> numbers;
    std::size_t needed = 0;
    for (InstanceIndex instance = 0; instance < count; ++instance) {
        numbers.insert(evaluation->value_of(instance)->number.floor());
        if (evaluation->known_after[instance] <= evaluation->known_after.front()) ++needed;
    }
    return *numbers.begin() >= -largest && *numbers.rbegin() <= largest && 3 * numbers.size() >= count &&
           4 * needed >= 3 * count;
}

Exercise values_exercise(Dice& dice, ExerciseSize size) {
    const AttributeWish wish{.nonterminals = by_size(size, 1, 1, 2),
                             .synthesised = by_size(size, 1, 2, 2),
                             .backward_percent = by_size(size, 0, 20, 15),
                             .constant_percent = 5};
    std::string word;
    const auto suits = [&](const SharedAttributeSystem& system) {
        const Grammar& grammar = system->grammar();
        const std::optional<std::vector<Symbol>> terminals =
            exam_word(dice, grammar, by_size(size, 3, 4, 4), by_size(size, 7, 9, 9));
        if (!terminals) return false;
        word = symbols_text(grammar, *terminals);
        return is_worth_evaluating(system, word, by_size(size, 9, 13, 22), by_size(size, 13, 22, 34));
    };
    const std::optional<std::string> text = suitable_attribute_file(dice, wish, suits);
    Exercise exercise = attribute_exercise(text, "demand");
    exercise.word = text ? word : "a a b";
    return exercise;
}

}  // namespace

ExerciseKinds attribute_exercises() {
    return {{"dependencies", "Local dependency graphs", "Attributes", dependencies_exercise},
            {"acyclicity", "Strong acyclicity", "Attributes", acyclicity_exercise},
            {"l-attributed", "S- and L-attributed", "Attributes", attribution_exercise},
            {"demand-run", "Attribute values on a tree", "Attributes", values_exercise}};
}

}  // namespace rcma::lab
