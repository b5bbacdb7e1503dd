// The commands that choose what is shown: the view, the topic, its options, and the construction or a word.
#pragma once

#include "gui/lab/bench.hpp"

namespace rcma::gui {

class Choosing {
public:
    // The controls of the panels refer to these.
    struct Handles {
        const Command* construction = nullptr;
        const Command* run = nullptr;
        const Command* more_lookahead = nullptr;
        const Command* less_lookahead = nullptr;
        const Command* recovery = nullptr;
        const Command* product = nullptr;
    };

    // `ask_for_word` gives the keys to the Word field.
    Choosing(Bench& bench, CommandList& list, Action ask_for_word);

    const Handles& handles() const { return handles_; }
    void describe(ToolbarContent& toolbar) const;

private:
    void add_topic_commands(CommandList& list);
    void add_word_commands(CommandList& list);
    void add_option_commands(CommandList& list);
    void choose_neighbour(int direction);
    void choose_next_word();
    void open_product();

    Bench& bench_;
    OpenStudy& study_;
    Action ask_for_word_;
    Handles handles_;
    std::map<lab::Topic::View, const Command*> view_commands_;
};

}  // namespace rcma::gui
