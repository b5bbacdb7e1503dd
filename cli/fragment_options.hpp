// The flags of rcma-cc that give an exercise its ρ and its first free register.
#pragma once

#include "compiler/compiler.hpp"

namespace rcma::cli {

// `environment` is the text of --env, such as "x=1,y=2". Calls wrong_usage if that is malformed, or if
// the code for `source` would overwrite one of its own variables.
Fragment fragment_of(const SourceText& source, std::string_view environment,
                     std::optional<std::uint64_t> first);

// Gives each name that the source does not call a register of its own, for what has no use for a ρ.
Fragment fragment_with_all_names(const SourceText& source);

}  // namespace rcma::cli
