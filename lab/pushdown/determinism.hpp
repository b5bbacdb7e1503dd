// The test whether a pushdown automaton is deterministic: whether each configuration has at most one
// successor.
#pragma once

#include "lab/pushdown/pushdown_automaton.hpp"
#include "lab/steps/limits.hpp"

namespace rcma::lab {

// One transition, compared with the later ones. Both lists are in rising order.
struct Rivals {
    std::vector<int> told_apart;   // These fit the same stack, but read another letter.
    std::vector<int> conflicting;  // These apply in some configuration where it applies too.
};

struct Determinism {
    std::vector<Rivals> rivals;  // There is an entry for each transition.
    std::vector<std::pair<int, int>> conflicts;
};

Result<Determinism, Refusal> test_determinism(const PushdownAutomaton& automaton);

}  // namespace rcma::lab
