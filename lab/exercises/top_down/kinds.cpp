#include "lab/exercises/exercise.hpp"

namespace rcma::lab {

ExerciseKinds top_down_exercises() {
    return {};
}

}  // namespace rcma::lab
