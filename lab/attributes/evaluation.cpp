#include "lab/attributes/evaluation.hpp"

#include <fmt/core.h>

#include "text/diagnostic.hpp"

namespace rcma::lab {
namespace {

std::optional<AttributeValue> value_of_token(const Word::Token& token, SymbolAttribute::Kind kind) {
    if (kind == SymbolAttribute::Kind::text) return AttributeValue::of_string(token.text);
    if (const ExactNumber::Outcome number = ExactNumber::read(token.text))
        return AttributeValue::of_number(*number);
    return std::nullopt;
}

FormulaError token_without_number(const Word::Token& token, Span span) {
    const bool is_numeral = token.text.front() >= '0' && token.text.front() <= '9';
    if (is_numeral) return {"overflow", fmt::format("{} does not fit into 64 bits", quote(token.text)), span};
    return {"no-value", fmt::format("the word has {} where it needs a number, such as 42", quote(token.text)),
            span};
}

FormulaOutcome value_of_instance(const AttributeEvaluation& evaluation, InstanceIndex index,
                                 std::size_t& work) {
    using Kind = AttributeEquation::Input::Kind;
    const AttributedTree& tree = *evaluation.tree;
    const AttributedTree::Instance& instance = tree.instances[index];
    std::vector<AttributeValue> lexemes;
    lexemes.reserve(instance.equation->inputs.size());
    std::vector<const AttributeValue*> inputs;
    for (const AttributeEquation::Input& input : instance.equation->inputs) {
        const std::size_t node = tree.node_at(instance.owner, input.occurrence.position);
        if (input.kind == Kind::constant) {
            inputs.push_back(&input.constant);
        } else if (input.kind == Kind::terminal) {
            const Word::Token& token = tree.token_of(node);
            work += token.text.size();
            if (work > max_attribute_work) return FormulaError{"limit"};
            inputs.push_back(&lexemes.emplace_back(value_of_token(token, SymbolAttribute::Kind::number)
                                                       .value_or(AttributeValue::of_string(token.text))));
        } else {
            inputs.push_back(evaluation.value_of(tree.instance_at(instance.owner, input.occurrence)));
            if (inputs.back() == nullptr)
                return token_without_number(tree.token_of(node), instance.equation->span);
        }
    }
    return value_of_formula(*instance.equation->formula, inputs, work);
}

}  // namespace

const AttributeValue* AttributeEvaluation::value_of(InstanceIndex instance, std::size_t steps) const {
    const std::optional<AttributeValue>& value = values[instance];
    return value && known_after[instance] <= steps ? &*value : nullptr;
}

Result<AttributeEvaluation, Refusal> evaluate_attributes(std::shared_ptr<const AttributedTree> tree,
                                                         EvaluationOrder order) {
    const std::size_t count = tree->instances.size();
    AttributeEvaluation evaluation{std::move(tree), std::move(order)};
    evaluation.values.resize(count);
    evaluation.known_after.resize(count);
    for (InstanceIndex instance = 0; instance < count; ++instance) {
        const SymbolAttribute& attribute = evaluation.tree->attribute_of(instance);
        if (!attribute.is_given()) continue;
        const std::size_t node = evaluation.tree->instances[instance].node;
        evaluation.values[instance] = value_of_token(evaluation.tree->token_of(node), attribute.kind);
    }

    std::vector<EvaluationOrder::Step>& steps = evaluation.order.steps;
    std::size_t work = 0;
    for (std::size_t step = 0; step < steps.size(); ++step) {
        if (steps[step].kind != EvaluationOrder::Step::Kind::compute) continue;
        const InstanceIndex instance = steps[step].instance;
        FormulaOutcome value = value_of_instance(evaluation, instance, work);
        if (work > max_attribute_work)
            return past_limit("the evaluation", max_attribute_work, "operations and members of sets");
        if (!value) {
            evaluation.fault = {instance, value.problem()};
            evaluation.order.cycle.clear();
            steps.resize(step);
            break;
        }
        evaluation.values[instance] = std::move(*value);
        evaluation.known_after[instance] = step + 1;
    }
    return evaluation;
}

}  // namespace rcma::lab
