#include "lab/attributes/topics/evaluation_wording.hpp"

#include <fmt/core.h>

#include "lab/attributes/topics/attribute_notation.hpp"
#include "lab/grammar/notation.hpp"
#include "lab/steps/wording.hpp"

namespace rcma::lab {

std::vector<std::string> instance_texts(const AttributedTree& tree,
                                        const std::vector<InstanceIndex>& instances) {
    std::vector<std::string> texts;
    texts.reserve(instances.size());
    for (const InstanceIndex instance : instances) texts.push_back(instance_text(tree, instance));
    return texts;
}

std::string instance_values_text(const AttributeEvaluation& evaluation,
                                 const std::vector<InstanceIndex>& instances) {
    std::vector<std::string> texts = instance_texts(*evaluation.tree, instances);
    for (std::size_t index = 0; index < texts.size(); ++index) {
        if (const AttributeValue* value = evaluation.value_of(instances[index]))
            texts[index] += " = " + value->short_text();
    }
    return listed(texts);
}

std::string argument_values_text(const AttributeEvaluation& evaluation, InstanceIndex instance) {
    return instance_values_text(evaluation, evaluation.tree->arguments_of(instance));
}

std::string applied_equation_text(const AttributedTree& tree, InstanceIndex instance) {
    const AttributedTree::Instance& its = tree.instances[instance];
    return fmt::format(
        "{} {}", equation_text(*tree.system, *its.equation),
        its.rule == start_rule ? "at the root" : "in " + rule_text(tree.system->grammar(), its.rule));
}

std::string evaluation_failure_text(const AttributeEvaluation& evaluation) {
    const AttributedTree& tree = *evaluation.tree;
    if (evaluation.fault) {
        const FormulaError& error = evaluation.fault->error;
        const Position position = tree.system->file.position_of(error.span.begin);
        return fmt::format("{} gets no value, since at line {}, column {}, {}",
                           instance_text(tree, evaluation.fault->instance), position.line, position.column,
                           error.message);
    }
    std::vector<std::string> names = instance_texts(tree, evaluation.order.cycle);
    names.push_back(names.front());
    return fmt::format("this tree has the cycle {}, so none of those can come first",
                       chain_text(std::move(names)));
}

}  // namespace rcma::lab
