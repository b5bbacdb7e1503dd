#include "debugger/explain/rewrites.hpp"

#include <fmt/core.h>

#include <utility>

#include "picture/latex.hpp"
#include "text/unicode.hpp"

namespace rcma {
namespace {

using optimiser::Rewrite;

constexpr std::size_t max_quoted_source = 60;
// So many characters of code fit into half of a page's width.
constexpr std::size_t max_printed_code = 36;
constexpr std::string_view nothing_rewritten = "The optimiser has found nothing to rewrite.";

std::string line_name(const Sources& sources, Span span) {
    const std::string file = span.file != main_file ? abbreviate(sources[span.file].name(), 60) + ":" : "";
    return file + std::to_string(sources.line_of(span));
}

// Gives "line 3: x * 8", or nothing for MC's top level as a whole, which has no one place.
std::string source_of(const debug::Info& info, const Rewrite& rewrite) {
    if (!rewrite.span.known()) return "";
    return fmt::format("line {}: {}", line_name(*info.sources, rewrite.span),
                       abbreviate(info.sources->text_of(rewrite.span), max_quoted_source));
}

std::string heading_of(const Rewrite& rewrite, std::size_t number) {
    return fmt::format("{}. {} ({})", number, title_of(rewrite.rule), name_of(pass_of(rewrite.rule)));
}

bool starts_function(std::span<const Rewrite> rewrites, std::size_t index) {
    return index == 0 || rewrites[index - 1].function != rewrites[index].function;
}

std::string function_title(const debug::Function& function) {
    return function.is_top_level && function.name == "top" ? "top level" : function.name;
}

// Text from latex_text() breaks at its spaces, as long as there is no more of it than of a few lines.
std::string latex_cell(const std::vector<std::string>& lines, std::size_t row) {
    if (row >= lines.size()) return row == 0 ? "\\textit{nothing}" : "";
    return "\\texttt{" + latex_text(abbreviate(lines[row], 4 * max_printed_code)) + "}";
}

}  // namespace

std::string three_address_text(const Sources& sources, std::span<const optimiser::FlowGraph> functions) {
    std::string text;
    for (const optimiser::FlowGraph& function : functions) {
        text += fmt::format("{}{}:\n", text.empty() ? "" : "\n", function.name);
        std::string last_line;
        for (const optimiser::ListedBlock& block : function.blocks) {
            std::string label = block.is_target ? block.label + ":" : "";
            for (const optimiser::ListedLine& line : block.lines) {
                const bool has_source = line.span.known() && !sources[line.span.file].built_in();
                if (has_source && last_line != line_name(sources, line.span)) {
                    last_line = line_name(sources, line.span);
                    const std::string_view source =
                        sources[line.span.file].line_text(sources.line_of(line.span));
                    text += fmt::format("{:8}// {}: {}\n", "", last_line, abbreviate(source, 100));
                }
                text += fmt::format("{:7} {}\n", std::exchange(label, ""), line.text);
            }
            if (!label.empty()) text += label + '\n';
        }
    }
    return text;
}

std::string rewrites_text(const debug::Info& info, std::span<const Rewrite> rewrites) {
    if (rewrites.empty()) return fmt::format("{}\n", nothing_rewritten);
    std::string text;
    for (std::size_t index = 0; index < rewrites.size(); ++index) {
        const Rewrite& rewrite = rewrites[index];
        if (starts_function(rewrites, index))
            text += fmt::format("{}// {}\n", index > 0 ? "\n" : "",
                                function_title(info.functions[rewrite.function]));
        const std::string source = source_of(info, rewrite);
        text += fmt::format("\n{}{}{}\n", heading_of(rewrite, index + 1), source.empty() ? "" : ", ", source);
        for (const std::string& line : rewrite.before) text += fmt::format("    - {}\n", line);
        for (const std::string& line : rewrite.after) text += fmt::format("    + {}\n", line);
        text += fmt::format("    {}\n", rewrite.reason);
    }
    return text;
}

// Each row is a box of its own, so that a long rewrite can go on on the next page.
std::string rewrites_latex(const debug::Info& info, std::span<const Rewrite> rewrites) {
    std::string text = R"(\documentclass{article}
\setlength{\parindent}{0pt}
\raggedright
\newcommand{\rewrite}[2]{\par\bigskip\penalty-100\textbf{#1}\quad{\small\texttt{#2}}\par\nobreak\smallskip}
\newcommand{\side}[1]{\parbox[t]{0.45\linewidth}{\raggedright\small\strut#1\strut}}
\newcommand{\row}[3]{\hbox{\hspace{1em}\side{#1}\hbox to 2em{\hss#2\hss}\side{#3}}\penalty300}
\newcommand{\reason}[1]{\nobreak\smallskip#1\par}
\begin{document}
)";
    if (rewrites.empty()) text += fmt::format("{}\n", nothing_rewritten);
    for (std::size_t index = 0; index < rewrites.size(); ++index) {
        const Rewrite& rewrite = rewrites[index];
        if (starts_function(rewrites, index)) {
            const std::string title =
                abbreviate(function_title(info.functions[rewrite.function]), max_quoted_source);
            text += fmt::format("\\section*{{{}}}\n", latex_text(title));
        }
        text += fmt::format("\\rewrite{{{}}}{{{}}}\n", latex_text(heading_of(rewrite, index + 1)),
                            latex_text(source_of(info, rewrite)));
        for (std::size_t row = 0; row < std::max(rewrite.before.size(), rewrite.after.size()); ++row) {
            text += fmt::format("\\row{{{}}}{{{}}}{{{}}}\n", latex_cell(rewrite.before, row),
                                row == 0 ? "$\\Rightarrow$" : "", latex_cell(rewrite.after, row));
        }
        text += fmt::format("\\reason{{{}}}\n", latex_text(abbreviate(rewrite.reason, 400)));
    }
    return text + "\\end{document}\n";
}

}  // namespace rcma
