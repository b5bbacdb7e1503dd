// Removes from a finished trace what nothing needs: exits that no guard takes, and results that are not used.
#pragma once

#include "vm/traces/trace.hpp"

namespace rcma::traces {

void prune(Trace& trace);

}  // namespace rcma::traces
