// The worksheets for the construction of an LR parser. Each blank refers to the reader, which must outlive
// it.
#pragma once

#include "lab/marking/bottom_up/lr_answer_parts.hpp"

namespace rcma::lab {

// Asks for one closure and one goto after the other.
Worksheet lr_automaton_worksheet(const LrPartReader& parts);
// These three have an automaton as their aid. That of `lr0` has the same states without their lookaheads.
Worksheet lalr_lookahead_worksheet(const LrPartReader& parts, const LrTable& lr0);
Worksheet lr_conflict_worksheet(const LrPartReader& parts, const LrTable& lr0);
Worksheet lr_table_worksheet(const LrPartReader& parts);

// These two have all states, as on paper.
Figure whole_lr_automaton(const LrTable& table);
Figure whole_lr_table(const LrTable& table);

// These give "{+, $}" and "E -> E . + T, {+, $}; E -> T ., {$}", which a plain keyboard can type.
std::string typed_lookaheads(const LrTable& table, const BitSet& lookaheads);
std::string typed_lr_items(const LrTable& table, const std::vector<LrItem>& items);

// Gives the mark for an entry with that mistake, or for one that is right for that reason.
EntryMark lr_entry_mark(const std::optional<Mistake>& mistake, std::string_view reason);

}  // namespace rcma::lab
