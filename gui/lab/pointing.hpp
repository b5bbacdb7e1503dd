// What the mouse is on, in a figure or in the text. All panels mark what belongs to it. Since any of them may
// be drawn first, they mark what was pointed at in the frame before.
#pragma once

#include "gui/lab/scene.hpp"

namespace rcma::gui {

class Pointing {
public:
    void begin_frame();
    void point_at(const lab::Meaning& meaning) { next_ = meaning; }
    // Points at all parts of the scene whose span is the smallest around that offset.
    void point_into_text(const Scene& scene, std::uint32_t offset);

    // Gives null if nothing is pointed at.
    const lab::Meaning* pointed() const { return pointed_ ? &*pointed_ : nullptr; }
    // It grows whenever something else is pointed at.
    int version() const { return version_; }
    // Gives the place in the text of what is pointed at. If it has none, its parts may have some.
    std::vector<Span> spans_in(const Scene& scene) const;

private:
    std::optional<lab::Meaning> pointed_;
    std::optional<lab::Meaning> next_;
    int version_ = 0;
};

}  // namespace rcma::gui
