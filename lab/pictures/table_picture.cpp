// Tables and listings.

#include <algorithm>
#include <numeric>

#include "lab/pictures/sheet.hpp"

namespace rcma::lab {
namespace {

constexpr float cell_padding = 6;
constexpr float row_padding = 3;

float sum_of(const std::vector<float>& widths) {
    return std::accumulate(widths.begin(), widths.end(), 0.0F);
}

// The widest columns give way until the table fits, but none gets so narrow that it would be all line breaks.
void narrow(std::vector<float>& widths, float room) {
    const float least = 14 * character_width() + 2 * cell_padding;
    const std::vector<float> natural = widths;
    float most = std::min(*std::max_element(widths.begin(), widths.end()), room);
    for (; sum_of(widths) > room && most >= least; most -= character_width()) {
        for (std::size_t column = 0; column < widths.size(); ++column)
            widths[column] = std::min(natural[column], most);
    }
}

// A phrase is never broken, so a column stays as wide as its widest one.
float wrapped_width(const Phrases& cell, float width) {
    float widest = 0;
    for (const auto line : wrapped(cell, width - 2 * cell_padding)) widest = std::max(widest, width_of(line));
    return widest + 2 * cell_padding;
}

std::vector<float> column_widths(const Table& table, const std::optional<Point>& room) {
    std::vector<float> widths(table.heading.size());
    const auto for_each_cell = [&](const auto& visit) {
        for (std::size_t column = 0; column < widths.size(); ++column) {
            visit(widths[column], table.heading[column]);
            for (const Table::Row& row : table.rows) visit(widths[column], row[column]);
        }
    };
    for_each_cell([](float& width, const Phrases& cell) {
        width = std::max(width, width_of(cell) + 2 * cell_padding);
    });
    // Headings such as the lookaheads `a b` and `a c` must stand further apart than their own symbols do.
    for (std::size_t column = 0; column < widths.size() && table.is_centred; ++column) {
        if (text_of(table.heading[column]).find(' ') != std::string::npos)
            widths[column] += 1.5F * character_width();
    }
    if (!room) return widths;
    narrow(widths, room->x);
    for_each_cell(
        [](float& width, const Phrases& cell) { width = std::max(width, wrapped_width(cell, width)); });
    // Entries that stand too far apart no longer read as a row.
    constexpr float most_spread = 36;
    const float spare = (room->x - sum_of(widths)) / static_cast<float>(widths.size());
    for (float& width : widths) width += std::clamp(spare - 0.1F, 0.0F, most_spread);
    return widths;
}

// A phrase that no line could hold, such as a long item, becomes one for each of its words.
Phrases broken_up(const Phrases& phrases, float width) {
    Phrases pieces;
    for (const Phrase& phrase : phrases) {
        const bool is_too_wide = text_width(phrase.text) > width;
        for (std::size_t begin = 0; begin < phrase.text.size();) {
            const std::size_t end = is_too_wide
                                        ? phrase.text.find(' ', phrase.text.find_first_not_of(' ', begin))
                                        : std::string::npos;
            pieces.push_back({phrase.text.substr(begin, end - begin), phrase.meaning, phrase.mark});
            begin = end;
        }
    }
    return pieces;
}

class TablePainter {
public:
    TablePainter(const Table& table, const PictureWishes& wishes)
        : table_(table), sheet_(wishes), widths_(column_widths(table, wishes.room)) {}

    FigurePicture paint() {
        sheet_.end_headings_at(widths_.front());
        paint_row(table_.heading, Ink::accent, Ink::accent);
        const Point headings{widths_.front(), y_};
        float last_shown = y_;
        for (const Table::Row& row : table_.rows) {
            const bool is_there = row.front().empty() || row.front().front().mark != Mark::hidden;
            if (is_there) sheet_.add(Line{{{0, y_}, {sum_of(widths_), y_}}, Ink::rule});
            paint_row(row, Ink::faint, Ink::text);
            if (is_there) last_shown = y_;
        }
        if (table_.divided_before) {
            const float x = sum_of({widths_.data(), widths_.data() + *table_.divided_before});
            sheet_.add(Line{{{x, 0}, {x, last_shown}}, Ink::outline});
        }
        FigurePicture drawn = sheet_.finish({sum_of(widths_), y_});
        drawn.headings = headings;
        return drawn;
    }

private:
    void paint_row(const Table::Row& row, Ink first_ink, Ink other_ink) {
        std::size_t line_count = 1;
        float x = 0;
        for (std::size_t column = 0; column < row.size(); ++column) {
            const float room = widths_[column] - 2 * cell_padding;
            const auto lines = wrapped(row[column], room);
            Point at{x + cell_padding, y_ + row_padding + phrase_height / 2};
            for (const auto line : lines) {
                const float indent = table_.is_centred && column > 0 ? (room - shown_width(line)) / 2 : 0;
                sheet_.write(at + Point{indent, 0}, line, column == 0 ? first_ink : other_ink);
                at.y += phrase_height;
            }
            line_count = std::max(line_count, lines.size());
            x += widths_[column];
        }
        y_ += static_cast<float>(line_count) * phrase_height + 2 * row_padding;
    }

    static float shown_width(std::span<const Phrase> line) {
        while (!line.empty() && line.back().mark == Mark::hidden) line = line.first(line.size() - 1);
        return width_of(line);
    }

    const Table& table_;
    Sheet sheet_;
    std::vector<float> widths_;
    float y_ = 0;
};

}  // namespace

FigurePicture draw(const Table& table, const PictureWishes& wishes) {
    return TablePainter(table, wishes).paint();
}

FigurePicture draw(const Listing& listing, const PictureWishes& wishes) {
    constexpr float line_distance = phrase_height + 2;
    Sheet sheet(wishes);
    Point size{0, row_padding};
    for (const Phrases& whole : listing.lines) {
        const float room = wishes.room ? wishes.room->x - 2 * cell_padding : width_of(whole);
        const std::size_t spaces =
            whole.empty() ? 0
                          : std::min(whole.front().text.find_first_not_of(' '), whole.front().text.size());
        const float hanging_indent = std::min(static_cast<float>(spaces + 2) * character_width(), room / 2);
        float x = cell_padding;
        const float width = width_of(whole) <= room ? room : room - hanging_indent;
        const Phrases pieces = broken_up(whole, width);
        for (const auto line : wrapped(pieces, width)) {
            sheet.write({x, size.y + line_distance / 2}, line);
            size = {std::max(size.x, x + width_of(line) + cell_padding), size.y + line_distance};
            x = cell_padding + hanging_indent;
        }
    }
    return sheet.finish({size.x, size.y + row_padding});
}

}  // namespace rcma::lab
