#include "gui/shell/input.hpp"

#include <imgui.h>

#include <cmath>

#include "gui/shell/added_files.hpp"
#include "gui/shell/editor_panel.hpp"
#include "gui/shell/popups.hpp"
#include "gui/shell/shell.hpp"
#include "gui/shell/text_keys.hpp"
#include "text/unicode.hpp"

namespace rcma::gui {
namespace {

constexpr float zoom_for_a_notch = 1.125F;

Point in_layout_units(const Canvas& canvas, Point pixels) {
    return {pixels.x / canvas.scale, pixels.y / canvas.scale};
}

}  // namespace

InputRouter::InputRouter(Shell& shell)
    : shell_(shell),
      gestures_([this](Point start, bool is_sideways) { return swipe_drags(start, is_sideways); }) {}

void InputRouter::take_events() {
    shell_.perform_deferred_actions();
    shell_.dialogs().drop_closed();
    // A finger rests only if none of its events is waiting.
    if (!has_events()) push_front(gestures_.advance(shell_.clock().now()));
    for (Next next = Next::event; next == Next::event && has_events();) {
        const Event event = std::move(events_.front());
        events_.pop_front();
        next = take(event);
    }
}

void InputRouter::push_front(const std::vector<Event>& events) {
    events_.insert(events_.begin(), events.begin(), events.end());
}

InputRouter::Next InputRouter::take(const Event& event) {
    ImGuiIO& io = ImGui::GetIO();
    Files& files = shell_.files();
    const bool skips_typed = event.kind != Event::Kind::move && std::exchange(skips_typed_, false);
    if (event.kind == Event::Kind::key || event.kind == Event::Kind::move)
        is_mouse_in_use_ = event.kind == Event::Kind::move;
    switch (event.kind) {
    case Event::Kind::move: return take_move(event.point);
    case Event::Kind::press:
    case Event::Kind::release:
        io.KeyShift = event.key.shift;
        io.MouseDown[event.button] = event.kind == Event::Kind::press;
        // The panel that is hit takes the focus again.
        if (event.kind == Event::Kind::press && shell_.dialogs().front() == nullptr)
            shell_.panels().drop_focus();
        return Next::frame;
    case Event::Kind::wheel: return take_wheel(event);
    case Event::Kind::scroll: return take_scroll(event.point);
    case Event::Kind::zoom: return take_zoom(event.point, event.factor);
    case Event::Kind::finger_down:
    case Event::Kind::finger_move:
    case Event::Kind::finger_up:
    case Event::Kind::finger_lost:
        push_front(gestures_.take(event, shell_.canvas().scale));
        return Next::event;
    case Event::Kind::key: return take_key(event.key);
    case Event::Kind::typed:
        if (!skips_typed) take_typed(event.text);
        return Next::event;
    case Event::Kind::paste_key:
        return take({.kind = Event::Kind::pasted, .text = shell_.platform().read_clipboard()});
    case Event::Kind::pasted:
        if (!event.text.empty()) take_text(event);
        return Next::event;
    case Event::Kind::path: return take_request([&] { files.open_path(event.text); });
    case Event::Kind::files: return take_request([&] { files.open_together(event.files); });
    case Event::Kind::added_files: return take_request([&] { carry_files(shell_, event.files); });
    case Event::Kind::link: return take_request([&] { files.open_link(event.text); });
    case Event::Kind::close: return take_request([&] { files.quit(); });
    }
    RCMA_UNREACHABLE("every kind of event is handled");
}

// A frame must show what a new finger is on, and must bring a dragged control to where it is let go.
InputRouter::Next InputRouter::take_move(Point point) {
    ImGuiIO& io = ImGui::GetIO();
    io.MousePos = {point.x, point.y};
    const bool ends_drag =
        io.MouseDown[0] && (is_next(Event::Kind::release) || is_next(Event::Kind::finger_up));
    return gestures_.is_undecided() || ends_drag ? Next::frame : Next::event;
}

// Outside the panels there are only sliders and splitters, which a swipe drags. In a panel it scrolls, unless
// it goes sideways along a control such as the timeline. The editor is a control too, but has long lines.
bool InputRouter::swipe_drags(Point start, bool is_sideways) {
    if (has_open_popup() || !ImGui::IsAnyItemHovered()) return false;
    const Panel* panel = shell_.panels().panel_at(in_layout_units(shell_.canvas(), start));
    return panel == nullptr || (is_sideways && panel != &shell_.document().editor());
}

InputRouter::Next InputRouter::take_scroll(Point way) {
    // A notch of the wheel moves a panel by three lines, and ImGui's own lists by five of theirs.
    const Canvas& canvas = shell_.canvas();
    const float notch =
        has_open_popup() ? 5 * canvas.font(Font::sans)->FontSize : 3 * line_height * canvas.scale;
    take_wheel({.kind = Event::Kind::wheel, .point = {way.x / notch, way.y / notch}});
    // The mouse must stay until a frame has scrolled.
    return is_next(Event::Kind::finger_move) ? Next::event : Next::frame;
}

InputRouter::Next InputRouter::take_zoom(Point at, float factor) {
    const Point point = in_layout_units(shell_.canvas(), at);
    Panel* panel = has_open_popup() ? nullptr : shell_.panels().panel_at(point);
    if (panel == nullptr || !panel->zoom(point, factor)) shell_.magnification().zoom(factor);
    return Next::event;
}

InputRouter::Next InputRouter::take_wheel(const Event& event) {
    ImGuiIO& io = ImGui::GetIO();
    if (event.key.control) {
        if (event.point.y == 0) return Next::event;
        return take_zoom({io.MousePos.x, io.MousePos.y}, std::pow(zoom_for_a_notch, event.point.y));
    }
    io.KeyShift = event.key.shift;
    io.MouseWheelH += event.point.x;
    io.MouseWheel += event.point.y;
    return Next::event;
}

InputRouter::Next InputRouter::take_key(const Key& key) {
    if (key.name == "Escape" && close_menus()) return Next::frame;
    // A letter that answers a question or opens a field must not be typed into what gets the keys next.
    const bool is_character = !key.control && key.name.size() == 1;
    if (Dialog* dialog = shell_.dialogs().front()) {
        if (dialog->take_key(shell_, key)) {
            skips_typed_ = is_character;
            return Next::frame;
        }
        if (TextBuffer* field = dialog->field()) edit_with_key(*field, key, shell_.platform());
        return Next::event;
    }
    Panel* focused = shell_.panels().focused();
    const KeyUse use = focused != nullptr ? focused->take_key(key) : KeyUse::none;
    if (use != KeyUse::none) return use == KeyUse::editing ? Next::event : Next::frame;
    if (!shell_.commands().perform_key(key)) return Next::event;
    skips_typed_ = is_character && focused == nullptr;
    return Next::frame;
}

// An input method gives whole words at once.
void InputRouter::take_typed(std::string_view text) {
    while (!text.empty()) {
        const std::size_t size = first_character(text).size;
        take_text({.kind = Event::Kind::typed, .text = std::string(text.substr(0, size))});
        text.remove_prefix(size);
    }
}

void InputRouter::take_text(const Event& event) {
    if (Dialog* dialog = shell_.dialogs().front()) {
        // A dialog's field takes only the first of several pasted lines.
        Event first_line = event;
        if (event.kind == Event::Kind::pasted)
            first_line.text = event.text.substr(0, event.text.find_first_of("\r\n"));
        if (TextBuffer* field = dialog->field()) enter_text(shell_, *field, first_line);
    } else if (Panel* focused = shell_.panels().focused()) {
        focused->take_text(event);
    }
}

// What comes from outside the window takes the place of a question that is open.
InputRouter::Next InputRouter::take_request(const Action& action) {
    if (Dialog* dialog = shell_.dialogs().front()) dialog->close();
    action();
    return Next::frame;
}

}  // namespace rcma::gui
