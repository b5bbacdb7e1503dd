// The scanner at work. Pointer B reads ahead as far as the automaton can go, and pointer A stays where a
// final state was last reached. The text up to A is the longest prefix that a rule matches.
#pragma once

#include "lab/scanner/joint_automaton.hpp"

namespace rcma::lab {

struct Scan {
    // The letters [begin, end) that a rule has matched, or the letter at which none does.
    struct Match {
        int rule = no_rule;
        int begin = 0;
        int end = 0;
        Position position;
        int number = 0;  // A numbered token has the entry of its text in the table, counted from 1.
    };

    // Where the scanner stands before it does what `next` says. A pointer counts the letters before it.
    struct Step {
        enum class Next { read, match, fail, stop };

        Next next = Next::stop;
        int scanner_state = initial_scanner_state;
        int begin = 0;
        int a = 0;
        int q_a = no_state;  // This is ⊥, and then A is ⊥ too.
        int b = 0;
        int q_b = no_state;
        int match_count = 0;  // So many matches came before.
    };

    std::vector<Step> steps;
    std::vector<Match> matches;  // They include those that are skipped, and the errors.
};

// It ends at the first error, unless it `recovers` by dropping one letter.
Result<Scan, Refusal> scan(const Scanner& scanner, const ScannerAutomaton& automaton,
                           std::u32string_view text, bool recovers);

}  // namespace rcma::lab
