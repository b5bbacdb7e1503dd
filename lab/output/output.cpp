#include <fmt/core.h>

#include <algorithm>

#include "lab/output/writers.hpp"
#include "lab/steps/wording.hpp"
#include "text/diagnostic.hpp"

namespace rcma::lab {
namespace {

// TeX's memory ends not far beyond these sizes, and nobody could read such a page.
bool is_printable(const Table& table) {
    return table.rows.size() * table.heading.size() <= 60'000;
}

bool is_printable(const StateGraph& graph) {
    return graph.states.size() < max_layered_nodes && graph.edges.size() < max_layered_edges;
}

bool is_printable(const Forest& forest) {
    return forest.nodes.size() <= max_shown_nodes;
}

bool is_printable(const Listing& listing) {
    return listing.lines.size() <= 5000;
}

std::optional<Refusal> missing_figure(const Construction& construction, const OutputRequest& request) {
    std::vector<std::string> names;
    for (const Figure& figure : construction.figures({.step = request.step})) names.push_back(figure.name);
    if (std::find(names.begin(), names.end(), request.figure) != names.end()) return std::nullopt;
    return Refusal{Refusal::Cause::unsuited, fmt::format("there is no figure {}", quote(request.figure)),
                   fmt::format("choose {}", listed(names, "or"))};
}

}  // namespace

std::vector<Figure> asked_figures(const Construction& construction, const OutputRequest& request,
                                  const Viewpoint& viewpoint) {
    std::vector<Figure> figures = construction.figures(viewpoint);
    if (!request.figure.empty())
        std::erase_if(figures, [&](const Figure& figure) { return figure.name != request.figure; });
    return figures;
}

std::vector<Figure> printable_figures(const Construction& construction, const OutputRequest& request) {
    std::vector<Figure> figures =
        asked_figures(construction, request, {.step = request.step, .is_whole = true});
    std::vector<Figure> excerpts = asked_figures(construction, request, {.step = request.step});
    for (std::size_t number = 0; number < figures.size(); ++number) {
        if (!std::visit([](const auto& content) { return is_printable(content); }, figures[number].content))
            figures[number] = std::move(excerpts[number]);
    }
    return figures;
}

std::string heading_of(const Figure& figure) {
    return figure.note.empty() ? figure.title : fmt::format("{} ({})", figure.title, figure.note);
}

Result<std::string, Refusal> output_of(const Construction& construction, const OutputRequest& request,
                                       GraphLayouts& layouts) {
    constexpr std::size_t max_listed_steps = 100'000;
    RCMA_ASSERT(request.step <= construction.last_step(), "the construction has the step that is asked for");
    if (request.lists_steps && request.step > max_listed_steps)
        return past_limit("the list", max_listed_steps, "steps", "--step N ends it earlier");
    if (!request.figure.empty()) {
        if (std::optional<Refusal> refusal = missing_figure(construction, request)) return *refusal;
    }
    switch (request.format) {
    case Format::text: return text_output(construction, request);
    case Format::latex: return latex_output(construction, request, layouts);
    case Format::dot: return dot_output(construction, request);
    case Format::svg: return svg_output(construction, request, layouts);
    case Format::slides: return slides_output(construction, request, layouts);
    }
    RCMA_UNREACHABLE("every format has a writer");
}

}  // namespace rcma::lab
