// Whether two scanners make the same tokens of every text.
//
// Their automata cannot simply be compared: one that skips `" "` and one that skips `" "+` match different
// things, and yet give the same tokens.
#pragma once

#include "lab/scanner/joint_automaton.hpp"

namespace rcma::lab {

struct WorkingScanner {
    const Scanner& scanner;
    const ScannerAutomaton& automaton;
};

// Gives a shortest text of which the two make other tokens, or in which their first errors differ.
Result<std::optional<std::u32string>, Refusal> shortest_telling_text(WorkingScanner one,
                                                                     WorkingScanner other);

}  // namespace rcma::lab
