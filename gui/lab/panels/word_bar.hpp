// The controls above the sentence: the switch between the construction and the run, the Word field, the words
// that the file tries, the topic's options, and the button that opens its result.
#pragma once

#include "gui/lab/choosing.hpp"

namespace rcma::gui {

class WordBar {
public:
    // The field has the keys while the panel has the focus.
    WordBar(Bench& bench, const Choosing::Handles& commands, Panel& panel)
        : bench_(bench), commands_(commands), panel_(panel) {}

    float height_at(float width) const { return places_in({0, 0, width, 0}).bottom; }
    void draw(Rect area);

    // Takes the keys, so that typing replaces the word.
    void ask_for_word();
    KeyUse take_key(const Key& key);
    void take_text(const Event& event);

private:
    // A control that the topic does not have has no width.
    struct Places {
        Rect mode;
        Rect word;  // The field and the tried words share this.
        Rect lookahead;
        Rect recovery;
        Rect product;
        float bottom = 0;
    };

    std::vector<ViewTab> modes() const;
    Places places_in(Rect area) const;
    void follow_word();
    void run_typed_word();
    void draw_word(Rect area);
    void draw_tried_words(Rect area);
    void draw_tried_word(const lab::TriedWord& word, Rect chip);
    void draw_lookahead(Rect area);

    Bench& bench_;
    const Choosing::Handles& commands_;
    Panel& panel_;
    TextBuffer typed_;
};

}  // namespace rcma::gui
