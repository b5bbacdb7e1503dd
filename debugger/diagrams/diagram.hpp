// A picture of the machine, together with what its parts stand for.
#pragma once

#include "debugger/inspect/frames.hpp"
#include "picture/shapes.hpp"

namespace rcma {

// What the user points at in a hotspot.
struct Subject {
    std::optional<Place> place;  // The register or the cells, unless it is a whole frame.
    int depth = -1;              // The depth of the call whose frame it is or lies in, or -1.
};

// The group of an element is the address of the cell that it belongs to. So the window can move what
// belongs to a cell that is pushed or popped.
class Diagram : public Picture {
public:
    void add_hotspot(Rect area, std::string title, Subject subject) {
        hotspots.push_back({area, std::move(title), subjects_.size()});
        subjects_.push_back(subject);
    }
    const Subject& subject_of(const Hotspot& hotspot) const { return subjects_[hotspot.id]; }

private:
    std::vector<Subject> subjects_;
};

}  // namespace rcma
