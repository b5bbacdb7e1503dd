// The evaluation of a word's attributes, one a step.
#pragma once

#include "lab/attributes/evaluation.hpp"
#include "lab/steps/construction.hpp"

namespace rcma::lab {

// It goes in passes if there is a plan for them, and otherwise on demand.
Built evaluation_run(const SharedAttributeSystem& system, std::string_view word, const PassPlan* plan);

// Gives "val(2) = 2 and val(6) = 12". The arguments all have their values.
std::string argument_values_text(const AttributeEvaluation& evaluation, InstanceIndex instance);
// Gives "val[0] = val[1] + val[3] in E → E + T".
std::string applied_equation_text(const AttributedTree& tree, InstanceIndex instance);
// Says why an evaluation is not complete, in lower case and with no full stop.
std::string evaluation_failure_text(const AttributeEvaluation& evaluation);

}  // namespace rcma::lab
