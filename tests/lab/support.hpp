// What the tests of the lab share.
#pragma once

#include <doctest/doctest.h>

#include "lab/study.hpp"

namespace rcma::lab::test {

// This is the lecture's running example, G1.
inline const std::string g1 = "E -> E + T | T\nT -> T * F | F\nF -> ( E ) | name | int\n";

// Reads the text, which must have no errors.
Study study_of(FileKind kind, const std::string& text);
// Gives a line "1:3 code: message" for each diagnostic, and a line "  hint" for each of its notes.
std::string diagnostics_of(FileKind kind, const std::string& text);
std::string diagnostic_lines(const std::vector<Diagnostic>& diagnostics, const Sources& sources);

// These give what the topic makes, which must not be refused.
std::shared_ptr<const Construction> constructed(const Study& study, std::string_view topic,
                                                const Options& options = {});
std::shared_ptr<const Construction> run_of(const Study& study, std::string_view topic, std::string_view word,
                                           const Options& options = {});
std::string verdict_of(const Study& study, std::string_view topic, const Options& options = {});

// Gives the figure of that name, at the last step unless another is asked for.
Figure figure_of(const Construction& construction, std::string_view name,
                 std::optional<std::size_t> step = std::nullopt);
// Gives the rows of a table with " | " between their cells, or the lines of a listing.
std::vector<std::string> lines_of(const Figure& figure);

std::vector<std::string> sentences_of(const Construction& construction);

// Goes through every step, and checks what construction.hpp and figure.hpp promise.
void check_every_step(const Construction& construction);
// The same for every topic, and for its run of each word that the file tries.
void check_every_topic(const Study& study);

// A random test makes so many rounds, times the variable RCMA_TIMES.
int rounds(int usual);

}  // namespace rcma::lab::test
