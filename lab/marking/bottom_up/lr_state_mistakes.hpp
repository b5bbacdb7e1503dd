// What is wrong with the items of one state, or with one entry of the table, and why. Whole answers and
// worksheets share this.
#pragma once

#include "lab/marking/bottom_up/lr_answer_parts.hpp"

namespace rcma::lab {

// A state of the right automaton, with the names that the answer has for it.
struct NamedLrState {
    LrStateIndex state = lr_start_state;
    std::string name;
    std::string name_before;  // This is that of a state with an edge to it.
};

// An answer may leave some things out, if it does so in all its states.
struct LrItemStyle {
    bool has_closures = false;
    bool has_empty_rules = false;  // It has the complete items that closures add.
    bool has_lookaheads = false;
    bool has_reduction_lookaheads = false;  // It has those of the complete items.
};

// This leaves the lookaheads aside. A mistake has no span if something is missing.
std::optional<Mistake> lr_item_mistake(const LrTable& table, const NamedLrState& state,
                                       const std::vector<StatedLrItem>& items, LrItemStyle style);
// This leaves aside the items that the state does not have.
std::optional<Mistake> lr_lookahead_mistake(const LrTable& table, const NamedLrState& state,
                                            const std::vector<StatedLrItem>& items, LrItemStyle style);

// Gives the actions that stand in the table, which are those that the precedences have left.
std::vector<LrAction> entered_actions(LrEntry entry);
// This leaves the targets of shifts aside.
std::optional<Mistake> lr_entry_mistake(const LrTable& table, const NamedLrState& state, int column,
                                        const std::vector<StatedLrAction>& actions);

// These give clauses such as "q0 has the item [T → • int]" and "no item of q0 has its dot before +".
std::string lr_action_reason(const LrTable& table, const NamedLrState& state, int column, LrAction action);
std::string lr_edge_reason(const LrTable& table, const NamedLrState& state, Symbol symbol);

// Gives "[E → E • + T]".
std::string bracketed_item(const Grammar& grammar, Item item);

}  // namespace rcma::lab
