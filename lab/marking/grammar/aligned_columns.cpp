#include "lab/marking/grammar/aligned_columns.hpp"

#include <algorithm>

#include "text/unicode.hpp"

namespace rcma::lab {

AlignedColumns::AlignedColumns(const AnswerLine& heading, std::size_t count) : names_(placed_words(heading)) {
    RCMA_ASSERT(count <= names_.size(), "each column has a name");
    names_.erase(names_.begin(), names_.end() - static_cast<std::ptrdiff_t>(count));
}

// Words with single spaces between them are one cell, as in "r A -> b", unless they span several columns.
std::optional<std::vector<AlignedColumns::Cell>> AlignedColumns::cells_in(const AnswerLine& row) const {
    const std::vector<PlacedText> words = placed_words(row);
    std::vector<Cell> cells;
    const auto add = [&](const PlacedText& first, const PlacedText& last) {
        const std::optional<std::size_t> column = column_over(first.begin, last.end);
        if (!column || (!cells.empty() && cells.back().column == *column)) return false;
        const std::size_t offset = row.piece.span.begin;
        cells.push_back(
            {*column, row.piece.part(first.piece.span.begin - offset, last.piece.span.end - offset)});
        return true;
    };
    for (std::size_t first = 1, last = 1; first < words.size(); first = ++last) {
        while (last + 1 < words.size() && words[last + 1].begin == words[last].end + 1) ++last;
        if (add(words[first], words[last])) continue;
        for (std::size_t number = first; number <= last; ++number) {
            if (!add(words[number], words[number])) return std::nullopt;
        }
    }
    return cells;
}

std::vector<AlignedColumns::PlacedText> AlignedColumns::placed_words(const AnswerLine& line) {
    std::vector<PlacedText> words;
    std::size_t offset = 0;
    std::size_t place = line.indent;
    for (const AnswerPiece& word : words_of(line.piece)) {
        const std::size_t gap = word.span.begin - line.piece.span.begin - offset;
        const std::size_t begin = place + character_count(line.piece.text.substr(offset, gap));
        place = begin + character_count(word.text);
        offset += gap + word.text.size();
        words.push_back({word, begin, place});
    }
    return words;
}

std::optional<std::size_t> AlignedColumns::column_over(std::size_t begin, std::size_t end) const {
    const auto first = std::partition_point(names_.begin(), names_.end(),
                                            [&](const PlacedText& name) { return name.end <= begin; });
    const auto behind =
        std::partition_point(first, names_.end(), [&](const PlacedText& name) { return name.begin < end; });
    if (behind - first != 1) return std::nullopt;
    return static_cast<std::size_t>(first - names_.begin());
}

}  // namespace rcma::lab
