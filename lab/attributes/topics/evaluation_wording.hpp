// What the steps of an evaluation and the marking of its values both say.
#pragma once

#include "lab/attributes/evaluation.hpp"

namespace rcma::lab {

std::vector<std::string> instance_texts(const AttributedTree& tree,
                                        const std::vector<InstanceIndex>& instances);
// Gives "val(2) = 2 and val(6) = 12".
std::string instance_values_text(const AttributeEvaluation& evaluation,
                                 const std::vector<InstanceIndex>& instances);
// The same for the arguments of that instance.
std::string argument_values_text(const AttributeEvaluation& evaluation, InstanceIndex instance);
// Gives "val[0] = val[1] + val[3] in E → E + T".
std::string applied_equation_text(const AttributedTree& tree, InstanceIndex instance);
// Says why an evaluation is not complete, in lower case and with no full stop.
std::string evaluation_failure_text(const AttributeEvaluation& evaluation);

}  // namespace rcma::lab
