#include "gui/shell/gestures.hpp"

#include <algorithm>
#include <cmath>
#include <utility>

#include "text/assertion.hpp"

namespace rcma::gui {
namespace {

// These count units of the layout.
constexpr float finger_tremor = 9;  // A finger that moves less than this is resting.
constexpr float double_tap_distance = 24;
constexpr float slowest_coasting = 60;  // In a second.

constexpr double long_press_seconds = 0.5;
constexpr double double_tap_seconds = 0.3;
constexpr double coasting_seconds = 0.325;  // In this time, the speed falls to 1/e of what it was.
// A frame that takes longer is a stall. The finger may have left meanwhile, with its event still on the way.
constexpr double longest_frame_seconds = 0.05;
// A finger that has rested so long before it leaves means the content to stay.
constexpr double resting_seconds = 0.1;

float length_of_way(Point way) {
    return std::hypot(way.x, way.y);
}

Event mouse_move_to(Point point) {
    return {.kind = Event::Kind::move, .point = point};
}

std::vector<Event> mouse_click_at(Point point, int button) {
    return {mouse_move_to(point),
            {.kind = Event::Kind::press, .button = button},
            {.kind = Event::Kind::release, .button = button},
            mouse_move_to(nowhere)};
}

}  // namespace

std::vector<Event> Gestures::take(const Event& event, float scale) {
    scale_ = scale;
    if (event.kind == Event::Kind::finger_down) return put_down(event);
    if (!fingers_.contains(event.button)) return {};
    return event.kind == Event::Kind::finger_move ? move(event) : lift(event);
}

std::vector<Event> Gestures::put_down(const Event& event) {
    if (fingers_.empty()) {
        fingers_[event.button] = start_ = event.point;
        has_caught_content_ = std::exchange(state_, State::undecided) == State::coasting;
        seconds_held_ = 0;
        time_ = event.time;
        velocity_ = {};
        return {mouse_move_to(start_)};
    }
    // A third finger takes no part, and neither does one that comes down beside a drag.
    if (fingers_.size() == 1 && state_ != State::dragging) {
        fingers_[event.button] = event.point;
        state_ = State::pinching;
    }
    return {};
}

float Gestures::spread() const {
    const Point way = fingers_.rbegin()->second - fingers_.begin()->second;
    return std::max(length_of_way(way), finger_tremor * scale_);
}

std::vector<Event> Gestures::move(const Event& event) {
    const float old_spread = spread();
    const Point from = std::exchange(fingers_[event.button], event.point);
    switch (state_) {
    case State::undecided: return begin_swipe(event);
    case State::dragging: return {mouse_move_to(event.point)};
    case State::scrolling: return {scroll(from, event)};
    case State::pinching: {
        const Point first = fingers_.begin()->second;
        const Point second = fingers_.rbegin()->second;
        const Point middle = (first + second) * 0.5F;
        return {{.kind = Event::Kind::zoom, .point = middle, .factor = spread() / old_spread}};
    }
    case State::finished: return {};
    case State::idle:
    case State::coasting: break;
    }
    RCMA_UNREACHABLE("a finger is down");
}

std::vector<Event> Gestures::begin_swipe(const Event& event) {
    const Point way = event.point - start_;
    if (length_of_way(way) < finger_tremor * scale_) return {};
    const float across = std::abs(way.x);
    const float down = std::abs(way.y);
    if (drags_(start_, across > down)) {
        state_ = State::dragging;
        return {{.kind = Event::Kind::press}, mouse_move_to(event.point)};
    }
    // No finger moves straight, so a swipe that starts nearly along an axis keeps to it.
    state_ = State::scrolling;
    axes_ = {down > 2 * across ? 0.0F : 1.0F, across > 2 * down ? 0.0F : 1.0F};
    return {scroll(start_, event)};
}

Event Gestures::scroll(Point from, const Event& event) {
    const Point way{(event.point.x - from.x) * axes_.x, (event.point.y - from.y) * axes_.y};
    // Single events are uneven, so the velocity is an average in which the later ones count more.
    const auto seconds = static_cast<float>(std::max(event.time - std::exchange(time_, event.time), 0.004));
    velocity_ = {(velocity_.x + way.x / seconds) / 2, (velocity_.y + way.y / seconds) / 2};
    return {.kind = Event::Kind::scroll, .point = way};
}

std::vector<Event> Gestures::lift(const Event& event) {
    fingers_.erase(event.button);
    const State ended = std::exchange(state_, fingers_.empty() ? State::idle : State::finished);
    const bool is_meant = event.kind == Event::Kind::finger_up;
    if (ended == State::undecided && is_meant && !has_caught_content_) return tap(event.time);
    if (ended == State::dragging) return {{.kind = Event::Kind::release}, mouse_move_to(nowhere)};
    if (ended == State::scrolling && is_meant && event.time - time_ < resting_seconds) {
        state_ = State::coasting;
        return {};
    }
    return {mouse_move_to(nowhere)};
}

// The two clicks of a double click must be closer together than a finger can aim.
std::vector<Event> Gestures::tap(double time) {
    const bool is_second = time - std::exchange(last_tap_time_, time) < double_tap_seconds &&
                           length_of_way(start_ - last_tap_) < double_tap_distance * scale_;
    if (!is_second) last_tap_ = start_;
    return mouse_click_at(last_tap_, 0);
}

std::vector<Event> Gestures::advance(double now) {
    if (!needs_time()) return {};
    const double seconds = std::clamp(now - std::exchange(time_, now), 0.0, longest_frame_seconds);
    if (state_ == State::undecided) {
        seconds_held_ += seconds;
        if (seconds_held_ < long_press_seconds) return {};
        state_ = State::finished;
        return mouse_click_at(start_, 1);
    }
    if (length_of_way(velocity_) < slowest_coasting * scale_) {
        state_ = State::idle;
        return {mouse_move_to(nowhere)};
    }
    const Point way{static_cast<float>(velocity_.x * seconds), static_cast<float>(velocity_.y * seconds)};
    const auto braking = static_cast<float>(std::exp(-seconds / coasting_seconds));
    velocity_ = velocity_ * braking;
    return {{.kind = Event::Kind::scroll, .point = way}};
}

}  // namespace rcma::gui
