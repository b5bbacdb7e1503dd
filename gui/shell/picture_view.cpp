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

PictureView::Pointing PictureView::draw(const Canvas& canvas, Rect room, const Picture& picture,
                                        Point headings) {
    room_ = room;
    if (!is_zoomed_by_hand_) fit(picture);
    // Headings that would leave little room for the rest scroll with it.
    Point fixed = headings * zoom_;
    if (fixed.x > room.width / 3) fixed.x = 0;
    if (fixed.y > room.height / 3) fixed.y = 0;
    Pointing pointing{.was_clicked = drag(canvas)};
    if (std::exchange(should_show_focus_, false) && picture.focus != Rect{}) reveal(picture.focus, fixed);
    scroll_.update(canvas, "picture", room, picture.width * zoom_, picture.height * zoom_);

    const Point spare{
        fitting_.align == Align::left ? 0 : std::max(room.width - picture.width * zoom_, 0.0F) / 2,
        fitting_.is_in_middle ? std::max(room.height - picture.height * zoom_, 0.0F) / 2 : 0};
    const Point home = room.corner() + spare;
    const Point scrolled = home - Point{static_cast<float>(scroll_.x), static_cast<float>(scroll_.y)};
    const Point cross = room.corner() + Point{scroll_.x > 0 ? fixed.x : 0, scroll_.y > 0 ? fixed.y : 0};
    const std::pair<Rect, Point> panes[] = {
        {spanned_by(cross, {room.right(), room.bottom()}), scrolled},
        {spanned_by(cross, {room.right(), room.y}), {scrolled.x, home.y}},
        {spanned_by(cross, {room.x, room.bottom()}), {home.x, scrolled.y}},
        {spanned_by(cross, room.corner()), home}};
    for (const auto& [pane, corner] : panes) {
        if (pane.width <= 0 || pane.height <= 0) continue;
        if (pane != panes[0].first) canvas.fill(pane, Ink::shade);
        if (const Hotspot* spot = draw_pane(canvas, pane, corner, picture)) pointing.hotspot = spot;
    }
    return pointing;
}

// Draws what falls into the pane if the picture has its corner there. Gives what the mouse is on, or null.
const Hotspot* PictureView::draw_pane(const Canvas& canvas, Rect pane, Point corner,
                                      const Picture& picture) const {
    const Point hidden = pane.corner() - corner;
    const Rect visible{hidden.x / zoom_, hidden.y / zoom_, pane.width / zoom_, pane.height / zoom_};
    const Canvas::Clip clip(canvas, pane);
    Canvas inner = canvas;
    inner.scale *= zoom_;
    inner.origin = corner * (1 / zoom_);
    for (const Element& element : picture.elements) draw_visible(inner, element, visible);

    // Later hotspots lie on top of earlier ones.
    const Hotspot* pointed = nullptr;
    const bool has_mouse = !held_at_ && canvas.has_mouse_in(pane);
    for (const Hotspot& spot : picture.hotspots) {
        inner.name_control(spot.area, spot.title);
        if (has_mouse && spot.area.contains(inner.mouse())) pointed = &spot;
    }
    return pointed;
}

// Scrolling down is no trouble, so a picture shrinks for its height only if it then fits.
void PictureView::fit(const Picture& picture) {
    // The zoom goes in steps, so that a picture that grows a little seldom changes it.
    const auto zoom_to_fit = [](float room, float size) {
        return std::floor(room / std::max(size, 1.0F) * 20) / 20;
    };
    const float across = zoom_to_fit(room_.width, picture.width);
    const float down = zoom_to_fit(room_.height, picture.height);
    if (std::min(across, down) >= fitting_.least_zoom) {
        zoom_ = std::min({across, down, fitting_.most_zoom});
    } else {
        zoom_ = across >= fitting_.least_zoom ? std::min(across, 1.0F) : least_readable_zoom;
    }
}

void PictureView::reveal(Rect focus, Point fixed) {
    scroll_.reveal(focus.y * zoom_ - fixed.y, focus.bottom() * zoom_, room_.height, 2 * line_height);
    const bool is_in_sight =
        focus.x * zoom_ >= scroll_.x + fixed.x && focus.right() * zoom_ <= scroll_.x + room_.width;
    if (!is_in_sight)
        scroll_.x = std::min(focus.centre().x * zoom_ - room_.width / 2, focus.x * zoom_ - fixed.x - 4);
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
        is_zoomed_by_hand_ = zoom_ < fitting_.least_zoom;
    }
    return heading;
}

}  // namespace rcma::gui
