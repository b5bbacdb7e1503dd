// The picture of a function's control-flow graph: its basic blocks, and the ways between them.
#pragma once

#include "compiler/optimiser/listing.hpp"
#include "debugger/phases/piece.hpp"
#include "picture/layout/graph_layout.hpp"

namespace rcma::phases {

// Gives what is to be laid out. That takes long, so whoever draws often should keep the layout.
Graph shape_of(const optimiser::FlowGraph& flow);

// What the last rewrite has changed is marked, and so is the code of the selection.
PhasePicture flow_picture(const optimiser::FlowGraph& flow, const GraphLayout& layout, Span selection = {});

}  // namespace rcma::phases
