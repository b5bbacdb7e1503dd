// The optimiser makes a better program from one that follows the templates. Each function goes through
//
//   tac/         from its literal code to three-address code in a flow graph,
//   rewriting/   the passes, which ask analysis/ what they may do,
//   lowering/    back to instructions, with registers and debug information.
//
// The result is ordinary code. It prints the same and ends the same, by a fault too, unless the program
// depends on what C leaves undefined, on addresses, or on the clock, which counts steps.
#pragma once

#include <limits>

#include "compiler/optimiser/listing.hpp"
#include "compiler/optimiser/profile.hpp"
#include "compiler/optimiser/rewrite.hpp"
#include "text/diagnostic.hpp"

namespace rcma::optimiser {

struct Options {
    Passes passes;
    bool records_rewrites = false;  // Those of the library are always left out.
    Profile profile;
};

struct Optimised {
    Program program;
    std::vector<Rewrite>
        rewrites;  // They come function by function, and in the order in which they were made.
    std::vector<Diagnostic> diagnostics;  // A function that is too large keeps its code, and gets a warning.
};

// `literal` must have its derivation and its sources.
Optimised optimise(const Program& literal, const Options& options);

constexpr std::size_t all_rewrites = std::numeric_limits<std::size_t>::max();

// Gives a function's code after the first `done` of its own rewrites, with what the last one changed marked.
// This optimises the function anew. A host function has no such code, and neither has one that is too large.
std::optional<FlowGraph> flow_graph(const Program& literal, debug::Index function, const Options& options,
                                    std::size_t done);

}  // namespace rcma::optimiser
