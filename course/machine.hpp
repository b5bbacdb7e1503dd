// The two kinds of file that ask about the R-CMa, and their exercises.
#pragma once

#include "lab/exercises/exercise.hpp"
#include "text/diagnostic.hpp"

namespace rcma::course {

// These two are readers, as those of lab/readers.hpp are.
lab::Syllabus translation_syllabus(std::string_view text, Diagnostics& diagnostics);
lab::Syllabus stack_syllabus(std::string_view text, Diagnostics& diagnostics);

lab::ExerciseKinds machine_exercises();

}  // namespace rcma::course
