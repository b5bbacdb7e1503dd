// What can be done with an attribute grammar.
#pragma once

#include "lab/attributes/system.hpp"
#include "lab/steps/topic.hpp"

namespace rcma::lab {

Topic dependencies_topic(const SharedAttributeSystem& system);
Topic acyclicity_topic(const SharedAttributeSystem& system);
Topic attribution_topic(const SharedAttributeSystem& system);
Topic demand_topic(const SharedAttributeSystem& system);
Topic passes_topic(const SharedAttributeSystem& system);

}  // namespace rcma::lab
