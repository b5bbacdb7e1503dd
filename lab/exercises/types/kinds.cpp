#include "lab/exercises/exercise.hpp"

namespace rcma::lab {

ExerciseKinds type_exercises() {
    return {};
}

}  // namespace rcma::lab
