// Arranges each tree of the forest as a textbook would. A list runs down, a tree spreads below its root, and
// what hangs from the rows of a table runs to the right of them.
#pragma once

#include "debugger/diagrams/memory/forest.hpp"
#include "debugger/diagrams/memory/outline.hpp"

namespace rcma {

constexpr float node_gap = 22;  // Objects above each other keep this distance.

// An object with all that hangs from it.
struct Cluster {
    struct Member {
        int object = 0;
        Rect area;  // It is relative to the cluster's corner.
    };

    std::vector<Member> members;  // The root comes first.

    Rect area() const;
    void move_by(Point distance);
    void add(Cluster other, Point at);
};

// A tree of the forest. A list may just as well run up as down, so there may be two ways to arrange it.
using Arrangements = std::vector<Cluster>;

// Gives the arrangements for each root, and sets the outlines of their objects.
std::vector<Arrangements> arrange_forest(const ObjectGraph& graph, const Forest& forest,
                                         const Outliner& outliner, std::vector<Outline>& outlines);

}  // namespace rcma
