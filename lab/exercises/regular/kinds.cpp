#include "lab/exercises/exercise.hpp"

namespace rcma::lab {

ExerciseKinds regular_exercises() {
    return {};
}

}  // namespace rcma::lab
