// Reads a .attributes file: a grammar with equations behind or under its rules.
#pragma once

#include "lab/attributes/system.hpp"
#include "text/diagnostic.hpp"

namespace rcma::lab {

// Gives null if it has reported an error.
SharedAttributeSystem read_attribute_system(std::string_view text, Diagnostics& diagnostics);

}  // namespace rcma::lab
