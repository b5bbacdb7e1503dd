// The exercises on expressions, automata and scanners. Each function draws drafts until one is worth doing.
#pragma once

#include "lab/exercises/exercise.hpp"

namespace rcma::lab {

Exercise thompson_exercise(Dice& dice, ExerciseSize size);
Exercise berry_sethi_exercise(Dice& dice, ExerciseSize size);
Exercise powerset_exercise(Dice& dice, ExerciseSize size);
Exercise minimal_exercise(Dice& dice, ExerciseSize size);
Exercise elimination_exercise(Dice& dice, ExerciseSize size);
Exercise automaton_run_exercise(Dice& dice, ExerciseSize size);
Exercise scanner_run_exercise(Dice& dice, ExerciseSize size);

// `draft` gives nothing for one that is not worth doing. Each succeeds so often that the textbook's example
// is all but never needed.
inline Exercise first_worthy_draft(const std::function<std::optional<Exercise>()>& draft,
                                   Exercise from_textbook) {
    constexpr int most_drafts = 3000;
    for (int count = 0; count < most_drafts; ++count) {
        if (std::optional<Exercise> exercise = draft()) return std::move(*exercise);
    }
    return from_textbook;
}

}  // namespace rcma::lab
