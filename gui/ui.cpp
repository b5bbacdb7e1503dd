#include "gui/ui.hpp"

namespace rcma::gui {

void Ui::show_place(Span span) {
    if (!span.known()) return;
    place_to_show = span;
    if (span.file == main_file) workspace.document.buffer.set_cursor(span.begin);
    raise(Panel::source);
}

void Ui::send_input(bool closes) {
    const std::string text = std::exchange(console_line, TextBuffer()).text();
    if (workspace.is_current())
        workspace.session->give_input(closes || text.ends_with('\n') ? text : text + '\n', closes);
}

void Ui::tell(std::string text) {
    if (text.empty()) return;
    message = std::move(text);
    message_end = now + 2.5 + 0.04 * static_cast<double>(message.size());
}

}  // namespace rcma::gui
