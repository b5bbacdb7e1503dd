#include "gui/program/panels/diagram_panel.hpp"

#include <fmt/core.h>

#include "debugger/explain/shown_text.hpp"
#include "gui/program/what_if.hpp"

namespace rcma::gui {
namespace {

constexpr const char* place_menu = "place";
// A taller box holds rows, and may be cut like a page. A lower one is a row.
constexpr float max_row_height = 44;

void name_hotspots(const Canvas& canvas, const Diagram& picture) {
    for (const Hotspot& spot : picture.hotspots) {
        const Subject& subject = picture.subject_of(spot);
        canvas.name_control(spot.area, subject.fold    ? "fold"
                                       : subject.place ? subject.name
                                                       : fmt::format("frame {}", subject.depth));
    }
}

// Says what the picture leaves out: where the value is, and what its bits are.
std::string hint_on(const RunView& run, const Subject& subject) {
    if (subject.fold) return "Click to show more or fewer of its elements";
    if (!subject.place) return "Click for its line and variables";
    const Place& place = *subject.place;
    const debug::Info& info = run.machine.program.debug;
    std::string hint =
        (subject.type != debug::none ? info.types[subject.type].name + " in " : "In ") + name_of(place);
    const TypedCell number = run.number_at(place);
    const bool is_real =
        number.kind != NumberKind::integer ||
        (subject.type != debug::none && info.types[subject.type].number_kind() != NumberKind::integer);
    if (place.count == 1 && !is_real && !run.shadow_of(place).is_unusable()) {
        hint += fmt::format(": {} = {} = {}", number.bits, integer_text(number.bits, 16),
                            integer_text(number.bits, 2));
    }
    return hint + "\nRight-click: watch it, change it, who wrote it?";
}

// A variable is watched as a variable, so a deeper call that uses its register does not count.
Watchpoint watchpoint_on(const DebugRun& run, const Subject& subject) {
    const bool is_variable =
        subject.depth > 0 && subject.depth <= run.depth() && subject.name != name_of(*subject.place);
    if (is_variable) {
        Result<Watchpoint> named =
            Watchpoint::make(subject.name, run.watch_scope(), run.view(), subject.depth);
        if (named) return std::move(*named);
    }
    return {subject.name, *subject.place};
}

}  // namespace

void DiagramPanel::on_new_program() {
    RunPanel::on_new_program();
    opened_.clear();
}

void DiagramPanel::draw_element(const Canvas& canvas, const Element& element) const {
    const auto is_whole = [&](Rect area) {
        return area.y >= visible_.y - 0.5F && area.bottom() <= visible_.bottom() + 0.5F;
    };
    if (const auto* text = std::get_if<Text>(&element.form)) {
        const Rect area = text->area().inset(-3);
        if (is_whole(area) && area.overlaps(visible_)) canvas.draw(*text);
    } else if (const auto* box = std::get_if<Box>(&element.form)) {
        if (!has_rows() || box->area.height > max_row_height || is_whole(box->area)) canvas.draw(*box);
    } else {
        canvas.draw(std::get<Line>(element.form));
    }
}

void DiagramPanel::paint(const Canvas& canvas, const Diagram& picture) const {
    for (const Element& element : picture.elements) draw_element(canvas, element);
}

void DiagramPanel::show(Rect area, const Diagram& picture, Edge edge, float zoom) {
    const Canvas& canvas = shell().canvas();
    const Rect focus = picture.focus;
    if (take_wish_to_show_position() && focus.height > 0) {
        scroll_.reveal((focus.y - 2) * zoom, (focus.bottom() + 2) * zoom, area.height, line_height);
        scroll_.reveal_across(focus.x * zoom, focus.right() * zoom, area.width);
    }
    scroll_.update(canvas, "picture", area, picture.width * zoom, picture.height * zoom);
    {
        const Canvas::Clip clip(canvas, {area.x - 2, area.y - 1, area.width + 4, area.height + 2});
        const float room_above =
            edge == Edge::bottom ? std::max(area.height - picture.height * zoom, 0.0F) : 0;
        const Point hidden{static_cast<float>(scroll_.x), static_cast<float>(scroll_.y) - room_above};
        visible_ = {hidden.x / zoom, hidden.y / zoom, area.width / zoom, area.height / zoom};
        Canvas inner = canvas;
        inner.scale *= zoom;
        inner.origin = (area.corner() - hidden) * (1 / zoom);
        paint(inner, picture);
        if (canvas.record != nullptr) name_hotspots(inner, picture);
        if (open_program().current_run() != nullptr) take_mouse(inner, picture);
    }
    context_menu(place_menu, [this] { draw_menu_items(); });
}

// Later hotspots lie on top of earlier ones, as a cell does on its frame.
void DiagramPanel::take_mouse(const Canvas& canvas, const Diagram& picture) {
    const auto found = std::find_if(picture.hotspots.rbegin(), picture.hotspots.rend(),
                                    [&](const Hotspot& each) { return canvas.hovers(each.area); });
    if (found == picture.hotspots.rend()) return;
    const Hotspot& spot = *found;
    const Subject& subject = picture.subject_of(spot);
    tooltip(shell().canvas(), spot.title, hint_on(run().view(), subject));
    if (subject.fold && canvas.clicks(spot.area)) {
        if (opened_.erase(*subject.fold) == 0) opened_.insert(*subject.fold);
        return on_fold();
    }
    if (subject.depth >= 0 && canvas.clicks(spot.area))
        open_program().selection().toggle(run(), subject.depth);
    if (!subject.place || !canvas.clicks(spot.area, Button::right)) return;
    menu_subject_ = subject;
    open_context_menu(place_menu);
}

// The run may have been replaced while the menu was open, so the place is checked again.
void DiagramPanel::draw_menu_items() const {
    const Canvas& canvas = shell().canvas();
    const Machine& machine = run().machine();
    const Subject subject = menu_subject_;
    const Place place = *subject.place;
    const bool exists = (place.is_register ? machine.registers.contains(place.number)
                                           : machine.store.contains(place.number, place.count)) &&
                        subject.type < std::ssize(machine.program.debug.types);
    if (menu_item(canvas, "Who wrote this?", {}, exists))
        shell().later([this, subject] { run().find_writer(watchpoint_on(run(), subject)); });
    if (menu_item(canvas, "Stop when it is written", {}, exists))
        run().breakpoints().add_watchpoint(watchpoint_on(run(), subject));
    if (menu_item(canvas, "What if it were…", {}, exists && place.count == 1))
        ask_for_change(shell(), open_program(), subject.name, {place, subject.type});
}

}  // namespace rcma::gui
