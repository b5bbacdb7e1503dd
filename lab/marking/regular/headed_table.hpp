// The tables of answers about automata. Their cells are parted by bars, tabs or spaces, and may hold sets and
// letters, of which a bar is one.
#pragma once

#include "lab/marking/regular/misreading.hpp"

namespace rcma::lab {

using AnswerPieces = std::vector<AnswerPiece>;

// Splits at spaces, but not inside braces or behind a comma.
AnswerPieces words_and_sets_of(AnswerPiece piece);
// The text has nothing but digits.
std::optional<int> whole_number_in(std::string_view text);

class HeadedTable {
public:
    explicit HeadedTable(AnswerPiece heading);

    const AnswerPieces& titles() const { return titles_; }
    // Gives the first column whose title is one of those, as bare_word() writes them.
    std::optional<std::size_t> column_titled(const std::vector<std::string_view>& words) const;
    // A heading may leave out the title above the names of the rows.
    void add_corner();

    std::size_t cell_count(AnswerPiece row) const { return split(row).size(); }
    // Gives a cell for each title. Where bars or tabs part them, the last ones may be left out.
    AnswerPieces cells_in(AnswerPiece row) const;

private:
    AnswerPieces split(AnswerPiece row) const;

    bool is_framed_ = false;
    bool has_only_spaces_ = false;
    AnswerPieces titles_;
};

// Leaves out the list that `--steps` prints, whose sentences cannot be marked, and says so in a warning.
std::vector<AnswerLine> without_table_of_steps(std::vector<AnswerLine> lines, Diagnostics& diagnostics);

// Gives the sentences and titles that answer_lines() leaves out, since they may state a verdict.
AnswerPieces titles_and_sentences(std::string_view text);
// Takes away the sign that ends a clause or a sentence.
AnswerPiece without_punctuation(AnswerPiece piece);

// Gives the text with spaces in the place of the pieces, so that another reader can take the rest.
std::string with_pieces_blanked(std::string_view text, const AnswerPieces& pieces);

}  // namespace rcma::lab
