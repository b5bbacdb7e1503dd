// What the scanner's constructions and its run show alike: rules, tokens and the automaton.
#pragma once

#include "lab/regular/topics/automaton_figure.hpp"
#include "lab/scanner/joint_automaton.hpp"

namespace rcma::lab {

// The rules are counted from 1, as the lecture's e_1, …, e_k are. This gives "F₃" or "e₁₂".
std::string with_rule_index(std::string_view letter, int rule);
// Gives the token's name, "skip" or "itself".
std::string action_name(const ScannerAction& action);
// Gives "rule 3 (ID)".
std::string rule_text(const Scanner& scanner, int rule);

Meaning rule_meaning(const Scanner& scanner, int rule);
// Gives the cells that each table of rules starts with: the number and the action.
Table::Row rule_cells(const Scanner& scanner, int rule, Mark mark);

// A final state has its action under its name, and a start state its scanner state if there are several. The
// actions for which `is_known` is false are hidden.
ShownAutomaton shown_scanner(const Scanner& scanner, const ScannerAutomaton& automaton, int number,
                             const std::function<bool(int state)>& is_known = {});

// The table that a generated scanner holds: for each state its action, and where each letter leads.
Figure scanner_table(const Scanner& scanner, const ScannerAutomaton& automaton, const ShownAutomaton& shown,
                     Mark mark, const Viewpoint& viewpoint);

}  // namespace rcma::lab
