// Reads the LL(1) table in an answer. It is a grid with a column for each terminal, or has lines such as
// `M[S, a] = S -> a S b`. An entry names its rules in full, by their numbers, or by their right sides.
#pragma once

#include "lab/marking/grammar/grammar_answers.hpp"
#include "lab/top_down/ll1_table.hpp"

namespace rcma::lab {

struct StatedLl1Entry {
    std::vector<StatedRule> rules;
    Span span;
};

using StatedLl1Table = std::map<Ll1Cell, StatedLl1Entry>;

std::optional<StatedLl1Table> read_ll1_table(const GrammarAnswerReader& reader,
                                             const std::vector<AnswerLine>& lines, Diagnostics& diagnostics);

// Reads one entry in the row of that nonterminal. Nothing, `-` and `error` leave it empty.
std::optional<std::vector<StatedRule>> read_ll1_entry(const GrammarAnswerReader& reader, Symbol row,
                                                      AnswerPiece entry, Diagnostics& diagnostics);

// It is the grid's heading row, or an entry with its place.
bool is_ll1_table_line(const GrammarAnswerReader& reader, AnswerPiece line);

}  // namespace rcma::lab
