// What each step of a transformation does, and why.
#pragma once

#include "lab/transform/rewriting.hpp"

namespace rcma::lab {

std::string sentence_for(const RewriteStep& step);

// Gives "E + T", or "ε".
std::string alternative_text(const Alternative& alternative);

}  // namespace rcma::lab
