// The optimiser's work in words: three-address code, and the rewrites as text and as LaTeX.
#pragma once

#include <span>

#include "compiler/optimiser/listing.hpp"
#include "compiler/optimiser/rewrite.hpp"

namespace rcma {

// Each function's code, with the lines of the source as comments.
std::string three_address_text(const Sources& sources, std::span<const optimiser::FlowGraph> functions);

std::string rewrites_text(const debug::Info& info, std::span<const optimiser::Rewrite> rewrites);
// Gives a whole document for pdflatex.
std::string rewrites_latex(const debug::Info& info, std::span<const optimiser::Rewrite> rewrites);

}  // namespace rcma
