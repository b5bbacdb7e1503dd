// A pushdown automaton as the text of an .automaton file.
#pragma once

#include <string_view>

#include "lab/pushdown/pushdown_automaton.hpp"

namespace rcma::lab {

// It is one of the ways to write ε.
bool is_epsilon_word(std::string_view word);

std::string pushdown_file_text(const PushdownAutomaton& automaton);

}  // namespace rcma::lab
