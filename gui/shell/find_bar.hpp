// The bar above the editor's text, which finds and replaces in it.
#pragma once

#include "editor/search.hpp"
#include "gui/shell/panel.hpp"

namespace rcma::gui {

class Shell;

// Its functions get the text to search in, since the editor changes between files.
class FindBar {
public:
    enum class Mode { closed, find, replace };

    explicit FindBar(Shell& shell) : shell_(shell) {}

    // A selection within one line becomes what is sought.
    void open(Mode mode, const TextBuffer& text);
    bool is_open() const { return mode_ != Mode::closed; }
    void close();
    // One of its fields gets what the user types, while the editor has the focus.
    bool has_keys() const { return active_field_ != nullptr; }
    void give_up_keys() { active_field_ = nullptr; }

    float height() const;
    // Gives true if the user has clicked into it.
    bool draw(Rect area, TextBuffer& text, bool has_focus);
    KeyUse take_key(const Key& key, TextBuffer& text);
    void take_text(const Event& event, TextBuffer& text);

    bool has_search() const { return !wanted_.text().empty(); }
    // These select the nearest match on either side of the selection, going round at the ends.
    void select_next(TextBuffer& text) { select_from(text, text.selection().end); }
    void select_previous(TextBuffer& text);
    const std::vector<Span>& matches(const TextBuffer& text);
    // The editor shows another text, or the same one loaded anew.
    void forget_matches() { searched_version_.reset(); }

private:
    void select_from(TextBuffer& text, std::uint32_t offset);
    std::optional<std::size_t> selected_match(const TextBuffer& text);
    void replace_one(TextBuffer& text);
    void replace_every(TextBuffer& text);
    void draw_field(Rect area, TextBuffer& field, const char* name, bool has_focus);
    void draw_find_row(Rect row, TextBuffer& text, bool has_focus);
    void draw_replace_row(Rect row, TextBuffer& text, bool has_focus);

    Shell& shell_;
    Mode mode_ = Mode::closed;
    TextBuffer wanted_;
    TextBuffer replacement_;
    TextBuffer* active_field_ = nullptr;
    bool matches_case_ = false;
    bool wants_whole_words_ = false;

    // The matches are those of this search in that version of the text.
    Search searched_;
    std::optional<std::uint64_t> searched_version_;
    std::vector<Span> matches_;
};

}  // namespace rcma::gui
