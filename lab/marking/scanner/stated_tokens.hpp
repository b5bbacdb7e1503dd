// Reads the tokens in an answer. They stand in a table with the columns Place, Token and Text, or in a row:
//
//     <id,1> <+> <60>        Id(x) Int("12")        <Id, x> (Int, 12)        Id "x"        Id Int
//
// Lines of two words are a token's name and its text.
#pragma once

#include <set>

#include "lab/marking/regular/headed_table.hpp"
#include "lab/scanner/scanner.hpp"

namespace rcma::lab {

// The names of a scanner's tokens, as an answer may write them.
class TokenNames {
public:
    explicit TokenNames(const Scanner& scanner);

    // The case of the letters counts only where it tells two names apart.
    bool means(std::string_view written, std::string_view name) const;
    bool knows(std::string_view written) const;
    bool is_exactly(std::string_view written) const { return names_.count(written) == 1; }
    // Some tokens are named by their texts, so any word may be a name.
    bool is_open() const { return is_open_; }
    std::string hint() const;

private:
    std::set<std::string, std::less<>> names_;
    std::set<std::string, std::less<>> lower_names_;
    bool is_open_ = false;
};

struct StatedToken {
    AnswerPiece whole;
    AnswerPiece word;  // It has the name, with its brackets.
    AnswerPiece name;
    std::optional<AnswerPiece>
        value;  // It stands behind a comma, and is the token's number or else its text.
    std::optional<AnswerPiece> text;
    std::optional<AnswerPiece> place;
};

// These two may throw a Misreading. Tokens that have places are sorted by them.
std::vector<StatedToken> read_stated_tokens(std::string_view text, const TokenNames& names,
                                            Diagnostics& diagnostics);
StatedToken token_in_word(AnswerPiece word, const TokenNames& names);

// Reads "1:5". It may throw a Misreading.
std::pair<int, int> line_and_column_in(AnswerPiece place);

}  // namespace rcma::lab
