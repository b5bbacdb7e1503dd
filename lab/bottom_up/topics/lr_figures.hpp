// The automaton, a state's closure and the action table, as all the LR topics show them.
#pragma once

#include <functional>
#include <map>

#include "lab/bottom_up/lookahead_tracing.hpp"
#include "lab/bottom_up/topics/lr_notation.hpp"
#include "lab/steps/construction.hpp"

namespace rcma::lab {

// What one step marks. All else is plain, or hidden if a construction has not got to it.
struct LrScene {
    // A large automaton is cut to the neighbourhood of this state, unless the user has chosen another.
    LrStateIndex centre = lr_start_state;
    std::vector<LrStateIndex> also_shown;
    bool shows_neighbours = true;

    std::map<LrStateIndex, Mark> states;
    std::map<std::pair<LrStateIndex, Symbol>, Mark> transitions;
    std::map<PlacedItem, Mark> items;
    std::map<std::pair<LrStateIndex, int>, Mark> entries;

    // These say how far a construction has got. One that is empty stands for all the way.
    std::function<bool(LrStateIndex, Symbol)> has_transition;
    std::function<bool(LrStateIndex)> has_closure;
    std::function<bool(PlacedItem)> has_lookaheads;
    std::function<bool(LrStateIndex)> has_row;
    std::function<bool(LrStateIndex, int lookahead)> has_ruling;

    // Marks the way through those states, and the last of them as current.
    void mark_path(const LrTable& table, const std::vector<LrStateIndex>& path);
    void mark_conflict(const LrTable& table, const LrConflict& conflict, Mark mark);
    // Marks those with a conflict that precedences do not settle, and makes the first of them the centre.
    void mark_unsuited_states(const LrTable& table);
    bool has_state(const LrTable& table, LrStateIndex state) const;
};

template <typename Key>
Mark mark_in(const std::map<Key, Mark>& marks, const Key& key) {
    const auto found = marks.find(key);
    return found != marks.end() ? found->second : Mark::none;
}

// Gives the state that the user has clicked on, or whose entry or transition that was.
std::optional<LrStateIndex> chosen_state(const LrTable& table, const LrScene& scene,
                                         const Viewpoint& viewpoint);

// The states that the automaton and the table show at one step, in the order of the rows.
struct ShownStates {
    std::vector<LrStateIndex> states;
    std::string note;  // It is empty if they are all.
};

ShownStates shown_states(const LrTable& table, const LrScene& scene, const Viewpoint& viewpoint);

Figure lr_automaton_figure(const LrTable& table, const LrScene& scene, const ShownStates& shown,
                           bool is_whole);
// The whole table has the targets of its shifts and a goto part, so that it is complete without the graph.
Figure lr_table_figure(const LrTable& table, const LrScene& scene, const ShownStates& shown, bool is_whole);

// `remarks` are lines to stand under one of the items.
struct ClosureRemarks {
    Item item;
    std::vector<Phrases> lines;
};

Figure closure_figure(const LrTable& table, const LrScene& scene, LrStateIndex state, bool is_whole,
                      const ClosureRemarks& remarks = {});
// Gives the closures of all the states, where they add to the kernel.
Figure all_closures_figure(const LrTable& table);

// Gives boxes such as "E q1" for a stack of `height` states, whose uppermost ones are `top`. So many of those
// are marked as current.
Strip lr_stack_strip(const LrTable& table, const std::vector<LrStateIndex>& top, std::size_t height,
                     std::size_t current);

}  // namespace rcma::lab
