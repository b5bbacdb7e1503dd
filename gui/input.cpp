#include "gui/input.hpp"

#include <imgui.h>

#include "gui/commands.hpp"
#include "gui/files.hpp"
#include "gui/text_keys.hpp"
#include "text/unicode.hpp"

namespace rcma::gui {
namespace {

Dialog* open_dialog(const Ui& ui) {
    return ui.dialogs.empty() ? nullptr : ui.dialogs.front().get();
}

TextBuffer* focused_text(Ui& ui) {
    if (Dialog* dialog = open_dialog(ui)) return dialog->field();
    return ui.focus == Focus::editor    ? &ui.workspace.document.buffer
           : ui.focus == Focus::console ? &ui.console_line
                                        : nullptr;
}

bool take_key(Ui& ui, const Key& key) {
    Dialog* dialog = open_dialog(ui);
    if (dialog != nullptr && dialog->take_key(ui, key)) return false;
    if (dialog == nullptr && ui.focus == Focus::console && (key.name == "Enter" || key == Key{"d", true})) {
        ui.send_input(key.control);
        return false;
    }
    TextBuffer* text = focused_text(ui);
    const bool is_source = text == &ui.workspace.document.buffer;
    if (text != nullptr && edit_with_key(*text, key, ui.platform, is_source ? ui.source_page : 0)) {
        ui.should_show_cursor = ui.should_show_cursor || is_source;
        return true;
    }
    if (dialog != nullptr) return true;
    const bool had_text = text != nullptr;
    if (!perform_key(ui, key)) return true;
    // A letter that opens a field must not be typed into it.
    ui.skips_typed = !had_text && !key.control && key.name.size() == 1;
    return false;
}

void take_text(Ui& ui, const Event& event) {
    TextBuffer* text = focused_text(ui);
    if (text == nullptr || event.text.empty()) return;
    const bool is_source = text == &ui.workspace.document.buffer;
    ui.should_show_cursor = ui.should_show_cursor || is_source;
    if (event.kind == Event::Kind::typed) return text->type(first_character(event.text).code);
    // Pasted lines are all input to the program; a dialog's field takes only the first.
    const bool has_lines = event.text.find('\n') != std::string::npos;
    if (!text->insert(open_dialog(ui) != nullptr ? event.text.substr(0, event.text.find_first_of("\r\n"))
                                                 : event.text))
        ui.tell("That is more text than a source may have.");
    if (has_lines && text == &ui.console_line) ui.send_input(false);
}

}  // namespace

bool take_event(Ui& ui, const Event& event) {
    ImGuiIO& io = ImGui::GetIO();
    const bool skips_typed = event.kind != Event::Kind::move && std::exchange(ui.skips_typed, false);
    switch (event.kind) {
    case Event::Kind::move: io.MousePos = {event.point.x, event.point.y}; return true;
    case Event::Kind::press:
    case Event::Kind::release:
        io.KeyShift = event.key.shift;
        io.MouseDown[event.button] = event.kind == Event::Kind::press;
        // The panel that is hit takes the focus again.
        if (event.kind == Event::Kind::press && ui.dialogs.empty()) ui.focus = Focus::none;
        return false;
    case Event::Kind::wheel:
        if (event.key.control) return !perform_key(ui, {event.point.y > 0 ? "+" : "-", true});
        io.KeyShift = event.key.shift;
        io.MouseWheelH += event.point.x;
        io.MouseWheel += event.point.y;
        return true;
    case Event::Kind::key: return take_key(ui, event.key);
    case Event::Kind::typed:
    case Event::Kind::pasted:
        if (!skips_typed) take_text(ui, event);
        return true;
    default: break;
    }
    // What comes from outside takes the place of a question that is open.
    if (Dialog* dialog = open_dialog(ui)) dialog->is_closed = true;
    if (event.kind == Event::Kind::path) open_path(ui, event.text);
    if (event.kind == Event::Kind::file) open_bytes(ui, event.key.name, event.text);
    if (event.kind == Event::Kind::link) open_link(ui, event.text);
    if (event.kind == Event::Kind::close) quit(ui);
    return false;
}

}  // namespace rcma::gui
