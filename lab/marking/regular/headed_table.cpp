#include "lab/marking/regular/headed_table.hpp"

#include <fmt/core.h>

#include <algorithm>
#include <charconv>

namespace rcma::lab {
namespace {

// A printed table has a space on each side of a bar that parts two cells.
AnswerPieces split_at_spaced_bars(AnswerPiece line) {
    AnswerPieces cells;
    std::size_t begin = 0;
    for (std::size_t at = 1; at < line.text.size(); ++at) {
        const bool is_spaced = line.text[at - 1] == ' ' && line.text.substr(at + 1).starts_with(' ');
        if (line.text[at] != '|' || !is_spaced || at <= begin + 1) continue;
        cells.push_back(line.part(begin, at));
        begin = at + 1;
    }
    cells.push_back(line.part(begin));
    return cells;
}

bool is_listed_step(AnswerPiece line, std::size_t number) {
    const AnswerPieces cells = split_at_spaced_bars(line);
    return cells.size() > 1 && cells.front().text == std::to_string(number) && line.text.ends_with('.');
}

}  // namespace

AnswerPieces words_and_sets_of(AnswerPiece piece) {
    AnswerPieces parts;
    std::ptrdiff_t depth = 0;
    bool goes_on = false;
    for (const AnswerPiece& word : words_of(piece)) {
        if (goes_on) {
            parts.back() =
                piece.part(parts.back().span.begin - piece.span.begin, word.span.end - piece.span.begin);
        } else {
            parts.push_back(word);
        }
        depth += std::count(word.text.begin(), word.text.end(), '{');
        depth = std::max<std::ptrdiff_t>(depth - std::count(word.text.begin(), word.text.end(), '}'), 0);
        goes_on = depth > 0 || (word.text.size() > 1 && word.text.ends_with(','));
    }
    return parts;
}

std::optional<int> whole_number_in(std::string_view text) {
    int number = 0;
    const auto [end, error] = std::from_chars(text.data(), text.data() + text.size(), number);
    return error == std::errc() && end == text.data() + text.size() && number >= 0 ? std::optional(number)
                                                                                   : std::nullopt;
}

HeadedTable::HeadedTable(AnswerPiece heading)
    : is_framed_(heading.text.starts_with('|') && heading.text.ends_with('|')),
      has_only_spaces_(heading.text.find_first_of("|\t") == std::string_view::npos) {
    const bool is_printed = !heading.text.starts_with('|') && !heading.text.ends_with('|') &&
                            heading.text.find(" | ") != std::string_view::npos;
    titles_ = has_only_spaces_ ? words_and_sets_of(heading)
              : is_printed     ? split_at_spaced_bars(heading)
                               : cells_of(heading, is_framed_);
    if (titles_.size() > 1 && titles_.back().text.empty()) titles_.pop_back();
}

std::optional<std::size_t> HeadedTable::column_titled(const std::vector<std::string_view>& words) const {
    for (std::size_t column = 0; column < titles_.size(); ++column) {
        const std::string_view title = titles_[column].text;
        const bool is_class = title.starts_with('[');
        if (!is_class && std::find(words.begin(), words.end(), bare_word(title)) != words.end())
            return column;
    }
    return std::nullopt;
}

void HeadedTable::add_corner() {
    titles_.insert(titles_.begin(), titles_.front().part(0, 0));
}

AnswerPieces HeadedTable::split(AnswerPiece row) const {
    if (has_only_spaces_) return words_and_sets_of(row);
    AnswerPieces cells = cells_of(row, is_framed_);
    // A list of edges may have the bar among its letters.
    if (cells.size() > titles_.size() && !is_framed_ && titles_.back().text == "Edges") {
        cells.resize(titles_.size());
        cells.back() = row.part(cells.back().span.begin - row.span.begin);
    }
    if (cells.size() != titles_.size()) {
        AnswerPieces printed = split_at_spaced_bars(row);
        const bool ends_in_bar = printed.back().text.ends_with(" |");
        if (!is_framed_ && !ends_in_bar && printed.size() == titles_.size()) return printed;
    }
    while (cells.size() > titles_.size() && cells.back().text.empty()) cells.pop_back();
    return cells;
}

AnswerPieces HeadedTable::cells_in(AnswerPiece row) const {
    AnswerPieces cells = split(row);
    const bool lacks_bars = cells.size() == 1 && row.text.find_first_of("|\t") == std::string_view::npos &&
                            words_and_sets_of(row).size() > 1;
    if (cells.size() > titles_.size() ||
        ((has_only_spaces_ || lacks_bars) && cells.size() < titles_.size())) {
        throw Misreading{"columns", row.span,
                         fmt::format("this row has {}, but the heading has {}",
                                     counted(static_cast<long long>(cells.size()), "cell"), titles_.size()),
                         "part the cells by | as in the heading, or write - in one that is empty"};
    }
    cells.resize(titles_.size(), row.part(row.text.size()));
    return cells;
}

std::vector<AnswerLine> without_table_of_steps(std::vector<AnswerLine> lines, Diagnostics& diagnostics) {
    const auto heading = std::find_if(lines.begin(), lines.end(), [](const AnswerLine& line) {
        const AnswerPieces cells = split_at_spaced_bars(line.piece);
        return cells.front().text == "Step" &&
               (cells.back().text == "Next" || cells.back().text == "What happens, and why");
    });
    if (heading == lines.end()) return lines;
    diagnostics.warning("unmarked", heading->piece.span, "this list of steps is not marked")
        .note("only the result below it counts");
    auto end = heading + 1;
    while (end != lines.end() && is_listed_step(end->piece, end - heading - 1)) ++end;
    lines.erase(heading, end);
    return lines;
}

AnswerPieces titles_and_sentences(std::string_view text) {
    AnswerPieces lines;
    const AnswerPiece whole{text, {main_file, 0, 0}};
    for (std::size_t begin = 0, end = 0; begin < text.size(); begin = end + 1) {
        end = std::min(text.find('\n', begin), text.size());
        const AnswerPiece line = whole.part(begin, end);
        if (!line.text.empty() && answer_lines(line.text, {}).empty()) lines.push_back(line);
    }
    return lines;
}

AnswerPiece without_punctuation(AnswerPiece piece) {
    return piece.part(0, piece.text.find_last_not_of(".,:;") + 1);
}

std::string with_pieces_blanked(std::string_view text, const AnswerPieces& pieces) {
    std::string rest(text);
    for (const AnswerPiece& piece : pieces)
        rest.replace(piece.span.begin, piece.text.size(), piece.text.size(), ' ');
    return rest;
}

}  // namespace rcma::lab
