// What the lines of an .automaton file mean. They must name a start state.
#pragma once

#include <map>

#include "lab/automaton/written_automaton.hpp"
#include "lab/pushdown/pushdown_automaton.hpp"
#include "lab/regular/finite_automaton.hpp"

namespace rcma::lab {

// Warns where the file does not say, and could be read in both ways.
AutomatonKind kind_of(const WrittenAutomaton& written, Diagnostics& diagnostics);

// What these two give is of no use if they have reported an error.
FiniteAutomaton as_finite_automaton(const WrittenAutomaton& written, std::string_view text,
                                    Diagnostics& diagnostics);
PushdownAutomaton as_pushdown_automaton(const WrittenAutomaton& written, Diagnostics& diagnostics);

using StateNumbers = std::map<std::string, int, std::less<>>;

// Gives the names, with the members in the place of each set.
WrittenNames with_sets_opened(const std::optional<WrittenNames>& names);

// Gives the ways to write the name as a row of those states, but no more than two.
std::vector<StackWord> splittings(std::string_view name, const StateNumbers& states);

// Reports that the automaton passes a limit at this transition, unless there is an error already.
void report_too_many(const WrittenTransition& transition, std::size_t limit, std::string_view units,
                     Diagnostics& diagnostics);
// Reports that the line `states` lacks the name.
void report_undeclared(const WrittenName& name, const StateNumbers& states, Diagnostics& diagnostics);

}  // namespace rcma::lab
