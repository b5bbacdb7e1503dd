// The flags of rcma-cc that give an exercise its ρ and its first free register.
#pragma once

#include "compiler/compiler.hpp"

namespace rcma::cli {

// `environment` is the text of --env, such as "x=1,y=2". Calls wrong_usage if that is malformed, or if
// the code for `source` would overwrite one of its own variables.
Fragment fragment_of(const SourceText& source, std::string_view environment,
                     std::optional<std::uint64_t> first);

}  // namespace rcma::cli
