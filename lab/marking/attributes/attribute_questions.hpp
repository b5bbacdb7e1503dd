// The questions about an attribute grammar.
#pragma once

#include "lab/attributes/system.hpp"
#include "lab/steps/topic.hpp"

namespace rcma::lab {

Assignment dependencies_assignment(const SharedAttributeSystem& system);
Assignment acyclicity_assignment(const SharedAttributeSystem& system);
Assignment attribution_assignment(const SharedAttributeSystem& system);
// These two ask for the values on a word's tree. They differ in the order that decides which mistake is
// first.
Assignment demand_assignment(const SharedAttributeSystem& system);
Assignment passes_assignment(const SharedAttributeSystem& system);

}  // namespace rcma::lab
