// The topics that any finite automaton has, whether a file lists it or an expression gives it.
#pragma once

#include "lab/regular/minimisation.hpp"
#include "lab/regular/powerset.hpp"
#include "lab/steps/lazy.hpp"
#include "lab/steps/topic.hpp"

namespace rcma::lab {

using SharedAutomaton = std::shared_ptr<const FiniteAutomaton>;

// The result of an algorithm, computed when it is first needed and then shared, or why there is none.
template <typename Value>
using Outcome = Result<std::shared_ptr<const Value>, Refusal>;
template <typename Value>
using LazyOutcome = Lazy<Outcome<Value>>;

template <typename Value>
Outcome<Value> outcome_of(Result<Value, Refusal> result) {
    if (!result) return result.problem();
    return std::make_shared<const Value>(std::move(*result));
}

// Gives what `derive` makes of an earlier outcome. A refusal is passed on.
template <typename Value, typename Earlier, typename Derive>
LazyOutcome<Value> derived(LazyOutcome<Earlier> earlier, Derive derive) {
    return LazyOutcome<Value>([earlier, derive]() -> Outcome<Value> {
        if (!*earlier) return earlier->problem();
        return derive(**earlier);
    });
}

// A topic whose verdict gives the size of the automaton, and which runs words on it. It has no construction
// yet.
Topic automaton_topic(std::string name, std::string title, const LazyOutcome<FiniteAutomaton>& automaton);

// These come from one automaton, each from the one before.
struct DerivedAutomata {
    explicit DerivedAutomata(const LazyOutcome<FiniteAutomaton>& given);

    LazyOutcome<FiniteAutomaton> nfa;
    LazyOutcome<Powerset> sets;
    LazyOutcome<Minimisation> minimisation;
    LazyOutcome<FiniteAutomaton> dfa;
    LazyOutcome<FiniteAutomaton> minimal;
};

// These two report states.powerset and states.minimal.
Topic powerset_topic(const DerivedAutomata& automata);
Topic minimal_topic(const DerivedAutomata& automata);
Topic elimination_topic(const LazyOutcome<FiniteAutomaton>& automaton);

// Gives `automaton`, which shows it as it is and runs words, and then `powerset`, `minimal` and `expression`.
Topics finite_automaton_topics(FiniteAutomaton automaton);

}  // namespace rcma::lab
