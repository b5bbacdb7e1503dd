#include "gui/lab/practice/answer_panel.hpp"

namespace rcma::gui {

AnswerPanel::AnswerPanel(Bench& bench, TextBuffer& buffer)
    : EditorPanel(bench.shell, buffer), bench_(bench), known_version_(buffer.version()) {
    set_title("Your answer");
}

void AnswerPanel::follow_practice() {
    const lab::Practice* practice = bench_.study.practice();
    if (practice == nullptr || !practice->is_written_freely()) return;
    if (known_version_ != buffer().version()) {
        bench_.study.change_practice([&](lab::Practice& changed) { changed.type(buffer().text()); });
    } else if (buffer().text() != practice->selected().text) {
        // This is an edit like any other, so that Undo brings back what a revealed answer has replaced.
        buffer().replace_all(practice->selected().text);
    }
    known_version_ = buffer().version();
}

KeyUse AnswerPanel::take_key(const Key& key) {
    const KeyUse use = EditorPanel::take_key(key);
    follow_practice();
    return use;
}

void AnswerPanel::take_text(const Event& event) {
    EditorPanel::take_text(event);
    follow_practice();
}

std::span<const Diagnostic> AnswerPanel::diagnostics() const {
    const lab::Practice* practice = bench_.study.practice();
    return practice != nullptr ? std::span(practice->diagnostics()) : std::span<const Diagnostic>();
}

}  // namespace rcma::gui
