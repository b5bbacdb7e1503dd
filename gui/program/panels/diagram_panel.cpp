#include "gui/program/panels/diagram_panel.hpp"

#include <fmt/core.h>

namespace rcma::gui {
namespace {

constexpr const char* place_menu = "place";

std::string name_of(Place place) {
    return place.is_register ? register_name(place.number) : fmt::format("S[{}]", place.number);
}

void name_hotspots(const Canvas& canvas, const Diagram& picture) {
    for (const Hotspot& spot : picture.hotspots) {
        const Subject& subject = picture.subject_of(spot);
        canvas.name_control(spot.area,
                            subject.place ? name_of(*subject.place) : fmt::format("frame {}", subject.depth));
    }
}

}  // namespace

void draw_element(const Canvas& canvas, const Element& element) {
    std::visit([&](const auto& form) { canvas.draw(form); }, element.form);
}

void DiagramPanel::paint(const Diagram& picture) const {
    for (const Element& element : picture.elements) draw_element(shell().canvas(), element);
}

void DiagramPanel::show(Rect area, const Diagram& picture, Edge edge) {
    Canvas& canvas = shell().canvas();
    if (take_wish_to_show_position() && picture.focus.height > 0) {
        scroll_.reveal(picture.focus.y - 2, picture.focus.bottom() + 2, area.height, line_height);
        scroll_.reveal_across(picture.focus.x, picture.focus.right(), area.width);
    }
    scroll_.update(canvas, "picture", area, picture.width, picture.height);
    {
        const Canvas::Clip clip(canvas, {area.x - 2, area.y, area.width + 4, area.height});
        const float room_above = edge == Edge::bottom ? std::max(area.height - picture.height, 0.0F) : 0;
        canvas.origin = {area.x - static_cast<float>(scroll_.x),
                         area.y + room_above - static_cast<float>(scroll_.y)};
        paint(picture);
        if (canvas.record != nullptr) name_hotspots(canvas, picture);
        if (open_program().current_run() != nullptr) take_mouse(picture);
        canvas.origin = {};
    }
    context_menu(place_menu, [this] { draw_menu_items(); });
}

// Later hotspots lie on top of earlier ones, as a cell does on its frame.
void DiagramPanel::take_mouse(const Diagram& picture) {
    const Canvas& canvas = shell().canvas();
    const auto found = std::find_if(picture.hotspots.rbegin(), picture.hotspots.rend(),
                                    [&](const Hotspot& each) { return canvas.hovers(each.area); });
    if (found == picture.hotspots.rend()) return;
    const Hotspot& spot = *found;
    const Subject& subject = picture.subject_of(spot);
    tooltip(canvas, spot.title,
            subject.place ? "Right-click: who wrote this?" : "Click for its line and variables");
    if (subject.depth >= 0 && canvas.clicks(spot.area))
        open_program().selection().toggle(run(), subject.depth);
    if (!subject.place || !canvas.clicks(spot.area, Button::right)) return;
    menu_place_ = *subject.place;
    open_context_menu(place_menu);
}

void DiagramPanel::draw_menu_items() const {
    const Canvas& canvas = shell().canvas();
    const Machine& machine = run().machine();
    const Place place = menu_place_;
    const bool exists = place.is_register ? machine.registers.contains(place.number)
                                          : machine.store.contains(place.number, place.count);
    if (menu_item(canvas, "Who wrote this?", {}, exists))
        shell().later([this, place] { run().find_writer(place); });
    if (menu_item(canvas, "Watch " + name_of(place), {}, exists))
        run().breakpoints().add_watchpoint({name_of(place), place});
}

}  // namespace rcma::gui
