// The walks over a procedure. Each applies those of its rules whose pass is switched on.
// It takes a refreshed procedure, and leaves it to the caller to refresh it again.
#pragma once

#include "compiler/optimiser/profile.hpp"
#include "compiler/optimiser/rewriting/rewriter.hpp"

namespace rcma::optimiser {

// values.cpp, with the rules of simplification.cpp
void propagate_and_fold(Rewriter& rewriter);
// temporaries.cpp
void drop_temporaries(Rewriter& rewriter);
// dead_code.cpp
void remove_dead_code(Rewriter& rewriter);
// unreachable.cpp
void remove_unreachable_code(Rewriter& rewriter);
// jumping_code.cpp
void make_jumping_code(Rewriter& rewriter);
// fall_through.cpp
void shorten_jumps(Rewriter& rewriter);
void let_branches_fall_through(Rewriter& rewriter);
// frequent_cases.cpp
void test_frequent_cases_first(Rewriter& rewriter, const Profile& profile);
// hoisting.cpp
void hoist_constants(Rewriter& rewriter);
// loops.cpp
void move_tests_to_bottom(Rewriter& rewriter);

}  // namespace rcma::optimiser
