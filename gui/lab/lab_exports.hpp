// The Export menu of the lab: the step that is shown, or one of its figures, as a file.
#pragma once

#include "gui/lab/bench.hpp"

namespace rcma::gui {

void add_lab_exports(Bench& bench, CommandList& list);

// Gives a choice for each format that the figure has.
std::vector<Choice> exports_of(Bench& bench, const lab::Figure& figure);

}  // namespace rcma::gui
