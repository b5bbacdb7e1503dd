// Hands each event to whom it concerns: ImGui, a dialog, the panel that has the focus, or a command.
#pragma once

#include <deque>

#include "gui/shell/gestures.hpp"

namespace rcma::gui {

class Shell;

class InputRouter {
public:
    explicit InputRouter(Shell& shell);
    InputRouter(const InputRouter&) = delete;
    InputRouter& operator=(const InputRouter&) = delete;

    void push(Event event) { events_.push_back(std::move(event)); }
    bool has_events() const { return !events_.empty(); }
    // Takes as many events as fit into one frame. Typing is quick, but the next event may depend on what a
    // click or a command brings to the screen, so each of those ends the frame's share.
    void take_events();
    const Gestures& gestures() const { return gestures_; }
    // A mouse that was left lying must not cover what the keys show, nor a finger what it scrolls.
    bool wants_tooltips() const { return is_mouse_in_use_ && !gestures_.moves_the_view(); }

private:
    enum class Next { event, frame };

    Next take(const Event& event);
    Next take_key(const Key& key);
    Next take_move(Point point);
    Next take_wheel(const Event& event);
    Next take_scroll(Point way);
    Next take_zoom(Point at, float factor);
    void take_typed(std::string_view text);
    void take_text(const Event& event);
    Next take_request(const Action& action);
    void push_front(const std::vector<Event>& events);
    bool is_next(Event::Kind kind) const { return has_events() && events_.front().kind == kind; }
    bool swipe_drags(Point start, bool is_sideways);

    Shell& shell_;
    Gestures gestures_;
    std::deque<Event> events_;
    bool is_mouse_in_use_ = true;  // It has moved since the last key.
    bool skips_typed_ = false;     // The next character belongs to a key that was a command.
};

}  // namespace rcma::gui
