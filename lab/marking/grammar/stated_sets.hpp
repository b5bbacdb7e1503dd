// Reads the First₁ and Follow₁ sets in an answer. They stand in lines such as `First(E) = {(, int}`, or in a
// table that has a row for each nonterminal.
#pragma once

#include "lab/marking/grammar/grammar_answers.hpp"

namespace rcma::lab {

// F_ε(A) is First₁(A) without ε, and empty(A) says whether ε is in it.
enum class LookaheadSetKind { empty, first_terminals, first, follow };

struct StatedLookaheadSet {
    LookaheadSetKind kind = LookaheadSetKind::first;
    Symbol nonterminal = 0;
    StatedTerminals members;  // For empty(A), they are ε or nothing.
};

using StatedLookaheadSets = std::vector<StatedLookaheadSet>;

// Gives "First₁".
std::string lookahead_set_title(LookaheadSetKind kind);
// Gives "First₁(E)".
std::string lookahead_set_name(const Grammar& grammar, LookaheadSetKind kind, Symbol nonterminal);

// Gives the sets that the line names, as "Follow(E) = {$}" and a table's heading row do.
std::vector<LookaheadSetKind> set_kinds_named(AnswerPiece line);

// Moves the lines with sets out of those of an answer that has other things too.
std::vector<AnswerLine> take_set_lines(std::vector<AnswerLine>& lines);

// A row with one set and no heading is of the `usual` kind.
std::optional<StatedLookaheadSets> read_lookahead_sets(const GrammarAnswerReader& reader,
                                                       const std::vector<AnswerLine>& lines,
                                                       LookaheadSetKind usual, Diagnostics& diagnostics);

}  // namespace rcma::lab
