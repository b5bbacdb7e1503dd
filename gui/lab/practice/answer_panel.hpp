// The editor for an answer that has no table to go into, such as an automaton or a grammar.
#pragma once

#include "gui/lab/bench.hpp"
#include "gui/shell/editor_panel.hpp"

namespace rcma::gui {

class AnswerPanel : public EditorPanel {
public:
    // The buffer must outlive it.
    AnswerPanel(Bench& bench, TextBuffer& buffer);

    // Passes on what has been typed, or else takes the practice's text, if that has changed.
    void follow_practice();

    KeyUse take_key(const Key& key) override;
    void take_text(const Event& event) override;

private:
    std::span<const Diagnostic> diagnostics() const override;

    Bench& bench_;
    std::uint64_t known_version_ = 0;
};

}  // namespace rcma::gui
