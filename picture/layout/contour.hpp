// The outline of a subtree, by which trees and proofs push their parts together as closely as they can.
// This is the idea of Reingold and Tilford: lay out each subtree alone, and then treat it as a rigid shape.
#pragma once

#include <vector>

namespace rcma {

// How far one level of a subtree reaches to the left and to the right.
struct LevelExtent {
    float left = 0;
    float right = 0;

    float middle() const { return (left + right) / 2; }
};

class Contour {
public:
    // Takes in another subtree at the right, so that on every level at least `gap` lies between the two.
    // Gives how far that subtree had to move.
    float append(const Contour& other, float gap);
    // Adds the level of a root that has all the subtrees so far as its children.
    void add_root(LevelExtent extent) { levels_.insert(levels_.begin(), extent); }
    // Gives the extent of all levels together. There must be one.
    LevelExtent whole() const;

private:
    std::vector<LevelExtent> levels_;  // The root's comes first.
};

}  // namespace rcma
