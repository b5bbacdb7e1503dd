#include "lab/pictures/figure_picture.hpp"

namespace rcma::lab {

const GraphLayout& GraphLayouts::of(const Graph& graph) {
    constexpr std::size_t most_known = 16;
    for (const auto& [known, layout] : known_) {
        if (known == graph) return layout;
    }
    if (known_.size() == most_known) known_.pop_front();
    return known_.emplace_back(graph, lay_out_graph(graph, engine_)).second;
}

}  // namespace rcma::lab
