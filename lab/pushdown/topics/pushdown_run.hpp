// The run of a pushdown automaton, as a growing tree of configurations. Each step visits one of them.
#pragma once

#include "lab/pushdown/topics/pushdown_notation.hpp"

namespace rcma::lab {

Built run_pushdown(const SharedPushdown& notation, std::string_view word);

}  // namespace rcma::lab
