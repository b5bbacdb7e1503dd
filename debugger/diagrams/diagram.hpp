// A picture of the machine, together with what its parts stand for.
#pragma once

#include <set>

#include "debugger/inspect/frames.hpp"
#include "picture/shapes.hpp"

namespace rcma {

// What the user points at in a hotspot.
struct Subject {
    std::optional<Place> place;  // The register or the cells, unless it is a whole frame.
    int depth = -1;              // The depth of the call whose frame it is or lies in, or -1.
    debug::Index type = debug::none;
    std::string name;          // This is what the picture calls the place, such as "#3.next".
    std::optional<Cell> fold;  // A click opens or folds the cells that start at this address.
};

// The addresses of the long arrays that the user has opened.
using OpenedArrays = std::set<Cell>;

// In the picture of the stack, the group of an element is the address of its cell. So the window can move
// what belongs to a cell that is pushed or popped.
class Diagram : public Picture {
public:
    void add_hotspot(Rect area, std::string title, Subject subject) {
        hotspots.push_back({area, std::move(title), subjects_.size()});
        subjects_.push_back(std::move(subject));
    }
    const Subject& subject_of(const Hotspot& hotspot) const { return subjects_[hotspot.id]; }

private:
    std::vector<Subject> subjects_;
};

}  // namespace rcma
