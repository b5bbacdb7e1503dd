// Exercises that are made when they are asked for: the gallery's, and another like the one that is open.
#pragma once

#include "gui/shell/shell.hpp"
#include "lab/topic_choice.hpp"

namespace rcma::gui {

// Gives one for each kind. They are small.
std::vector<Example> exercise_examples();

// Asks for a size, and opens an exercise of the kind that is being practised. If there is no such kind, it
// opens the gallery.
void ask_for_exercise(Shell& shell, const lab::TopicChoice& choice);

}  // namespace rcma::gui
