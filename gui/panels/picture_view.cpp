#include "gui/panels/picture_view.hpp"

#include <fmt/core.h>
#include <imgui.h>

namespace rcma::gui {

void draw_element(const Canvas& canvas, const Element& element) {
    std::visit([&](const auto& form) { canvas.draw(form); }, element.form);
}

void PictureView::draw(Ui& ui, Rect area, const Diagram& picture, bool stands,
                       const std::function<void()>& paint) {
    Canvas& canvas = ui.canvas;
    if (moved_.since(ui.position_version) && picture.focus.height > 0) {
        scroll_.reveal(picture.focus.y - 2, picture.focus.bottom() + 2, area.height, line_height);
        scroll_.reveal_across(picture.focus.x, picture.focus.right(), area.width);
    }
    scroll_.update(canvas, "picture", area, picture.width, picture.height);
    {
        const Canvas::Clip clip(canvas, {area.x - 2, area.y, area.width + 4, area.height});
        const float rest = stands ? std::max(area.height - picture.height, 0.0F) : 0;
        canvas.origin = {area.x - static_cast<float>(scroll_.x),
                         area.y + rest - static_cast<float>(scroll_.y)};
        if (paint) {
            paint();
        } else {
            for (const Element& element : picture.elements) draw_element(canvas, element);
        }
        if (ui.workspace.is_current()) take_mouse(ui, picture);
        canvas.origin = {};
    }
    draw_menu(ui);
}

void PictureView::take_mouse(Ui& ui, const Diagram& picture) {
    const Canvas& canvas = ui.canvas;
    const auto found = std::find_if(picture.hotspots.rbegin(), picture.hotspots.rend(),
                                    [&](const Hotspot& each) { return canvas.hovers(each.area); });
    if (found == picture.hotspots.rend()) return;
    const Hotspot& spot = *found;
    const Subject& subject = picture.subject_of(spot);
    tooltip(canvas, spot.title,
            subject.place ? "Right-click: who wrote this?" : "Click for its line and variables");
    if (subject.depth >= 0 && canvas.clicks(spot.area))
        ui.workspace.select_frame(ui.workspace.selected_depth() == subject.depth ? -1 : subject.depth);
    if (!subject.place || !canvas.clicks(spot.area, Button::right)) return;
    menu_place_ = *subject.place;
    ImGui::OpenPopup("place");
}

void PictureView::draw_menu(Ui& ui) const {
    if (!ImGui::BeginPopup("place")) return;
    DebugRun& session = *ui.workspace.session;
    const Place place = menu_place_;
    const std::string name =
        place.is_register ? register_name(place.number) : fmt::format("S[{}]", place.number);
    const bool exists = place.is_register ? session.machine().registers.contains(place.number)
                                          : session.machine().store.contains(place.number, place.count);
    if (ImGui::MenuItem("Who wrote this?", nullptr, false, exists))
        ui.later([place](Ui& asking) { asking.workspace.session->find_writer(place); });
    if (ImGui::MenuItem(("Watch " + name).c_str(), nullptr, false, exists))
        session.breakpoints().add_watchpoint({name, place});
    ImGui::EndPopup();
}

}  // namespace rcma::gui
