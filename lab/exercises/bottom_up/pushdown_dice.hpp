// Random pushdown automata in the lecture's form, each with a word to run.
#pragma once

#include "lab/exercises/exercise.hpp"

namespace rcma::lab {

// The word has just one computation that accepts. That takes every transition, and somewhere has a choice.
Exercise pushdown_run_exercise(Dice& dice, ExerciseSize size);

}  // namespace rcma::lab
