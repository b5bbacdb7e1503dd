#include "gui/program/panels/memory.hpp"

#include "gui/program/panels/remark.hpp"
#include "gui/shell/picture_view.hpp"

namespace rcma::gui {
namespace {

constexpr double glide_seconds = 0.3;
constexpr float min_zoom = 0.25F;
constexpr float max_zoom = 2;
// A picture shrinks by itself only in these steps, so that it seldom does, and only as far as it can be read.
constexpr float fitting_zooms[] = {1, 0.9F, 0.8F, 0.72F};
// Scrolling down is no trouble, so for its height alone it shrinks less.
constexpr float min_zoom_for_height = 0.8F;

}  // namespace

MemoryPanel::MemoryPanel(Shell& shell, OpenProgram& program, Level level)
    : DiagramPanel(shell, program, level == Level::source ? "Calls" : "Memory"), level_(level) {}

void MemoryPanel::on_new_program() {
    DiagramPanel::on_new_program();
    sketch_ = {};
    is_of_this_program_ = false;
    if (!is_zoomed_by_hand_) zoom_ = 1;
}

void MemoryPanel::on_move() {
    DiagramPanel::on_move();
    is_outdated_ = true;
}

// The point under the mouse stays where it is.
bool MemoryPanel::zoom(Point at, float factor) {
    const float old_zoom = std::exchange(zoom_, std::clamp(zoom_ * factor, min_zoom, max_zoom));
    const Point inside = at - room_.corner();
    scroll().x = (scroll().x + inside.x) * zoom_ / old_zoom - inside.x;
    scroll().y = (scroll().y + inside.y) * zoom_ / old_zoom - inside.y;
    is_zoomed_by_hand_ = true;
    return true;
}

// The steps that a replay passes on its way are none of the user's business, and would upset the sketch.
void MemoryPanel::update_picture() {
    if (!is_outdated_ || (run().is_busy() && !run().runs_freely() && is_of_this_program_)) return;
    is_of_this_program_ = true;
    is_outdated_ = false;
    picture_ = memory_picture(run().view(), {level_, selected_depth(), opened_arrays()}, sketch_);
    const bool has_moved = std::any_of(picture_.came_from.begin(), picture_.came_from.end(),
                                       [](Point way) { return way != Point{}; });
    glide_start_ = has_moved && !run().is_busy() ? shell().clock().now() : -1;
    ask_for_height(picture_.height * min_zoom_for_height);
}

void MemoryPanel::fit(Rect room) {
    const bool has_new_room = room.width != room_.width || room.height > room_.height;
    room_ = room;
    if (is_zoomed_by_hand_) return;
    const auto fits = [&](float zoom) {
        return (zoom <= zoom_ || has_new_room) && picture_.width * zoom <= room.width &&
               (picture_.height * zoom <= room.height || zoom <= min_zoom_for_height);
    };
    zoom_ = *std::find_if(std::begin(fitting_zooms), std::end(fitting_zooms) - 1, fits);
}

void MemoryPanel::draw_run(const PanelArea& area) {
    const Canvas& canvas = shell().canvas();
    update_picture();
    fit(area.content);
    Rect room = area.content;
    // The Machine view has the Instruction panel to say why the run has stopped.
    if (const std::optional<Remark> remark =
            level_ == Level::source ? remark_on(run(), level_) : std::nullopt) {
        room.height -= line_height + 4;
        draw_remark(canvas, {room.x, room.bottom() + 8, room.width, line_height}, *remark);
    }
    if (picture_.elements.empty() && !run().machine().has_ended()) {
        const bool invites = level_ == Level::source && run().machine().steps == 0;
        const char* words = invites ? "Step with Into or the right arrow key." : "Nothing here yet.";
        canvas.text({room.x, room.y + line_height / 2}, canvas.fit(words, room.width, Font::sans), Ink::faint,
                    Font::sans);
    }
    pan();
    show(room, picture_, Edge::top, zoom_);
    draw_heading(area.heading);
}

void MemoryPanel::draw_heading(Rect heading) {
    const Canvas& canvas = shell().canvas();
    constexpr float buttons_width = 96;
    if (heading.width < buttons_width || picture_.elements.empty()) return;
    const float buttons_x = heading.right() - buttons_width;
    const float heap_x = room_.x + picture_.heap_x.value_or(0) * zoom_ - static_cast<float>(scroll().x);
    if (level_ == Level::source && picture_.heap_x && heap_x > heading.x && heap_x + 100 < buttons_x)
        canvas.text({heap_x, heading.centre().y}, picture_.has_variable_apart ? "Tables and heap" : "Heap",
                    Ink::faint, Font::heading);

    const ZoomRequest request = zoom_buttons(canvas, heading, buttons_x);
    if (request.factor) zoom(room_.corner(), *request.factor);
    if (request.wants_fit) {
        const float whole =
            std::min({room_.width / picture_.width, (room_.height - line_height) / picture_.height, 1.0F});
        zoom_ = std::max(whole, min_zoom);
        is_zoomed_by_hand_ = zoom_ < min_zoom_for_height;
        if (!is_zoomed_by_hand_) room_ = {};
    }
}

void MemoryPanel::pan() {
    const Canvas& canvas = shell().canvas();
    if (canvas.clicks(room_)) held_at_ = canvas.mouse();
    if (!is_left_button_down()) held_at_.reset();
    if (!held_at_) return;
    const Point moved = canvas.mouse() - std::exchange(*held_at_, canvas.mouse());
    scroll().x -= moved.x;
    scroll().y -= moved.y;
}

// Boxes that have to move glide to their new places, and the arrows come back when they are there.
void MemoryPanel::paint(const Canvas& canvas, const Diagram& picture) const {
    const double done = glide_start_ < 0 ? 1 : (shell().clock().now() - glide_start_) / glide_seconds;
    if (done >= 1) return DiagramPanel::paint(canvas, picture);
    shell().clock().keep_animating();
    const auto rest = static_cast<float>((1 - done) * (1 - done));
    for (const Element& element : picture.elements) {
        if (element.group == MemoryDiagram::arrow_group) continue;
        Canvas gliding = canvas;
        if (element.group != no_group)
            gliding.origin =
                canvas.origin + picture_.came_from[static_cast<std::size_t>(element.group - 1)] * rest;
        draw_element(gliding, element);
    }
}

}  // namespace rcma::gui
