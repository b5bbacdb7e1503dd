// The constructions on finite automata. Each has its class in a file of its own.
#pragma once

#include "lab/regular/state_elimination.hpp"
#include "lab/regular/topics/finite_topics.hpp"

namespace rcma::lab {

// It has no steps, and shows the automaton with its table.
Built show_automaton(SharedAutomaton automaton);
// The word `ε` is the empty word.
std::u32string letters_to_run(std::string_view word);
Built show_run(SharedAutomaton automaton, std::string_view word);

Built show_powerset(SharedAutomaton nfa, std::shared_ptr<const Powerset> sets);
// `unreachable` names the states that were left out before the automaton got here.
Built show_minimisation(std::shared_ptr<const Dfa> dfa, std::shared_ptr<const Minimisation> minimisation,
                        std::vector<std::string> unreachable = {});
Built show_elimination(const FiniteAutomaton& automaton, std::shared_ptr<const StateElimination> elimination);

}  // namespace rcma::lab
