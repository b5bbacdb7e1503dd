// The questions that can be asked about an expression and about a finite automaton.
#pragma once

#include "lab/regular/topics/expression_topics.hpp"

namespace rcma::lab {

// What the topics of a .regex file have made of its expression, which the questions share with them.
struct ExpressionAutomata {
    LazyOutcome<FragmentAutomaton> naive;
    LazyOutcome<BerrySethi> berry_sethi;
    DerivedAutomata from_berry_sethi;
    DerivedAutomata from_thompson;
};

Assignments expression_assignments(const std::shared_ptr<const RegexFile>& file,
                                   const ExpressionAutomata& made);
Assignments finite_automaton_assignments(const FiniteAutomaton& automaton);

}  // namespace rcma::lab
