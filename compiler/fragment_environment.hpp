// Gives an exercise its ρ and its first free register, from the text that a user has written for them.
#pragma once

#include "compiler/compiler.hpp"

namespace rcma {

struct EnvironmentProblem {
    std::string message;
    // This part of the environment's text is wrong. Without one, it is the first free register.
    std::optional<std::string_view> item;
};

// `environment` is such as "x=1,y=2". It fails if that is malformed, or if the code for `source` would
// overwrite one of its own variables. Messages call the two settings "env" and "first", behind `prefix`.
Result<Fragment, EnvironmentProblem> fragment_of(const SourceText& source, std::string_view environment,
                                                 std::optional<Register> first, std::string_view prefix);

// Gives each name that the source does not call a register of its own, for what has no use for a ρ.
Fragment fragment_with_all_names(const SourceText& source);

}  // namespace rcma
