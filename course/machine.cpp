#include "course/machine.hpp"

namespace rcma::course {

lab::Syllabus translation_syllabus(std::string_view /*text*/, Diagnostics& diagnostics) {
    diagnostics.error("unsupported", {main_file, 0, 0}, "this kind of file cannot be read yet");
    return {};
}

lab::Syllabus stack_syllabus(std::string_view text, Diagnostics& diagnostics) {
    return translation_syllabus(text, diagnostics);
}

lab::ExerciseKinds machine_exercises() {
    return {};
}

}  // namespace rcma::course
