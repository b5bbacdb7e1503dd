#include "lab/readers.hpp"

namespace rcma::lab {

Syllabus attributes_syllabus(std::string_view /*text*/, Diagnostics& diagnostics) {
    diagnostics.error("unsupported", {main_file, 0, 0}, "this kind of file cannot be read yet");
    return {};
}

}  // namespace rcma::lab
