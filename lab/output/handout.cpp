#include "lab/output/handout.hpp"

#include <fmt/core.h>

#include "lab/output/writers.hpp"
#include "picture/latex.hpp"
#include "text/unicode.hpp"

namespace rcma::lab {
namespace {

// Percent signs stand for all bytes that TeX could take for commands.
std::string latex_address(std::string_view address) {
    constexpr std::string_view plain_signs = "-./:?=";
    constexpr std::string_view escaped_signs = "#%&_";
    std::string text;
    for (const char byte : address) {
        if (escaped_signs.find(byte) != std::string_view::npos) {
            text += {'\\', byte};
        } else if (is_name_character(byte) || plain_signs.find(byte) != std::string_view::npos) {
            text += byte;
        } else {
            text += fmt::format("\\%{:02X}", static_cast<unsigned char>(byte));
        }
    }
    return text;
}

struct BlockAsText {
    std::string operator()(const std::string& paragraph) const { return harmless_line(paragraph) + "\n"; }

    std::string operator()(const Handout::Link& link) const {
        return harmless_line(link.label + ": " + link.address) + "\n";
    }

    std::string operator()(const Figure& figure) const {
        std::string text = figure.title.empty() ? "" : harmless_line(heading_of(figure)) + "\n";
        for (const std::string& line : text_lines(figure)) text += harmless_line("  " + line) + "\n";
        return text;
    }
};

struct BlockAsLatex {
    std::string operator()(const std::string& paragraph) const { return latex_text(paragraph) + "\\par\n"; }

    std::string operator()(const Handout::Link& link) const {
        return fmt::format("{{\\small\\href{{{}}}{{{}}}}}\\par\n", latex_address(link.address),
                           latex_text(link.label));
    }

    std::string operator()(const Figure& figure) const {
        // Beside others a figure gets less than a page, so that a task stays in one piece.
        constexpr Point room{440, 250};
        const std::string heading =
            figure.title.empty() ? "" : fmt::format("\\figuretitle{{{}}}\n", latex_text(heading_of(figure)));
        return heading + latex_figure(figure, layouts, room);
    }

    GraphLayouts& layouts;
};

// A page has room for about 50 lines, and a picture takes at most 20.
std::size_t lines_needed_by(const Handout::Block& block) {
    const auto* figure = std::get_if<Figure>(&block);
    if (figure == nullptr) return 3;
    const bool is_picture = std::holds_alternative<StateGraph>(figure->content) ||
                            std::holds_alternative<Forest>(figure->content);
    return 3 + (is_picture ? 20 : text_lines(*figure).size());
}

// No page ends within it, if it fits on one.
std::string kept_whole(const std::string& text, std::size_t lines) {
    constexpr std::size_t page_lines = 48;
    return lines <= page_lines ? "\\begin{whole}\n" + text + "\\end{whole}\n" : text;
}

// A long table may go on over a page's end, since it would otherwise leave much of a page empty.
std::string section_latex(const Handout::Section& section, GraphLayouts& layouts) {
    constexpr std::size_t most_kept_lines = 25;
    std::string text = fmt::format("\\subsection*{{{}}}\n", latex_text(section.title));
    std::size_t lines = 0;
    for (const Handout::Block& block : section.blocks) {
        const std::string written = std::visit(BlockAsLatex{layouts}, block);
        const std::size_t needed = lines_needed_by(block);
        text += (needed <= most_kept_lines && !section.stays_whole ? kept_whole(written, needed) : written) +
                "\\medskip\n";
        lines += needed;
    }
    return (section.stays_whole ? kept_whole(text, lines) : text) + "\\bigskip\n";
}

}  // namespace

Figure listing_of(std::string title, std::string_view text) {
    Listing listing;
    for (std::size_t begin = 0, end = 0; begin < text.size(); begin = end + 1) {
        end = std::min(text.find('\n', begin), text.size());
        listing.lines.push_back(end > begin ? Phrases{{std::string(text.substr(begin, end - begin))}}
                                            : Phrases());
    }
    return {.title = std::move(title), .content = std::move(listing)};
}

std::vector<Handout::Block> worked_solution(const Construction& construction) {
    const OutputRequest request{.step = construction.last_step()};
    std::vector<Handout::Block> blocks;
    for (Figure& figure : changed_figures(construction, printable_figures(construction, request)))
        blocks.emplace_back(std::move(figure));
    blocks.emplace_back(Figure{.title = "Step by step", .content = steps_table(construction, request.step)});
    return blocks;
}

std::string handout_text(const Handout& handout) {
    std::string text;
    const auto add_title = [&](const std::string& title, char rule) {
        text += fmt::format("{}{}\n{}\n", text.empty() ? "" : "\n", harmless_line(title),
                            std::string(column_count(title), rule));
    };
    for (const Handout::Part& part : handout.parts) {
        if (!part.title.empty()) add_title(part.title, '=');
        for (const Handout::Section& section : part.sections) {
            add_title(section.title, '-');
            for (const Handout::Block& block : section.blocks)
                text += "\n" + std::visit(BlockAsText(), block);
        }
    }
    return text;
}

std::string handout_latex(const Handout& handout, GraphLayouts& layouts) {
    std::string body;
    for (const Handout::Part& part : handout.parts) {
        if (!body.empty()) body += "\\clearpage\n";
        if (!part.title.empty()) body += fmt::format("\\section*{{{}}}\n", latex_text(part.title));
        for (const Handout::Section& section : part.sections) body += section_latex(section, layouts);
    }
    return latex_document(R"(\usepackage[colorlinks,urlcolor=rcmaaccent,bookmarks=false]{hyperref}
\newcommand{\figuretitle}[1]{\subsubsection*{\normalfont\itshape#1}}
\newenvironment{whole}{\begin{minipage}{\linewidth}\raggedright\def\endhead{}%
\renewenvironment{longtable}[2][]{\begin{tabular}{##2}}{\end{tabular}\par}}{\end{minipage}\par}
)",
                          body);
}

}  // namespace rcma::lab
