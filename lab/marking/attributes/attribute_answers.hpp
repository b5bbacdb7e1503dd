// Reads what all answers about attributes are made of: attributes, arrows between them, and verdicts.
#pragma once

#include "lab/attributes/dependencies.hpp"
#include "lab/marking/grammar/grammar_answers.hpp"

namespace rcma::lab {

// Gives the lines that state something. Each verdict that a line or a sentence starts with is one of them.
std::vector<AnswerLine> attribute_answer_lines(std::string_view text, Diagnostics& diagnostics);

// Reads "strongly acyclic: no", "not strongly acyclic" and "The grammar is strongly acyclic." The property is
// written as bare_word() does.
std::optional<bool> verdict_on(std::string_view property, AnswerPiece line);

struct StatedVerdict {
    bool holds = false;
    Span span;
};

// The line is a table's heading, whose first cell is one of those words.
bool is_heading_row(AnswerPiece line, const std::vector<std::string_view>& first_cells);

// Splits "D(E → T) = {…}", "E → T: …" and a table's row at the last such sign, which no set of arrows has.
std::optional<std::pair<AnswerPiece, AnswerPiece>> split_before_arrows(AnswerPiece line);
// Gives the X of "R(X)" and "R*(X)" if the letter is R, and otherwise all of the piece.
AnswerPiece without_function(AnswerPiece piece, char letter);

// This is val[1], val(1) or val(1:E).
struct IndexedName {
    AnswerPiece name;
    AnswerPiece index;
};

std::optional<IndexedName> indexed_name_in(AnswerPiece piece);

// This is 1, 1:E or 1 E.
struct NumberedSymbol {
    std::size_t number = 0;
    std::string_view symbol;  // It may be empty.
};

std::optional<NumberedSymbol> numbered_symbol_in(AnswerPiece piece);

// A function that takes diagnostics gives nothing if it has reported an error.

struct StatedArrow {
    AnswerPiece from;
    AnswerPiece to;
    Span span;
};

// Reads "{(a, b), (c, d)}", "∅", "a -> b -> c", and "a, b → c" for two arrows to c.
std::optional<std::vector<StatedArrow>> arrows_in(AnswerPiece piece, Diagnostics& diagnostics);

std::optional<int> attribute_spelled(const AttributeSystem& system, Symbol symbol, AnswerPiece name,
                                     Diagnostics& diagnostics);

struct StatedDependency {
    LocalDependency dependency;
    Span span;
};

using StatedDependencies = std::vector<StatedDependency>;

std::optional<StatedDependencies> dependencies_in(const AttributeSystem& system, RuleIndex rule,
                                                  AnswerPiece piece, Diagnostics& diagnostics);

struct StatedRulePart {
    RuleIndex rule = 0;
    StatedDependencies dependencies;
    Span span;
};

// Reads "cycle in S → L: …" if the line starts with one of the words. Any other line gives nothing, and no
// error.
std::optional<StatedRulePart> named_rule_part(const AttributeSystem& system,
                                              const GrammarAnswerReader& reader, AnswerPiece line,
                                              const std::vector<std::string_view>& words,
                                              Diagnostics& diagnostics);

// Gives a blank for yes or no, with the reasons for either entry.
Blank yes_no_blank(std::size_t row, std::string name, bool holds, std::string if_right, std::string if_wrong);

}  // namespace rcma::lab
