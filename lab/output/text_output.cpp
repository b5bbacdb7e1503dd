// Plain text, for a terminal and for files that the lab reads back.

#include <fmt/core.h>

#include <algorithm>
#include <map>

#include "lab/output/writers.hpp"
#include "lab/pictures/sheet.hpp"
#include "lab/steps/wording.hpp"
#include "text/unicode.hpp"

namespace rcma::lab {
namespace {

using Lines = std::vector<std::string>;

bool is_hidden(const Phrase& phrase) {
    return phrase.mark == Mark::hidden;
}

// Bars part the cells, since an empty one could not be told from a wide gap.
Lines lines_of(const Table& table) {
    // One long cell should not push the columns of all rows aside.
    constexpr std::size_t most_padded = 60;
    std::vector<Lines> rows;
    std::vector<std::size_t> widths(table.heading.size());
    const auto add = [&](const Table::Row& row) {
        Lines& cells = rows.emplace_back();
        for (std::size_t column = 0; column < row.size(); ++column) {
            cells.push_back(text_of(row[column]));
            widths[column] = std::max(widths[column], std::min(column_count(cells.back()), most_padded));
        }
    };
    add(table.heading);
    for (const Table::Row& row : table.rows) {
        if (row.front().empty() || !is_hidden(row.front().front())) add(row);
    }
    Lines lines;
    for (const Lines& cells : rows) {
        std::string& line = lines.emplace_back();
        for (std::size_t column = 0; column < cells.size(); ++column) {
            line += (column > 0 ? " | " : "") + cells[column];
            line.append(widths[column] - std::min(widths[column], column_count(cells[column])), ' ');
        }
    }
    return lines;
}

Lines lines_of(const StateGraph& graph) {
    std::vector<std::string> edges(graph.states.size());
    for (const StateGraph::Edge& edge : graph.edges) {
        if (is_hidden(edge.label)) continue;
        const std::string& target = graph.states[edge.to].name.text;
        edges[edge.from] += edge.label.text.empty() ? "   --> " + target
                                                    : fmt::format("   --{}--> {}", edge.label.text, target);
    }
    Lines lines;
    for (std::size_t number = 0; number < graph.states.size(); ++number) {
        const StateGraph::State& state = graph.states[number];
        if (is_hidden(state.name)) continue;
        lines.push_back(state.name.text + (state.is_start ? " (start)" : "") +
                        (state.is_final ? " (final)" : ""));
        for (const Phrase& line : state.lines) {
            if (!is_hidden(line)) lines.push_back("    " + line.text);
        }
        if (edges[number].empty()) continue;
        if (state.lines.empty()) {
            lines.back() += edges[number];
        } else {
            lines.push_back(" " + edges[number]);
        }
    }
    return lines;
}

// Gives each node the lines for the arrows that end at it, such as "val(2:E), val(6:T) → val(1:E)".
std::vector<Lines> arrow_lines(const Forest& forest) {
    const auto name_of = [&](Forest::Place place) {
        const std::string& note = forest.nodes[place.node].notes[place.note].text;
        return fmt::format("{}({})", note.substr(0, note.find(' ')), forest.nodes[place.node].label.text);
    };
    std::map<std::pair<std::size_t, std::size_t>, Lines> sources;
    for (const Forest::Arrow& arrow : forest.arrows) {
        if (!is_hidden(arrow.look)) sources[{arrow.to.node, arrow.to.note}].push_back(name_of(arrow.from));
    }
    std::vector<Lines> lines(forest.nodes.size());
    for (const auto& [target, names] : sources)
        lines[target.first].push_back(joined(names, ", ") + " → " + name_of({target.first, target.second}));
    return lines;
}

// Each tree is followed by its arrows.
Lines lines_of(const Forest& forest) {
    // Beyond this depth a number stands for the indentation, or a long list would take quadratic room.
    constexpr std::size_t most_indented = 40;
    std::vector<std::vector<std::size_t>> children(forest.nodes.size());
    std::vector<std::pair<std::size_t, std::size_t>> waiting;  // Each is a node and its depth.
    for (std::size_t node = forest.nodes.size(); node-- > 0;) {
        if (is_hidden(forest.nodes[node].label)) continue;
        if (has_branch(forest, node)) {
            children[*forest.nodes[node].parent].push_back(node);
        } else {
            waiting.emplace_back(node, 0);
        }
    }
    const std::vector<Lines> arrows_to = arrow_lines(forest);
    Lines lines;
    Lines arrows;
    while (!waiting.empty()) {
        const auto [node, depth] = waiting.back();
        waiting.pop_back();
        std::string line(2 * std::min(depth, most_indented), ' ');
        if (depth > most_indented) line += fmt::format("[depth {}] ", depth);
        line += forest.nodes[node].label.text;
        for (const Phrase& note : forest.nodes[node].notes) {
            if (!is_hidden(note)) line += "   " + note.text;
        }
        lines.push_back(std::move(line));
        for (const std::size_t child : children[node]) waiting.emplace_back(child, depth + 1);
        arrows.insert(arrows.end(), arrows_to[node].begin(), arrows_to[node].end());
        if (!waiting.empty() && waiting.back().second > 0) continue;
        lines.insert(lines.end(), arrows.begin(), arrows.end());
        arrows.clear();
    }
    return lines;
}

Lines lines_of(const Listing& listing) {
    Lines lines;
    for (const Phrases& line : listing.lines) {
        if (line.empty() || !std::all_of(line.begin(), line.end(), is_hidden)) lines.push_back(text_of(line));
    }
    return lines;
}

std::vector<Figure> told_figures(const Construction& construction, const OutputRequest& request) {
    std::vector<Figure> figures =
        asked_figures(construction, request, {.step = request.step, .is_whole = true});
    if (!request.figure.empty()) return figures;
    if (request.step == construction.last_step())
        std::erase_if(figures, [](const Figure& figure) { return figure.is_redundant_in_text; });
    return changed_figures(construction, std::move(figures));
}

}  // namespace

std::vector<std::string> text_lines(const Figure& figure) {
    return std::visit([](const auto& content) { return lines_of(content); }, figure.content);
}

std::vector<Figure> changed_figures(const Construction& construction, std::vector<Figure> figures) {
    if (!construction.accepted()) return figures;
    for (const Figure& first : construction.figures({.is_whole = true})) {
        std::erase_if(figures, [&](const Figure& figure) {
            return figure.name == first.name && text_lines(figure) == text_lines(first);
        });
    }
    return figures;
}

std::string harmless_line(std::string line) {
    std::replace_if(
        line.begin(), line.end(), [](char byte) { return (byte >= 0 && byte < ' ') || byte == '\x7F'; }, '?');
    line.erase(line.find_last_not_of(' ') + 1);
    return line;
}

std::string text_output(const Construction& construction, const OutputRequest& request) {
    const bool is_result =
        request.step == construction.last_step() && request.figure.empty() && !construction.accepted();
    const std::optional<Product> product = is_result ? construction.product() : std::nullopt;
    const bool is_program = product && product->ending == "c";
    if (is_program && !request.lists_steps) return product->text;

    Lines lines;
    const auto add_part = [&](const std::string& heading, const Lines& body) {
        if (body.empty()) return;
        if (!lines.empty()) lines.emplace_back();
        lines.push_back(heading);
        for (const std::string& line : body) lines.push_back("  " + line);
    };
    if (request.lists_steps) {
        add_part(request.title, lines_of(steps_table(construction, request.step)));
    } else if (request.figure.empty()) {
        add_part(request.title, {construction.remark(request.step).sentence});
    }
    for (const Figure& figure : told_figures(construction, request))
        add_part(heading_of(figure), text_lines(figure));

    // Before a file of the lab all the rest is comment, so that the whole can be read back.
    const std::string prefix = product && !is_program ? "# " : "";
    std::string text;
    for (const std::string& line : lines) text += harmless_line(prefix + line) + "\n";
    return product ? text + "\n" + product->text : text;
}

}  // namespace rcma::lab
