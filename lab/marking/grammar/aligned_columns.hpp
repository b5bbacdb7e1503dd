// Reads the rows of a table that is laid out with spaces alone, where an empty cell is just a gap.
#pragma once

#include "lab/marking/answer_text.hpp"

namespace rcma::lab {

class AlignedColumns {
public:
    struct Cell {
        std::size_t column = 0;
        AnswerPiece piece;
    };

    // The last `count` words of the heading name the columns.
    AlignedColumns(const AnswerLine& heading, std::size_t count);

    // Gives the cells behind the row's first word, which names it. It gives nothing unless each stands under
    // just one name, since a guess could mark an entry that the student has not meant.
    std::optional<std::vector<Cell>> cells_in(const AnswerLine& row) const;

private:
    // Its places count the characters of its line.
    struct PlacedText {
        AnswerPiece piece;
        std::size_t begin = 0;
        std::size_t end = 0;
    };

    static std::vector<PlacedText> placed_words(const AnswerLine& line);
    std::optional<std::size_t> column_over(std::size_t begin, std::size_t end) const;

    std::vector<PlacedText> names_;
};

}  // namespace rcma::lab
