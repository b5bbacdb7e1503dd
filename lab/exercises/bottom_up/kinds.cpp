#include "lab/exercises/exercise.hpp"

namespace rcma::lab {

ExerciseKinds bottom_up_exercises() {
    return {};
}

}  // namespace rcma::lab
