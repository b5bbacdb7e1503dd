// Gives each list and tree its place beside the calls, so that as few boxes move as possible.
//
// A structure that has only lost nodes stays exactly as it was, and so does one that has fallen into
// parts, as a tree does in the middle of a rotation. Any other takes the place, and the direction,
// in which the most of its boxes are where they were. What is new goes below the rest, which is just where
// the next node of a growing list belongs.
#pragma once

#include "debugger/diagrams/memory/clusters.hpp"

namespace rcma {

// Gives the new places of all members. Their corner is at (0, 0) or beyond.
SketchedPlaces settle(const ObjectGraph& graph, const Forest& forest, const std::vector<Arrangements>& trees,
                      const SketchedPlaces& earlier);

}  // namespace rcma
