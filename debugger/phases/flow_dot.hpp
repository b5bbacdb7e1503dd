// Control-flow graphs as text for Graphviz.
#pragma once

#include <span>

#include "compiler/optimiser/listing.hpp"

namespace rcma::phases {

// Each function has a frame of its own.
std::string flow_dot(std::span<const optimiser::FlowGraph> functions);

}  // namespace rcma::phases
