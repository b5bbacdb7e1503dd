// The questions for the constructions on expressions and finite automata. Each has its class in a file of its
// own.
#pragma once

#include "lab/marking/regular/misreading.hpp"
#include "lab/regular/topics/expression_topics.hpp"

namespace rcma::lab {

// Both start from the naive automaton, of which Thompson's is a contraction.
Asked ask_for_thompson(const SharedExpression& expression, const FragmentAutomaton& naive);
Asked ask_for_naive(const SharedExpression& expression, const FragmentAutomaton& naive);
Asked ask_for_berry_sethi(SharedExpression expression, std::shared_ptr<const BerrySethi> result);

// `origin` says where an automaton comes from that the file does not list: "the Berry-Sethi automaton".
Asked ask_for_powerset(SharedAutomaton nfa, std::shared_ptr<const Powerset> sets, std::string origin);
Asked ask_for_minimal(std::shared_ptr<const Powerset> sets, std::shared_ptr<const Minimisation> minimisation,
                      bool is_dfa_given);
Asked ask_for_finite_run(SharedAutomaton automaton, std::string_view word, std::string origin);

}  // namespace rcma::lab
