// Reads an automaton that a file gives: a list of transitions, or JFLAP's XML.
#pragma once

#include <variant>

#include "lab/automaton/written_automaton.hpp"
#include "lab/pushdown/pushdown_automaton.hpp"
#include "lab/regular/finite_automaton.hpp"
#include "text/diagnostic.hpp"

namespace rcma::lab {

using GivenAutomaton = std::variant<FiniteAutomaton, PushdownAutomaton>;

// These three give nothing if they have reported an error.
std::optional<GivenAutomaton> interpret_automaton(const WrittenAutomaton& written, std::string_view text,
                                                  Diagnostics& diagnostics);
std::optional<GivenAutomaton> read_automaton(std::string_view text, Diagnostics& diagnostics);
std::optional<GivenAutomaton> read_jflap(std::string_view text, Diagnostics& diagnostics);

void warn_of_unreachable_states(const GivenAutomaton& automaton, Diagnostics& diagnostics);

}  // namespace rcma::lab
