// Reads the run of a word in an answer: the states before the first letter and behind each, and the verdict.
//
//     Read  | States        start: {0}        {0} -a-> {0, 1} -b-> {2}        q0 a q1 b q2
//     start | {0}           a: {0, 1}         accepted                        rejected
#pragma once

#include "lab/marking/regular/stated_sets.hpp"

namespace rcma::lab {

struct RunVerdict {
    bool is_accepted = false;
    Span span;
};

struct StatedRun {
    struct Place {
        std::optional<AnswerPiece> letter;  // It has led here.
        AnswerPiece states;
        std::optional<AnswerPiece> path;  // An accepting path passes these states here.
    };

    std::vector<Place> places;
    std::vector<RunVerdict> verdicts;
    bool is_table = false;
};

// It may throw a Misreading.
StatedRun read_stated_run(std::string_view text, std::u32string_view word, const StateDirectory& directory,
                          Diagnostics& diagnostics);

// Gives what titles and sentences say, which answer_lines() leaves out.
std::vector<RunVerdict> printed_verdicts(std::string_view text);

// Gives the letters of a word that may stand in quotes, and have `␣` and escapes such as `\n`.
std::u32string letters_written(std::string_view text);

}  // namespace rcma::lab
