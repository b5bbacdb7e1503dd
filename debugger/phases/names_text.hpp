// The work on the table of stacks, as text for `rcma-cc --emit scopes`.
#pragma once

#include "debugger/phases/names.hpp"

namespace rcma::phases {

// Lists the identifiers with their numbers, and then each push, use and pop in the order of the source.
std::string names_text(const Names& names);

}  // namespace rcma::phases
