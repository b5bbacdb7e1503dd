// The four ways to write a transition in an .automaton file.
#pragma once

#include "lab/automaton/line_reader.hpp"

namespace rcma::lab {

// What is left of the line has three parts, and the middle one could be a label.
bool is_row(LineReader line);
// What is left of the line starts with a name and a dash.
bool is_arrow(LineReader line);

// Takes one transition, in whichever form it has.
WrittenTransition take_transition(LineReader& line);

}  // namespace rcma::lab
