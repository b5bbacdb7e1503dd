// What the optimiser's passes mean for the JVM.
#pragma once

#include "compiler/jvm/jvm.hpp"
#include "compiler/optimiser/passes.hpp"

namespace rcma {

// All passes together give the jumping code of Boillat's chapter, so that it can be held against his text.
// The shorter forms of his appendix come when their passes are chosen one by one.
inline jvm::Options jvm_options(optimiser::Passes passes) {
    using optimiser::Pass;
    const bool are_chosen = passes != optimiser::Passes::all();
    return {.has_jumping_code = passes.has(Pass::jumping),
            .falls_through = are_chosen && passes.has(Pass::fall_through),
            .tests_at_bottom = are_chosen && passes.has(Pass::loops)};
}

}  // namespace rcma
