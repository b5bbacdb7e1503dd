#include "picture/layout/graph_layout.hpp"

#include "picture/layout/arc_layout.hpp"
#include "picture/layout/graphviz_text.hpp"

namespace rcma {

GraphLayout lay_out_graph(const Graph& graph, GraphEngine* engine) {
    const bool is_small =
        graph.node_sizes.size() <= max_layered_nodes && graph.edges.size() <= max_layered_edges;
    if (engine == nullptr || !is_small) return lay_out_with_arcs(graph);
    const std::optional<std::string> plain = engine->plain_layout(layout_request(graph));
    std::optional<GraphLayout> layout = plain ? read_plain_layout(graph, *plain) : std::nullopt;
    return layout ? std::move(*layout) : lay_out_with_arcs(graph);
}

}  // namespace rcma
