// The evaluation of a word's attributes, one a step.
#pragma once

#include "lab/attributes/pass_plan.hpp"
#include "lab/steps/construction.hpp"

namespace rcma::lab {

// It goes in passes if there is a plan for them, and otherwise on demand.
Built evaluation_run(const SharedAttributeSystem& system, std::string_view word, const PassPlan* plan);

}  // namespace rcma::lab
