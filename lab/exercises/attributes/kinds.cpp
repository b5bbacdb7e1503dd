#include "lab/exercises/exercise.hpp"

namespace rcma::lab {

ExerciseKinds attribute_exercises() {
    return {};
}

}  // namespace rcma::lab
