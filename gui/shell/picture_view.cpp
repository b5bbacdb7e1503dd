#include "gui/shell/picture_view.hpp"

#include <utility>

namespace rcma::gui {
namespace {

constexpr float least_picture_zoom = 0.2F;
constexpr float most_picture_zoom = 2.5F;

Rect bounds_of(const Line& line) {
    Rect bounds{line.points.front().x, line.points.front().y};
    for (const Point point : line.points) bounds = bounds.joined({point.x, point.y});
    return bounds.inset(-head_length);
}

// A text that the top or the bottom of the view would cut is left out.
void draw_visible(const Canvas& canvas, const Element& element, Rect visible) {
    if (const auto* text = std::get_if<Text>(&element.form)) {
        const Rect area = text->area().inset(-2);
        if (area.y >= visible.y && area.bottom() <= visible.bottom() && area.overlaps(visible))
            canvas.draw(*text);
    } else if (const auto* line = std::get_if<Line>(&element.form)) {
        if (bounds_of(*line).overlaps(visible)) canvas.draw(*line);
    } else {
        canvas.draw(std::get<Box>(element.form));
    }
}

}  // namespace

ZoomRequest zoom_buttons(const Canvas& canvas, Rect heading, float left) {
    constexpr float zoom_step = 1.2F;
    constexpr std::string_view hint = "Ctrl and the wheel zoom, and dragging pans";
    const Rect first{left, heading.y + 1, 26, 22};
    ZoomRequest request;
    if (button(canvas, first, {.label = "−", .name = "Zoom out", .tip = "Zoom out", .hint = hint},
               Emphasis::flat))
        request.factor = 1 / zoom_step;
    if (button(canvas, first.moved({26, 0}),
               {.label = "+", .name = "Zoom in", .tip = "Zoom in", .hint = hint}, Emphasis::flat))
        request.factor = zoom_step;
    request.wants_fit = button(canvas, {first.x + 52, first.y, 36, first.height},
                               {.label = "Fit", .tip = "Show all of the picture"}, Emphasis::flat);
    return request;
}

PictureView::Pointing PictureView::draw(const Canvas& canvas, Rect room, const Picture& picture) {
    room_ = room;
    if (!is_zoomed_by_hand_) fit(picture);
    const bool was_clicked = drag(canvas);
    if (std::exchange(should_show_focus_, false) && picture.focus != Rect{}) reveal(picture.focus);
    scroll_.update(canvas, "picture", room, picture.width * zoom_, picture.height * zoom_);

    const float spare = align_ == Align::left ? 0 : std::max(room.width - picture.width * zoom_, 0.0F) / 2;
    const Point hidden{static_cast<float>(scroll_.x) - spare, static_cast<float>(scroll_.y)};
    const Rect visible{hidden.x / zoom_, hidden.y / zoom_, room.width / zoom_, room.height / zoom_};
    const Canvas::Clip clip(canvas, room);
    Canvas inner = canvas;
    inner.scale *= zoom_;
    inner.origin = (room.corner() - hidden) * (1 / zoom_);
    for (const Element& element : picture.elements) draw_visible(inner, element, visible);

    // Later hotspots lie on top of earlier ones.
    Pointing pointing{.was_clicked = was_clicked};
    for (const Hotspot& spot : picture.hotspots) {
        inner.name_control(spot.area, spot.title);
        if (!held_at_ && canvas.has_mouse_in(room) && spot.area.contains(inner.mouse()))
            pointing.hotspot = &spot;
    }
    return pointing;
}

// Scrolling down is no trouble, so a picture shrinks for its height only if it then fits.
void PictureView::fit(const Picture& picture) {
    constexpr float zooms[] = {1, 0.9F, least_readable_zoom};
    const bool can_fit_height = picture.height * least_readable_zoom <= room_.height;
    const auto fits = [&](float zoom) {
        return picture.width * zoom <= room_.width &&
               (!can_fit_height || picture.height * zoom <= room_.height);
    };
    zoom_ = *std::find_if(std::begin(zooms), std::end(zooms) - 1, fits);
}

void PictureView::reveal(Rect focus) {
    scroll_.reveal(focus.y * zoom_, focus.bottom() * zoom_, room_.height, 2 * line_height);
    const bool is_in_sight = focus.x * zoom_ >= scroll_.x && focus.right() * zoom_ <= scroll_.x + room_.width;
    if (!is_in_sight) scroll_.x = focus.centre().x * zoom_ - room_.width / 2;
}

// Gives true for a click. A hand that trembles a little while it clicks does not drag yet.
bool PictureView::drag(const Canvas& canvas) {
    constexpr float least_drag = 5;
    const Touch state = touch(canvas, "picture", room_);
    if (!state.is_held) {
        held_at_.reset();
        return !std::exchange(has_dragged_, false) && state.was_clicked;
    }
    if (!held_at_) held_at_ = canvas.mouse();
    const Point moved = canvas.mouse() - *held_at_;
    has_dragged_ = has_dragged_ || std::hypot(moved.x, moved.y) > least_drag;
    if (!has_dragged_) return false;
    scroll_.x -= moved.x;
    scroll_.y -= moved.y;
    held_at_ = canvas.mouse();
    return false;
}

void PictureView::zoom(Point at, float factor) {
    const float old_zoom =
        std::exchange(zoom_, std::clamp(zoom_ * factor, least_picture_zoom, most_picture_zoom));
    const Point inside = at - room_.corner();
    scroll_.x = (scroll_.x + inside.x) * zoom_ / old_zoom - inside.x;
    scroll_.y = (scroll_.y + inside.y) * zoom_ / old_zoom - inside.y;
    is_zoomed_by_hand_ = true;
}

Rect PictureView::draw_buttons(const Canvas& canvas, Rect heading, const Picture& picture) {
    constexpr float width = 88;
    if (heading.width < width) return heading;
    heading.width -= width;
    const ZoomRequest request = zoom_buttons(canvas, heading, heading.right());
    if (request.factor) zoom(room_.centre(), *request.factor);
    if (request.wants_fit) {
        zoom_ = std::max(std::min(room_.width / picture.width, room_.height / picture.height),
                         least_picture_zoom);
        is_zoomed_by_hand_ = zoom_ < least_readable_zoom;
    }
    return heading;
}

}  // namespace rcma::gui
