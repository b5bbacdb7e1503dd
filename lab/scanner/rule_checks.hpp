// Finds the rules and states of a scanner that cannot do what they were written for.
#pragma once

#include "lab/scanner/joint_automaton.hpp"
#include "text/diagnostic.hpp"

namespace rcma::lab {

// Says for each rule whether some F_i of it has a state. Otherwise it never matches.
std::vector<bool> winning_rules(const Scanner& scanner, const JointAutomaton& joint);

// Warns of rules that never match, of those that match ε, and of states that are never entered.
void check_rules(const Scanner& scanner, const JointAutomaton& joint, Diagnostics& diagnostics);

}  // namespace rcma::lab
