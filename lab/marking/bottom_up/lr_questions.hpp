// The questions about LR parsers.
#pragma once

#include "lab/bottom_up/lr_tables.hpp"
#include "lab/steps/topic.hpp"

namespace rcma::lab {

// Asks for the automaton and the table. LALR(1) starts from the automaton of `lr0`.
Asked ask_for_lr_parser(const SharedLrTable& table, const LazyLrTable& lr0);
// Asks for the conflicts of the LALR(1) table.
Asked ask_for_lr_conflicts(const SharedLrTable& table, const LazyLrTable& lr0);
// Asks for the actions on a word.
Asked ask_for_lr_parse(const SharedLrTable& table, std::string_view word, const Options& options);
// Asks for c(G). The table is that of LR(0).
Asked ask_for_characteristic_automaton(const SharedLrTable& table);

}  // namespace rcma::lab
