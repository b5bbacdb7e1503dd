#include "lab/steps/neighbourhood.hpp"

#include <fmt/core.h>

#include <algorithm>
#include <map>

#include "lab/steps/wording.hpp"

namespace rcma::lab {

std::vector<std::size_t> neighbourhood(std::size_t centre, std::size_t state_count,
                                       std::span<const Link> edges) {
    constexpr std::size_t most_states = 12;
    // A state with many edges to it should not crowd out where it leads, nor the other way round.
    constexpr std::size_t most_predecessors = 3;
    std::vector<std::size_t> found{centre};
    std::vector<bool> is_found(state_count);
    is_found[centre] = true;
    const auto take = [&](std::size_t state) {
        if (is_found[state] || found.size() == most_states) return false;
        is_found[state] = true;
        found.push_back(state);
        return true;
    };
    for (std::size_t next = 0; next < found.size() && found.size() < most_states; ++next) {
        std::size_t predecessors = 0;
        for (const Link edge : edges) {
            if (edge.to == found[next] && predecessors < most_predecessors && take(edge.from)) ++predecessors;
        }
        for (const Link edge : edges) {
            if (edge.from == found[next]) take(edge.to);
        }
    }
    std::sort(found.begin(), found.end());
    return found;
}

std::string neighbourhood_note(std::string_view centre, std::size_t state_count) {
    return fmt::format("around {}, of {} states", centre, number_text(state_count));
}

void cut_to_neighbourhood(Figure& figure, std::size_t centre, const Viewpoint& viewpoint) {
    auto& whole = std::get<StateGraph>(figure.content);
    if (viewpoint.is_whole || whole.states.size() <= max_shown_states) return;
    for (std::size_t state = 0; state < whole.states.size() && viewpoint.chosen.known(); ++state) {
        if (whole.states[state].name.meaning.subject == viewpoint.chosen) centre = state;
    }
    std::vector<Link> links;
    links.reserve(whole.edges.size());
    for (const StateGraph::Edge& edge : whole.edges) links.push_back({edge.from, edge.to});
    figure.note = neighbourhood_note(whole.states[centre].name.text, whole.states.size());

    StateGraph part{whole.shape};
    std::map<std::size_t, std::size_t> new_numbers;
    for (const std::size_t state : neighbourhood(centre, whole.states.size(), links)) {
        new_numbers[state] = part.states.size();
        part.states.push_back(std::move(whole.states[state]));
    }
    for (StateGraph::Edge& edge : whole.edges) {
        if (new_numbers.contains(edge.from) && new_numbers.contains(edge.to))
            part.edges.push_back({new_numbers[edge.from], new_numbers[edge.to], std::move(edge.label)});
    }
    whole = std::move(part);
}

}  // namespace rcma::lab
