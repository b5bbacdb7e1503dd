// A document for pdflatex, such as a solution sheet. Tables are real tables, so that they can be edited, and
// graphs and trees are TikZ.

#include <fmt/core.h>

#include <algorithm>
#include <numeric>
#include <span>

#include "lab/output/writers.hpp"
#include "picture/latex.hpp"
#include "picture/tikz.hpp"
#include "text/unicode.hpp"

namespace rcma::lab {
namespace {

// A line of an A4 page has room for so many characters of the typewriter font, and a column's margins take
// two.
constexpr std::size_t line_characters = 100;
constexpr std::size_t column_margins = 2;
constexpr Point page_points{480, 640};

// TeX reads a line into a buffer of fixed size, and cannot break a cell between two pages.
std::string cut_text(const std::string& text) {
    constexpr std::size_t most = 1500;
    return latex_text(column_count(text) > most ? abbreviate(text, most) : text, Pitch::fixed);
}

std::string marked_text(const Phrases& phrases) {
    constexpr std::size_t most_phrases = 600;
    std::string text;
    for (const Phrase& phrase : std::span(phrases).first(std::min(phrases.size(), most_phrases))) {
        if (phrase.mark == Mark::hidden) continue;
        const std::string words = cut_text(phrase.text);
        if (phrase.mark == Mark::fault) {
            text += fmt::format("\\fault{{{}}}%\n", words);
        } else if (phrase.mark == Mark::current) {
            text += fmt::format("\\current{{{}}}%\n", words);
        } else {
            text += words + (words.size() > 200 ? "%\n" : "");
        }
    }
    return phrases.size() > most_phrases ? text + latex_text(" …") : text;
}

class TableWriter {
public:
    explicit TableWriter(const Table& table) : table_(table), widths_(table.heading.size(), 1) {
        measure(table.heading);
        for (const Table::Row& row : table.rows) measure(row);
    }

    // A table that is too wide for the page is set in parts, each of which repeats the first column.
    std::string write() const {
        constexpr std::size_t least_wrapped = 18;
        const auto least = [&](std::size_t column) {
            return std::min(widths_[column], least_wrapped) + column_margins;
        };
        std::string text;
        std::size_t next = 1;
        do {
            std::vector<std::size_t> columns{0};
            for (std::size_t used = least(0); next < widths_.size() && used + least(next) <= line_characters;
                 ++next) {
                used += least(next);
                columns.push_back(next);
            }
            text += part(columns);
        } while (next < widths_.size());
        return text;
    }

private:
    void measure(const Table::Row& row) {
        for (std::size_t column = 0; column < row.size(); ++column)
            widths_[column] = std::max(widths_[column], column_count(text_of(row[column])));
    }

    // The widest columns are wrapped, as far as the page needs it. Each has a fixed width, since longtable
    // would otherwise need a second run of pdflatex to line them up.
    std::string specification(const std::vector<std::size_t>& columns) const {
        std::size_t most = line_characters;
        const auto add_width = [&](std::size_t sum, std::size_t column) {
            return sum + std::min(widths_[column], most) + column_margins;
        };
        while (std::accumulate(columns.begin(), columns.end(), std::size_t{0}, add_width) > line_characters)
            --most;
        std::string text;
        for (const std::size_t column : columns) {
            if (column > 0 && (column == columns[1] || column == table_.divided_before)) text += '|';
            text += fmt::format("{}{{{}}}", table_.is_centred && column > 0 ? 'C' : 'L',
                                std::min(widths_[column], most));
        }
        return text;
    }

    std::string part(const std::vector<std::size_t>& columns) const {
        // The braces keep a cell that starts with [ or * from being read as an option of the line before.
        const auto line = [&](const Table::Row& row) {
            std::string text;
            for (const std::size_t column : columns)
                text += fmt::format("{}{{}}{}", column > 0 ? " & " : "", marked_text(row[column]));
            return text + " \\\\\n";
        };
        std::string text = fmt::format("\\begin{{longtable}}[l]{{{}}}\n{}\\hline\n\\endhead\n",
                                       specification(columns), line(table_.heading));
        for (const Table::Row& row : table_.rows) {
            if (row.front().empty() || row.front().front().mark != Mark::hidden) text += line(row);
        }
        return text + "\\end{longtable}\n";
    }

    const Table& table_;
    std::vector<std::size_t> widths_;
};

std::string body_of(const Figure& figure, GraphLayouts& layouts, Point points) {
    if (const auto* table = std::get_if<Table>(&figure.content)) return TableWriter(*table).write();
    if (const auto* listing = std::get_if<Listing>(&figure.content)) {
        std::string text;
        for (const Phrases& line : listing->lines) {
            if (line.empty() || !text_of(line).empty())
                text += fmt::format("\\listed{{{}}}\n", marked_text(line));
        }
        return text;
    }
    const Point room = points * (1 / tikz_points_per_unit);
    return tikz_picture(picture_of(figure, layouts, {.room = room}).picture, points) + "\\par\n";
}

}  // namespace

std::string latex_figure(const Figure& figure, GraphLayouts& layouts, Point room) {
    return fmt::format("{{\\small\\ttfamily\n{}}}\n", body_of(figure, layouts, room));
}

std::string latex_document(const std::string& additions, const std::string& body) {
    return R"(\documentclass[a4paper]{article}
\usepackage[margin=2cm]{geometry}
\usepackage{array,longtable}
)" + tikz_preamble() +
           R"(\setlength{\parindent}{0pt}
\setlength{\tabcolsep}{4pt}
\newcolumntype{L}[1]{>{\raggedright\arraybackslash}p{\dimexpr 0.5em*#1+1pt\relax}}
\newcolumntype{C}[1]{>{\centering\arraybackslash}p{\dimexpr 0.5em*#1+1pt\relax}}
\newcommand{\fault}[1]{\textcolor{rcmaerror}{\underline{#1}}}
\newcommand{\current}[1]{\textcolor{rcmamarkerEdge}{#1}}
\newcommand{\listed}[1]{\hangindent=2em\strut#1\par}
)" + additions +
           "\\begin{document}\n\\raggedright\n" + body + "\\end{document}\n";
}

std::string latex_output(const Construction& construction, const OutputRequest& request,
                         GraphLayouts& layouts) {
    std::string body = fmt::format("\\section*{{{}}}\n", latex_text(abbreviate(request.title, 200)));
    const auto add = [&](const Figure& figure) {
        body += fmt::format("\\subsection*{{{}}}\n", latex_text(abbreviate(heading_of(figure), 200)));
        body += latex_figure(figure, layouts, page_points);
    };
    if (request.figure.empty())
        body += latex_text(abbreviate(construction.remark(request.step).sentence, 1000)) + "\n";
    if (request.lists_steps) add({.title = "Steps", .content = steps_table(construction, request.step)});
    for (const Figure& figure : printable_figures(construction, request)) add(figure);
    return latex_document("", body);
}

}  // namespace rcma::lab
