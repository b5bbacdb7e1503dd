// What is said about the templates in a worked translation.
#pragma once

#include "vm/debug_info.hpp"

namespace rcma::course {

// Gives a clause that says how the node's template works. It is empty for one that exercises do not use.
std::string template_idea(const debug::Node& node);

// Gives the equations of the templates for memory that the code uses. The lecture does not have them, so a
// task has to.
std::vector<std::string> memory_templates(const debug::Info& info);

}  // namespace rcma::course
