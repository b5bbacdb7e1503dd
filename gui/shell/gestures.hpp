// Turns what fingers do into what a mouse would do: a tap clicks, a long press clicks with the right
// button, a swipe scrolls or drags, and two fingers zoom. The mouse leaves when the fingers do, so that
// nothing stays pointed at.
#pragma once

#include <map>

#include "gui/shell/events.hpp"

namespace rcma::gui {

class Gestures {
public:
    // Says whether a swipe from that point drags a control. If not, it scrolls.
    using DragTest = std::function<bool(Point start, bool is_sideways)>;

    explicit Gestures(DragTest drags) : drags_(std::move(drags)) {}

    // Takes a finger's event, and gives the mouse's. `scale` is the pixels for each unit of the layout.
    std::vector<Event> take(const Event& event, float scale);
    // Lets time pass. It should be called for every frame while `needs_time()`.
    std::vector<Event> advance(double now);

    bool needs_time() const { return state_ == State::undecided || state_ == State::coasting; }
    // A finger is down, and has not yet shown what it is going to do.
    bool is_undecided() const { return state_ == State::undecided; }
    bool moves_the_view() const {
        return state_ == State::scrolling || state_ == State::coasting || state_ == State::pinching;
    }

private:
    enum class State {
        idle,
        undecided,
        dragging,
        scrolling,
        coasting,  // The finger has left in mid-swipe, and the content slides on.
        pinching,
        finished,  // The gesture is over, but not all fingers have left yet.
    };

    std::vector<Event> put_down(const Event& event);
    std::vector<Event> move(const Event& event);
    std::vector<Event> lift(const Event& event);
    std::vector<Event> begin_swipe(const Event& event);
    std::vector<Event> tap(double time);
    Event scroll(Point from, const Event& event);
    float spread() const;

    DragTest drags_;
    State state_ = State::idle;
    float scale_ = 1;
    std::map<int, Point> fingers_;  // Each of those that take part, by its number.
    Point start_;
    bool has_caught_content_ = false;  // The finger came down to stop the coasting, which is no tap.
    double seconds_held_ = 0;
    double time_ = 0;  // The finger has last moved then, or time has last passed.
    Point axes_;       // It has 1 for each direction in which the swipe scrolls, and 0 for the other.
    Point velocity_;   // It counts pixels a second.
    Point last_tap_;
    double last_tap_time_ = -1;
};

}  // namespace rcma::gui
