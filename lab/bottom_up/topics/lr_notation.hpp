// The states, items, lookaheads and actions of LR parsers in the lecture's notation.
#pragma once

#include "lab/bottom_up/lr_table.hpp"
#include "lab/steps/figure.hpp"

namespace rcma::lab {

// Gives "SLR(1)" or "LR(2)".
std::string method_name(LrMethod method, int k);
std::string method_name(const LrTable& table);

// Gives "q2" or "q2'". After three primes a number counts on, as in "q2.4".
std::string state_name(const LrTable& table, LrStateIndex state);
std::vector<std::string> state_names(const LrTable& table, const std::vector<LrStateIndex>& states);

// Gives a column's heading, where the end of the input is `$`.
std::string column_text(const LrTable& table, int lookahead);
// Gives the headings of those columns, with `$` last.
std::vector<std::string> column_texts(const LrTable& table, const BitSet& lookaheads);
// Gives an item's lookaheads, where the end of the input is ε.
std::vector<std::string> lookahead_texts(const LrTable& table, const BitSet& lookaheads);
// The same for a figure.
Phrases lookahead_phrases(const LrTable& table, const BitSet& lookaheads, Mark mark);
// Gives "E → T •, {ε, +}". Unless it is wanted whole, a long set is cut.
std::string lr_item_text(const LrTable& table, const LrItem& item, bool is_whole = false);

// Gives "s" or "E,1".
std::string action_text(const Grammar& grammar, LrAction action);
// Says on what the method reduces by that complete item: "Follow₁(E) = {+, $}" or "its lookaheads {ε, +}".
std::string reduction_lookaheads_text(const LrTable& table, const LrItem& reduction);

// As `set_text`, but the names of a real grammar's terminals are long, so it is their width that counts.
std::string short_set_text(std::vector<std::string> members);
// As `listed`, but names only as many as fit into so many columns, and at least one.
std::string listed_within(const std::vector<std::string>& texts, std::size_t columns);

Meaning lr_state_meaning(LrStateIndex state);
Meaning lr_transition_meaning(LrStateIndex from, Symbol symbol);
// An item in a state's box stands for its place there, so that a click on it chooses that state.
Meaning placed_item_meaning(const Grammar& grammar, LrStateIndex state, Item item);
// It names the state, and the transition or the rule of the action, as related.
Meaning lr_entry_meaning(const LrTable& table, LrStateIndex state, int lookahead, LrAction action);
Meaning lookahead_meaning(const LrTable& table, int lookahead);

}  // namespace rcma::lab
