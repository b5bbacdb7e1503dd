// The values of a tree's attributes, computed in a given order.
#pragma once

#include "lab/attributes/evaluation_order.hpp"

namespace rcma::lab {

struct AttributeEvaluation {
    struct Fault {
        InstanceIndex instance = 0;
        FormulaError error;
    };

    std::shared_ptr<const AttributedTree> tree;
    EvaluationOrder order;  // Its steps end before a fault, and then it has no cycle.
    std::vector<std::optional<AttributeValue>> values;
    // An instance that has a value has it after so many steps.
    std::vector<std::size_t> known_after;
    std::optional<Fault> fault;

    bool is_complete() const { return !fault && order.cycle.empty(); }
    // Gives null if the instance has no value after so many steps.
    const AttributeValue* value_of(InstanceIndex instance, std::size_t steps = SIZE_MAX) const;
};

Result<AttributeEvaluation, Refusal> evaluate_attributes(std::shared_ptr<const AttributedTree> tree,
                                                         EvaluationOrder order);

}  // namespace rcma::lab
