#include "gui/shell/input.hpp"

#include <imgui.h>

#include "gui/shell/added_files.hpp"
#include "gui/shell/shell.hpp"
#include "gui/shell/text_keys.hpp"

namespace rcma::gui {

void InputRouter::take_events() {
    shell_.perform_deferred_actions();
    shell_.dialogs().drop_closed();
    for (Next next = Next::event; next == Next::event && has_events(); events_.pop_front())
        next = take(events_.front());
}

InputRouter::Next InputRouter::take(const Event& event) {
    ImGuiIO& io = ImGui::GetIO();
    Files& files = shell_.files();
    const bool skips_typed = event.kind != Event::Kind::move && std::exchange(skips_typed_, false);
    switch (event.kind) {
    case Event::Kind::move: io.MousePos = {event.point.x, event.point.y}; return Next::event;
    case Event::Kind::press:
    case Event::Kind::release:
        io.KeyShift = event.key.shift;
        io.MouseDown[event.button] = event.kind == Event::Kind::press;
        // The panel that is hit takes the focus again.
        if (event.kind == Event::Kind::press && shell_.dialogs().front() == nullptr)
            shell_.panels().drop_focus();
        return Next::frame;
    case Event::Kind::wheel: return take_wheel(event);
    case Event::Kind::key: return take_key(event.key);
    case Event::Kind::typed:
    case Event::Kind::pasted:
        if (!skips_typed && !event.text.empty()) take_text(event);
        return Next::event;
    case Event::Kind::path: return take_request([&] { files.open_path(event.text); });
    case Event::Kind::files: return take_request([&] { files.open_together(event.files); });
    case Event::Kind::added_files: return take_request([&] { carry_files(shell_, event.files); });
    case Event::Kind::link: return take_request([&] { files.open_link(event.text); });
    case Event::Kind::close: return take_request([&] { files.quit(); });
    }
    RCMA_UNREACHABLE("every kind of event is handled");
}

InputRouter::Next InputRouter::take_wheel(const Event& event) {
    if (event.key.control) {
        const ShellCommands::Handles& commands = shell_.commands().handles();
        (event.point.y > 0 ? commands.larger : commands.smaller)->perform();
        return Next::frame;
    }
    ImGuiIO& io = ImGui::GetIO();
    io.KeyShift = event.key.shift;
    io.MouseWheelH += event.point.x;
    io.MouseWheel += event.point.y;
    return Next::event;
}

InputRouter::Next InputRouter::take_key(const Key& key) {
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
