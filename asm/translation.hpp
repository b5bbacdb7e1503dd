// The outcome of assembling or compiling.
#pragma once

#include <memory>
#include <vector>

#include "text/diagnostic.hpp"
#include "vm/program.hpp"

namespace rcma {

struct Translation {
    std::shared_ptr<const Sources> sources;  // What the diagnostics' spans refer to.
    std::shared_ptr<const Program> program;  // Null if there are errors.
    std::vector<Diagnostic> diagnostics;
};

}  // namespace rcma
