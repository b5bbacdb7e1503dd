// Takes an answer apart into lines, cells and the members of sets. It may be written by hand, or be what
// `--emit text` has printed, with its title, its sentence and its headings.
#pragma once

#include <functional>

#include "lab/steps/question.hpp"

namespace rcma::lab {

// A part of an answer, with no spaces at its ends.
struct AnswerPiece {
    std::string_view text;
    Span span;

    // Gives the bytes from `begin` to `end`, without the spaces at their ends, pasted ones too.
    AnswerPiece part(std::size_t begin, std::size_t end = std::string_view::npos) const;
};

// Makes a piece of a whole text, such as the entry of a blank.
AnswerPiece piece_of(std::string_view text);

struct AnswerLine {
    AnswerPiece piece;
    std::size_t indent = 0;
    std::string_view heading;  // This is the last of the headings that stood above it, or empty.
};

// Gives the lines that say something. It leaves out empty ones, those that only draw a table's rule, the
// title and the sentence that `--emit text` starts with, and those headings. A heading may have a note in
// parentheses or a colon behind it, and its case does not matter.
std::vector<AnswerLine> answer_lines(std::string_view text, const std::vector<std::string_view>& headings);

// Splits a table's row at each `|`, or else at each tab, that is not in quotes or braces. The outer bars of
// a Markdown table are dropped if `is_framed`, which holds if its heading row ends in a bar. A line that has
// no such sign gives one cell.
std::vector<AnswerPiece> cells_of(AnswerPiece line, bool is_framed = false);

// Splits at spaces that are not in quotes.
std::vector<AnswerPiece> words_of(AnswerPiece piece);

// Splits at the first of those signs that is not in quotes or braces, as at the `=` of "First(E) = {a}".
std::optional<std::pair<AnswerPiece, AnswerPiece>> split_at_sign(AnswerPiece piece,
                                                                 const std::vector<std::string_view>& signs);

// Reads "{a, b}", "a b", "a,b", "{}", "∅" and "-". A member may be a sign such as `,` or `}`, so each word is
// first offered whole to `is_member`, and split only if that says no. A member may stand in quotes, which
// stay. What is no member is given too, for the caller to name.
std::vector<AnswerPiece> set_members(AnswerPiece piece,
                                     const std::function<bool(std::string_view)>& is_member);

// It is one of the spellings of ε that can be typed or pasted.
bool spells_epsilon(std::string_view word);
// Reads t, true, yes and 1, and their opposites, in any case.
std::optional<bool> truth_in(std::string_view word);

// Gives the word in lower case, with digits for subscripts, and nothing but its letters and digits. So
// "First₁" and "FIRST_1" are the same.
std::string bare_word(std::string_view word);

}  // namespace rcma::lab
