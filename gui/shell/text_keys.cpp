#include "gui/shell/text_keys.hpp"

#include "gui/shell/shell.hpp"
#include "text/unicode.hpp"

namespace rcma::gui {
namespace {

std::optional<Motion> motion_of(const Key& key) {
    if (key.control && key.name.starts_with("Page")) return std::nullopt;  // These change the file.
    if (key.name == "ArrowLeft" || key.name == "Backspace")
        return key.control ? Motion::word_left : Motion::left;
    if (key.name == "ArrowRight" || key.name == "Delete")
        return key.control ? Motion::word_right : Motion::right;
    if (key.name == "ArrowUp" || key.name == "PageUp") return Motion::up;
    if (key.name == "ArrowDown" || key.name == "PageDown") return Motion::down;
    if (key.name == "Home") return key.control ? Motion::text_start : Motion::line_start;
    if (key.name == "End") return key.control ? Motion::text_end : Motion::line_end;
    return std::nullopt;
}

bool edit_with_control(TextBuffer& buffer, const Key& key, Platform& platform) {
    if (key.name == "a") {
        buffer.select_all();
    } else if (key.name == "y" || (key.name == "z" && key.shift)) {
        buffer.redo();
    } else if (key.name == "z") {
        buffer.undo();
    } else if ((key.name == "c" || key.name == "x") && !buffer.selected_text().empty()) {
        platform.set_clipboard(buffer.selected_text());
        if (key.name == "x") buffer.erase(Motion::right);
    } else {
        return false;
    }
    return true;
}

}  // namespace

bool edit_with_key(TextBuffer& buffer, const Key& key, Platform& platform, int page) {
    const std::optional<Motion> motion = motion_of(key);
    if (motion && (key.name == "Backspace" || key.name == "Delete")) {
        buffer.erase(*motion);
    } else if (motion) {
        for (int count = key.name.starts_with("Page") ? page : 1; count > 0; --count)
            buffer.move(*motion, key.shift);
    } else if (key.control) {
        return edit_with_control(buffer, key, platform);
    } else if (key.name == "Enter" && page > 0) {
        buffer.break_line();
    } else if (key.name == "Tab" && page > 0) {
        buffer.indent(!key.shift);
    } else {
        // A character's key is followed by the event that types it.
        return key.name.size() == 1;
    }
    return true;
}

void enter_text(Shell& shell, TextBuffer& buffer, const Event& event, Lines lines) {
    if (event.kind == Event::Kind::pasted) {
        if (!buffer.insert(event.text)) shell.tell(too_much_text);
        return;
    }
    const std::string typed = editable_text(event.text);
    for (std::string_view rest = typed; !rest.empty(); rest.remove_prefix(first_character(rest).size)) {
        if (rest[0] != '\n') buffer.type(first_character(rest).code);
        if (rest[0] == '\n' && lines == Lines::many) buffer.break_line();
    }
}

}  // namespace rcma::gui
